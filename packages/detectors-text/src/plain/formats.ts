import {json, readJson} from '@filepeek/containers/json';
import {txt} from '@filepeek/containers/plain-text';
import {defineFormat, sharedCheck} from '@filepeek/core';
import {geojson, gltf, har, jsonLd, notebook, sourceMap, topojson} from './json-dialects.js';
import {readMarkupKind} from './markup.js';
import {readDelimiter} from './tables.js';

export {json, txt};

export const ndjson = defineFormat({
  ext: 'ndjson',
  mime: 'application/x-ndjson',
  name: 'Newline-delimited JSON',
  kind: 'text',
  aliases: ['jsonl', 'txt', 'application/jsonl'],
  parent: txt,
  variety: true,
  check: sharedCheck(readJson, outline => outline?.kind === 'ndjson'),
});

export const xmlUndeclared = defineFormat({
  id: 'xml-undeclared',
  ext: 'xml',
  mime: 'application/xml',
  name: 'XML without a declaration',
  kind: 'text',
  aliases: ['txt', 'text/xml'],
  parent: txt,
  check: sharedCheck(readMarkupKind, kind => kind === 'xml'),
});

export const htmlFragment = defineFormat({
  id: 'html-fragment',
  ext: 'html',
  mime: 'text/html',
  name: 'HTML fragment',
  kind: 'text',
  aliases: ['txt', 'htm'],
  active: true,
  parent: txt,
  check: sharedCheck(readMarkupKind, kind => kind === 'html'),
});

export const csv = defineFormat({
  ext: 'csv',
  mime: 'text/csv',
  name: 'CSV table',
  kind: 'text',
  guess: true,
  aliases: ['psv', 'application/csv', 'text/x-csv'],
  parent: txt,
  variety: true,
  weak: true,
  check: sharedCheck(readDelimiter, delimiter => delimiter !== undefined && delimiter !== '\t'),
});

export const tsv = defineFormat({
  ext: 'tsv',
  mime: 'text/tab-separated-values',
  name: 'TSV table',
  kind: 'text',
  guess: true,
  aliases: ['tab', 'txt'],
  parent: txt,
  variety: true,
  weak: true,
  check: sharedCheck(readDelimiter, delimiter => delimiter === '\t'),
});

/** Heuristic detection of text without a marker. Each result has a `charset`. Append it to an engine. */
export const plainText = [
  json,
  ndjson,
  xmlUndeclared,
  htmlFragment,
  csv,
  tsv,
  txt,
  geojson,
  topojson,
  gltf,
  jsonLd,
  har,
  notebook,
  sourceMap,
] as const;
