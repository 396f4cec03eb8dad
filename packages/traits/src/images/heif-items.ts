// ISO/IEC 14496-12, section 8.11, and ISO/IEC 23008-12, sections 6.5.3, 6.6.2 and 9.3.
import {type BoxReader, firstBox, fourCc} from '@filepeek/containers/internal';
import {forEachProperty} from './heif-properties.js';
import {repeatsAny} from './repeats.js';
import {larger, NO_SIZE, type Size, withTile} from './size.js';

const PITM = fourCc('pitm');
const IINF = fourCc('iinf');
const ILOC = fourCc('iloc');
const IDAT = fourCc('idat');
const IREF = fourCc('iref');
const IPRP = fourCc('iprp');
const IPCO = fourCc('ipco');
const ISPE = fourCc('ispe');
const DIMG = fourCc('dimg');
const AUXL = fourCc('auxl');
const GRID = fourCc('grid');
const IOVL = fourCc('iovl');
const ONCE = [PITM, IINF, ILOC, IDAT, IREF, IPRP, IPCO];

/** The data of a grid or an overlay, which states the size of its canvas once more. */
export interface Canvas {
  readonly offset: number;
  /** The bytes before the width. */
  readonly sizeAt: number;
  readonly isPrimary: boolean;
}

export interface PrimaryItem {
  readonly size: Size;
  readonly canvases: Canvas[];
}

/** The items that are decoded along with the primary one or an earlier one: their sources and alpha planes. */
function partsOf(primary: number, references: BoxReader): Set<number> {
  const idSize = references.version() === 0 ? 2 : 4;
  const needs = new Map<number, number[]>();
  for (const reference of references.children()) {
    if (reference.type !== DIMG && reference.type !== AUXL) continue;
    const from = reference.read(idSize);
    for (let left = reference.read(2); left > 0 && reference.hasMore(); left--) {
      const to = reference.read(idSize);
      const whole = reference.type === DIMG ? from : to;
      const list = needs.get(whole) ?? [];
      list.push(reference.type === DIMG ? to : from);
      needs.set(whole, list);
    }
  }
  const parts = new Set<number>();
  for (const [whole, list] of needs) if (whole <= primary) for (const part of list) parts.add(part);
  for (const part of parts) for (const needed of needs.get(part) ?? []) parts.add(needed);
  return parts;
}

function spatialExtent(property: BoxReader): Size {
  return property.type === ISPE ? {width: property.skip(4).read(4), height: property.read(4)} : NO_SIZE;
}

/** `undefined` if an earlier picture is larger: sharp opens the item with the lowest id, not the primary one. */
function sizeOf(primary: number, parts: Set<number> | undefined, properties: BoxReader[]): Size | undefined {
  const extents = firstBox(properties, IPCO)?.children().map(spatialExtent) ?? [];
  let size = NO_SIZE;
  let largestPart = NO_SIZE;
  let largestEarlier = NO_SIZE;
  const isWanted = (item: number): boolean => item <= primary || !!parts?.has(item);
  forEachProperty(properties, isWanted, (item, index) => {
    const extent = extents[index] ?? NO_SIZE;
    if (item === primary) size = larger(size, extent);
    else if (parts?.has(item)) largestPart = larger(largestPart, extent);
    else largestEarlier = larger(largestEarlier, extent);
  });
  if (larger(size, largestEarlier) !== size) return undefined;
  return size === NO_SIZE ? size : withTile(size, largestPart);
}

/** The `sizeAt` of each grid and overlay among the decoded items. `undefined` if one is listed as both. */
function canvasItems(infos: BoxReader, isDecoded: (item: number) => boolean): Map<number, number> | undefined {
  const items = new Map<number, number>();
  for (const entry of infos.skip(infos.version() === 0 ? 2 : 4).children()) {
    const version = entry.version();
    if (version < 2) continue;
    const item = entry.read(version === 2 ? 2 : 4);
    const type = entry.skip(2).read(4);
    if ((type !== GRID && type !== IOVL) || !isDecoded(item)) continue;
    if (items.has(item)) return undefined;
    items.set(item, type === GRID ? 4 : 10);
  }
  return items;
}

/** `undefined` unless each item has one place in the file, in one piece. */
function locateCanvases(primary: number, items: Map<number, number>, boxes: BoxReader[]): Canvas[] | undefined {
  const locations = firstBox(boxes, ILOC);
  if (!locations) return undefined;
  const itemData = firstBox(boxes, IDAT);
  const version = locations.version();
  const sizes = locations.read(2);
  const offsetSize = sizes >>> 12;
  const indexSize = version === 0 ? 0 : sizes & 15;
  const lengthSize = (sizes >>> 8) & 15;
  const idSize = version < 2 ? 2 : 4;
  const canvases = new Map<number, Canvas>();
  for (let entries = locations.read(idSize); entries > 0 && locations.hasMore(); entries--) {
    const id = locations.read(idSize);
    const method = version === 0 ? 0 : locations.read(2) & 15;
    const base = locations.skip(2).read((sizes >>> 4) & 15);
    const extents = locations.read(2);
    const sizeAt = items.get(id);
    if (sizeAt === undefined) {
      locations.skip(extents * (indexSize + offsetSize + lengthSize));
      continue;
    }
    const origin = method === 0 ? 0 : method === 1 && itemData ? itemData.offset : NaN;
    const offset = origin + base + locations.skip(indexSize).read(offsetSize);
    if (extents !== 1 || Number.isNaN(offset) || canvases.has(id)) return undefined;
    canvases.set(id, {offset, sizeAt, isPrimary: id === primary});
    locations.skip(lengthSize);
  }
  return canvases.size === items.size ? [...canvases.values()] : undefined;
}

function canvasesOf(primary: number, parts: Set<number> | undefined, boxes: BoxReader[]): Canvas[] | undefined {
  const infos = firstBox(boxes, IINF);
  if (!infos || !parts?.size) return [];
  const items = canvasItems(infos, item => item <= primary || parts.has(item));
  return items && (items.size === 0 ? [] : locateCanvases(primary, items, boxes));
}

/** `undefined` if the `meta` box names no primary item, as in a sequence. `null` if the box is ambiguous. */
export function readPrimaryItem(meta: BoxReader): PrimaryItem | null | undefined {
  const boxes = meta.skip(4).children();
  const primaryBox = firstBox(boxes, PITM);
  if (!primaryBox) return undefined;
  const properties = firstBox(boxes, IPRP)?.children() ?? [];
  if (repeatsAny(boxes, ONCE) || repeatsAny(properties, ONCE)) return null;
  const primary = primaryBox.read(primaryBox.version() === 0 ? 2 : 4);
  const references = firstBox(boxes, IREF);
  const parts = references && partsOf(primary, references);
  const size = sizeOf(primary, parts, properties);
  const canvases = canvasesOf(primary, parts, boxes);
  return size && canvases ? {size, canvases} : null;
}
