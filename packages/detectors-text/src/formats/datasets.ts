import {textMagic, textMatches} from '@filepeek/containers/text';
import {defineFormat} from '@filepeek/core';
import {textOnlyMatches} from '../marked-text.js';

/** Excel runs its formulas and macros. Every record starts with its type and a semicolon. */
export const sylk = defineFormat({
  ext: 'slk',
  mime: 'application/x-sylk',
  name: 'SYLK spreadsheet',
  kind: 'document',
  aliases: ['sylk', 'text/spreadsheet'],
  active: true,
  magic: textMagic('i'),
  check: textMatches(/^ID;P.*[\r\n]+(?:[BCFOPW]|N[ENU]);[A-Z]/),
});

export const dif = defineFormat({
  ext: 'dif',
  mime: 'application/x-dif',
  name: 'Data interchange format',
  kind: 'document',
  aliases: ['txt'],
  magic: textMagic('t'),
  check: textOnlyMatches(/^TABLE[\r\n]+0,1[\r\n]+"/),
});

export const gedcom = defineFormat({
  ext: 'ged',
  mime: 'text/vnd.familysearch.gedcom',
  name: 'GEDCOM family tree',
  kind: 'text',
  aliases: ['txt', 'gedcom'],
  magic: textMagic('0'),
  check: textOnlyMatches(/^0 HEAD\s+1 [A-Z_]/),
});

export const variantCalls = defineFormat({
  id: 'variant-call',
  ext: 'vcf',
  mime: 'text/x-variant-call',
  name: 'VCF variant calls',
  kind: 'text',
  aliases: ['txt'],
  magic: textMagic('#'),
  check: textOnlyMatches(/^##fileformat=VCFv\d/),
});

/** A banner in five character sets and a table of characters come before the signature. Lines break anywhere. */
export const spssPortable = defineFormat({
  ext: 'por',
  mime: 'application/x-spss-por',
  name: 'SPSS portable data',
  kind: 'data',
  aliases: ['txt'],
  weak: true,
  magic: {offset: 40, bytes: 'ASCII SPSS PORT FILE'},
  check: head =>
    head
      .text(0, 600)
      .replace(/[\r\n]/g, '')
      .includes('SPSSPORT') && !/[\0-\b]/.test(head.text(0, head.length)),
});
