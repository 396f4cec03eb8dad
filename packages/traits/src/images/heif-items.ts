// ISO/IEC 14496-12, section 8.11, and ISO/IEC 23008-12, sections 6.5.3, 6.6.2 and 9.3.
import {type BoxReader, firstBox, fourCc} from '@filepeek/containers/internal';
import {larger, NO_SIZE, type Size, withTile} from './size.js';

const PITM = fourCc('pitm');
const IINF = fourCc('iinf');
const ILOC = fourCc('iloc');
const IDAT = fourCc('idat');
const IREF = fourCc('iref');
const IPRP = fourCc('iprp');
const IPCO = fourCc('ipco');
const IPMA = fourCc('ipma');
const ISPE = fourCc('ispe');
const DIMG = fourCc('dimg');
const AUXL = fourCc('auxl');
const GRID = fourCc('grid');
const IOVL = fourCc('iovl');

/** The data of a grid or an overlay, which states the size of its canvas once more. */
export interface Canvas {
  readonly offset: number;
  /** The bytes before the width. */
  readonly sizeAt: number;
}

export interface PrimaryItem {
  readonly size: Size;
  readonly canvas: Canvas | undefined;
}

/** The items that are decoded along with the primary one: what it is derived from, and their alpha planes. */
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
  const parts = new Set(needs.get(primary));
  for (const part of parts) for (const needed of needs.get(part) ?? []) parts.add(needed);
  return parts;
}

function spatialExtent(property: BoxReader): Size {
  return property.type === ISPE ? {width: property.skip(4).read(4), height: property.read(4)} : NO_SIZE;
}

function sizeOf(primary: number, parts: Set<number> | undefined, properties: BoxReader[]): Size {
  const extents = firstBox(properties, IPCO)?.children().map(spatialExtent) ?? [];
  let size = NO_SIZE;
  let largestPart = NO_SIZE;
  for (const box of properties) {
    if (box.type !== IPMA) continue;
    const versionAndFlags = box.read(4);
    const idSize = versionAndFlags >>> 24 === 0 ? 2 : 4;
    const indexSize = versionAndFlags & 1 ? 2 : 1;
    const indexMask = indexSize === 2 ? 0x7fff : 0x7f;
    for (let entries = box.read(4); entries > 0 && box.hasMore(); entries--) {
      const item = box.read(idSize);
      const count = box.read(1);
      if (item !== primary && !parts?.has(item)) box.skip(count * indexSize);
      else if (box.hasMore(count >>> 3)) {
        for (let i = 0; i < count; i++) {
          const extent = extents[(box.read(indexSize) & indexMask) - 1] ?? NO_SIZE;
          if (item === primary) size = larger(size, extent);
          else largestPart = larger(largestPart, extent);
        }
      }
    }
  }
  return size === NO_SIZE ? size : withTile(size, largestPart);
}

function typeOf(item: number, infos: BoxReader): number | undefined {
  for (const entry of infos.skip(infos.version() === 0 ? 2 : 4).children()) {
    const version = entry.version();
    if (version >= 2 && entry.read(version === 2 ? 2 : 4) === item) return entry.skip(2).read(4);
  }
  return undefined;
}

/** Where an item's data starts in the file, or `NaN`. */
function offsetOf(item: number, locations: BoxReader, itemData: BoxReader | undefined): number {
  const version = locations.version();
  const sizes = locations.read(2);
  const offsetSize = sizes >>> 12;
  const indexSize = version === 0 ? 0 : sizes & 15;
  const extentSize = indexSize + offsetSize + ((sizes >>> 8) & 15);
  const idSize = version < 2 ? 2 : 4;
  for (let entries = locations.read(idSize); entries > 0 && locations.hasMore(); entries--) {
    const id = locations.read(idSize);
    const method = version === 0 ? 0 : locations.read(2) & 15;
    const base = locations.skip(2).read((sizes >>> 4) & 15);
    const extents = locations.read(2);
    if (id === item) {
      const origin = method === 0 ? 0 : method === 1 && itemData ? itemData.offset : NaN;
      return origin + base + locations.skip(indexSize).read(offsetSize);
    }
    locations.skip(extents * extentSize);
  }
  return NaN;
}

function canvasOf(item: number, boxes: BoxReader[]): Canvas | undefined {
  const infos = firstBox(boxes, IINF);
  const type = infos && typeOf(item, infos);
  const locations = firstBox(boxes, ILOC);
  if (!locations || (type !== GRID && type !== IOVL)) return undefined;
  const offset = offsetOf(item, locations, firstBox(boxes, IDAT));
  return offset >= 0 ? {offset, sizeAt: type === GRID ? 4 : 10} : undefined;
}

/** `undefined` if the `meta` box names none, as when it holds only a sequence's metadata. */
export function readPrimaryItem(meta: BoxReader): PrimaryItem | undefined {
  const boxes = meta.skip(4).children();
  const primaryBox = firstBox(boxes, PITM);
  if (!primaryBox) return undefined;
  const primary = primaryBox.read(primaryBox.version() === 0 ? 2 : 4);
  const references = firstBox(boxes, IREF);
  const parts = references && partsOf(primary, references);
  return {
    size: sizeOf(primary, parts, firstBox(boxes, IPRP)?.children() ?? []),
    canvas: parts?.size ? canvasOf(primary, boxes) : undefined,
  };
}
