// JSON keys have no order, so those that identify a dialect may lie beyond the sample. Each dialect is therefore also
// recognized by how its large values start.

import {json, readJson} from '@filepeek/containers/json';
import {readTextSample} from '@filepeek/containers/plain-text';
import {type Check, defineFormat, sharedCheck} from '@filepeek/core';

interface TopLevel {
  readonly keys: string[];
  readonly isCut: boolean;
  /** The JSON text of a key's value, which is empty if there is none. */
  text(key: string): string;
  /** Whether more keys may follow, and those so far are all among these. */
  isCutAmong(keys: RegExp): boolean;
}

function keysShow(test: (top: TopLevel) => boolean): Check {
  return sharedCheck(readJson, outline => {
    if (!outline) return false;
    const keys = [...outline.keys.keys()];
    return test({
      keys,
      isCut: outline.isCut,
      text: key => outline.keys.get(key) ?? '',
      isCutAmong: known => outline.isCut && keys.every(key => known.test(key)),
    });
  });
}

const GEOJSON_TYPE = /^"(?:Feature|(?:Feature|Geometry)Collection|(?:Multi)?(?:Point|LineString|Polygon))"/;
const GEOJSON_KEYS = /^(?:type|id|bbox|crs|name|properties|features|geometry|geometries|coordinates)$/;
const GEOMETRY = /"coordinates"\s*:\s*\[/;

/** Lists of lists of positions, as in polygons and arcs. */
const LINES = /^(?:\[\s*){3,4}-?\d[\d.eE+-]*\s*,\s*-?\d/;

const GLTF_LISTS = /^(?:scenes|nodes|meshes|buffers|materials|accessors|animations|bufferViews)$/;
const GLTF_KEYS =
  /^(?:asset|extensions\w*|extras|scenes?|nodes|meshes|buffers|bufferViews|materials|animations|images|textures|samplers|skins|cameras)$/;
const GLTF_PROPERTY =
  /"(?:byteLength|pbrMetallicRoughness|POSITION|KHR_\w+)"|"uri"\s*:\s*"data:application\\?\/(?:octet-stream|gltf-buffer)/;

/** Segments of one, four or five Base64 VLQs (ECMA-426). A VLQ ends in a digit below 32. */
const MAPPINGS = /^";*(?:[g-z\d+/]{0,6}[A-Za-f](?:(?:[g-z\d+/]{0,6}[A-Za-f]){3,4})?[,;]+){16}/;

/** An array of nodes, the first of which has a context, or is expanded: a whole IRI has an array of values. */
const JSON_LD_ARRAY =
  /^\s*\[\s*\{(?:[^{}]*"https?:[^"]{1,200}"\s*:\s*\[\s*\{\s*"@(?:id|value|type|language|list)"|\s*"@context")/;

/** RFC 7946. */
export const geojson = defineFormat({
  ext: 'geojson',
  mime: 'application/geo+json',
  name: 'GeoJSON features',
  kind: 'data',
  aliases: ['application/vnd.geo+json'],
  parent: json,
  variety: true,
  check: keysShow(
    ({text, isCutAmong}) =>
      (GEOJSON_TYPE.test(text('type')) &&
        (!!(text('features') || text('geometry') || text('geometries') || text('coordinates')) ||
          (!!text('properties') && isCutAmong(GEOJSON_KEYS)))) ||
      /"type"\s*:\s*"Feature"/.test(text('features')) ||
      (isCutAmong(GEOJSON_KEYS) &&
        (LINES.test(text('coordinates')) || GEOMETRY.test(text('features') || text('geometry') || text('geometries')))),
  ),
});

export const topojson = defineFormat({
  ext: 'topojson',
  mime: 'application/topo+json',
  name: 'TopoJSON topology',
  kind: 'data',
  parent: json,
  variety: true,
  check: keysShow(
    ({text, isCutAmong}) =>
      (text('type') === '"Topology"' && !!(text('objects') || text('arcs'))) ||
      (isCutAmong(/^(?:arcs|bbox|objects|transform)$/) &&
        (LINES.test(text('arcs')) || /"arcs"\s*:\s*\[/.test(text('objects')))),
  ),
});

/** glTF 1.0 and 2.0. Buffers and images may be embedded as data URIs. */
export const gltf = defineFormat({
  ext: 'gltf',
  mime: 'model/gltf+json',
  name: 'glTF model',
  kind: 'model',
  parent: json,
  variety: true,
  check: keysShow(
    ({text, keys, isCutAmong}) =>
      /"componentType"/.test(text('accessors')) ||
      (/"version"\s*:\s*"?[12]/.test(text('asset')) && keys.some(key => GLTF_LISTS.test(key))) ||
      (isCutAmong(GLTF_KEYS) &&
        (/"version"\s*:\s*"[12]\.\d"/.test(text('asset')) || keys.some(key => GLTF_PROPERTY.test(text(key))))),
  ),
});

/** Without a context, its keys are whole IRIs or keywords (JSON-LD 1.1, 5.1). */
function isNode(members: ReadonlyMap<string, string> = new Map()): boolean {
  if (members.has('@context') || members.has('@graph')) return true;
  const keys = [...members.keys()];
  return (
    keys.every(key => /^(?:@|https?:)/.test(key)) &&
    keys.some(key => key.startsWith('http')) &&
    [...members].some(([key, value]) => key === '@id' || /"@(?:id|value)"/.test(value))
  );
}

export const jsonLd = defineFormat({
  ext: 'jsonld',
  mime: 'application/ld+json',
  name: 'JSON-LD data',
  kind: 'data',
  parent: json,
  variety: true,
  *check(_head, probe) {
    const sample = yield* probe.once(readTextSample);
    return JSON_LD_ARRAY.test(sample?.text.slice(0, 1024) ?? '') || isNode((yield* probe.once(readJson))?.keys);
  },
});

export const har = defineFormat({
  ext: 'har',
  mime: 'application/har+json',
  name: 'HTTP archive',
  kind: 'data',
  parent: json,
  variety: true,
  check: keysShow(({text}) => {
    const log = text('log');
    const start = log.slice(0, 1024);
    return (
      (/"(?:creator|entries)"\s*:/.test(start) && /"(?:version|request)"\s*:/.test(start)) ||
      (/"(?:entries|pages)"\s*:\s*\[/.test(log) && /"(?:startedDateTime|headersSize|_initiator)"\s*:/.test(log))
    );
  }),
});

/** nbformat 3 and 4. The state of widgets makes the metadata large. */
export const notebook = defineFormat({
  ext: 'ipynb',
  mime: 'application/x-ipynb+json',
  name: 'Jupyter notebook',
  kind: 'document',
  parent: json,
  variety: true,
  check: keysShow(
    ({text, isCutAmong}) =>
      !!(text('nbformat') && (text('cells') || text('worksheets'))) ||
      /"cell_type"\s*:|^[\s\S]{0,1024}"attachments"\s*:/.test(text('cells') || text('worksheets')) ||
      (isCutAmong(/^(?:cells|metadata|nbformat|nbformat_minor)$/) &&
        (!!text('nbformat') ||
          /"(?:kernelspec|language_info|execution_count|output_type)"\s*:|vnd\.jupyter\./.test(
            text('metadata') + text('cells'),
          ))),
  ),
});

export const sourceMap = defineFormat({
  ext: 'map',
  mime: 'application/x-source-map+json',
  name: 'Source map',
  kind: 'data',
  parent: json,
  variety: true,
  check: keysShow(({text, isCut, isCutAmong}) => {
    const hasSections = /"offset"/.test(text('sections').slice(0, 1024));
    const hasMappings = MAPPINGS.test(text('mappings')) || /"mappings"\s*:\s*"[\w+/,;]{32}/.test(text('sections'));
    if (!/^"?3"?$/.test(text('version')))
      return !text('version') && isCut && (hasMappings || text('sourcesContent').startsWith('['));
    return (
      text('mappings').startsWith('"') ||
      hasSections ||
      hasMappings ||
      !!(text('sourcesContent') || (text('sources') && (text('file') || text('names')))) ||
      (isCutAmong(/^(?:version|file|sourceRoot|sources|names|ignoreList|debugId|x_\w+)$/) &&
        /^\[\s*"/.test(text('sources') || text('names')))
    );
  }),
});
