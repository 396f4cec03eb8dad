import {hasBinaryHeader} from '@filepeek/containers/header';
import {isOnlyText, readLeadingText, textMagic, textMatches} from '@filepeek/containers/text';
import {defineFormat, type Probe, sharedCheck, type Task, type View} from '@filepeek/core';

export const dwg = defineFormat({
  ext: 'dwg',
  mime: 'image/vnd.dwg',
  name: 'AutoCAD drawing',
  kind: 'model',
  aliases: ['dwt', 'application/acad'],
  magic: ['AC1', 'AC2.', 'MC0.0'],
  // Before release 2.5, the version has a point.
  check: head => /^(?:AC10\d\d|AC[12]\.\d[\d\0]|MC0\.0\0)\0/.test(head.text(0, 7)) && hasBinaryHeader(head),
});

/** Pairs of lines, a group code and a value: any comments (999), then the start of a section. */
const isTextDxf = textMatches(/^(?:999 *\r?\n.*\r?\n *)*0 *\r?\nSECTION *\r?\n *2\s/i);

export const dxf = defineFormat({
  ext: 'dxf',
  mime: 'image/vnd.dxf',
  name: 'DXF drawing',
  kind: 'model',
  aliases: ['application/dxf'],
  magic: textMagic('09A'),
  check: (head, probe) => head.has(0, 'AutoCAD Binary DXF\r\n\x1a') || isTextDxf(head, probe),
});

export const step = defineFormat({
  ext: 'step',
  mime: 'model/step',
  name: 'STEP model',
  kind: 'model',
  aliases: ['stp', 'p21', 'ifc', 'application/p21'],
  magic: textMagic('I'),
  check: textMatches(/^ISO-10303-21;\s*(?:HEADER;|\/\*)/i),
});

const TRIANGLES = 84;
const TRIANGLE_SIZE = 50;
const NORMAL_SIZE = 12;
const CORNERS_END = 48;

/** The largest coordinate of a triangle's corners, without its sign. `NaN` if one is not a number. */
function extentOf(floats: DataView, triangle: number): number {
  let extent = 0;
  for (let at = triangle + NORMAL_SIZE; at < triangle + CORNERS_END; at += 4)
    extent = Math.max(extent, Math.abs(floats.getFloat32(at, true)));
  return extent;
}

/** Whether the normal has unit length, is zero (omitted), or is the NaN that normalising zero gives. */
function hasUsualNormal(floats: DataView, triangle: number): boolean {
  const x = floats.getFloat32(triangle, true);
  const y = floats.getFloat32(triangle + 4, true);
  const z = floats.getFloat32(triangle + 8, true);
  const length = Math.sqrt(x * x + y * y + z * z);
  return length === 0 || Number.isNaN(length) || Math.abs(length - 1) < 0.01;
}

function* endsAt(probe: Probe, end: number): Task<boolean> {
  const last = yield* probe.view(end - 1, 2);
  return last.length === 1;
}

/**
 * Binary STL has no signature: 80 free bytes, a count, then triangles. Those in the head must have real corners.
 * Readers ignore normals, so writers put anything there. With odd ones, the file's length has to prove the count.
 */
function isBinaryStl(head: View, probe: Probe): boolean | Task<boolean> {
  const count = head.u32(80, true);
  if (!(count > 0 && count < 2 ** 26)) return false;
  const end = TRIANGLES + count * TRIANGLE_SIZE;
  // A small file must end with its last triangle.
  if (end < 4096 ? end !== head.length : head.length < 1024) return false;
  const bytes = head.bytes();
  const floats = new DataView(bytes.buffer, bytes.byteOffset);
  let isUsual = true;
  let hasExtent = false;
  for (let at = TRIANGLES; at + TRIANGLE_SIZE <= head.length; at += TRIANGLE_SIZE) {
    const extent = extentOf(floats, at);
    // Small integers read as tiny floats. A triangle may have collapsed to the origin, though.
    if (!(extent < 1e9 && (extent > 1e-9 || extent === 0))) return false;
    hasExtent ||= extent > 0;
    isUsual &&= extent > 0 && hasUsualNormal(floats, at);
  }
  return hasExtent && (isUsual || endsAt(probe, end));
}

const STRICT_STL = /^solid\b(?:.*[\r\n]\s*|.*\s)(?:facet\s+normal\s+[-+.\dn]|endsolid)/i;
/** Variants that readers also accept: comments, a colour, a name joined to the keyword, a facet without a normal. */
const LAX_STL =
  /^(?:#.*[\r\n]\s*)*solid.*[\r\n]\s*(?:(?:#|color\b).*[\r\n]\s*)*facet\s+(?:normal\b(?:.*[\r\n]\s*)?)?(?:#.*[\r\n]\s*)*outer\s+loop\b/i;
const isLaxStl = (text: string): boolean => LAX_STL.test(text) && !STRICT_STL.test(text) && isOnlyText(text);

export const stl = defineFormat({
  ext: 'stl',
  mime: 'model/stl',
  name: 'STL model',
  kind: 'model',
  aliases: ['application/sla', 'application/vnd.ms-pki.stl'],
  magic: textMagic('s#'),
  check: sharedCheck(readLeadingText, text => STRICT_STL.test(text) || isLaxStl(text)),
  fallback: isBinaryStl,
});

/** A format of its own, so that a guard that allows text admits it. */
export const stlLax = defineFormat({
  id: 'stl-lax',
  ext: 'stl',
  mime: 'model/stl',
  name: 'STL model in lax syntax',
  kind: 'model',
  aliases: ['txt', 'application/sla', 'application/vnd.ms-pki.stl'],
  parent: stl,
  variety: true,
  check: sharedCheck(readLeadingText, isLaxStl),
});
