import {hasBinaryHeader} from '@filepeek/containers/header';
import {textMagic, textMatches} from '@filepeek/containers/text';
import {defineFormat, type View} from '@filepeek/core';

export const dwg = defineFormat({
  ext: 'dwg',
  mime: 'image/vnd.dwg',
  name: 'AutoCAD drawing',
  kind: 'model',
  aliases: ['dwt', 'application/acad'],
  magic: 'AC10',
  check: head => /^\d\d\0/.test(head.text(4, 3)) && hasBinaryHeader(head),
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
  aliases: ['stp', 'p21', 'ifc'],
  magic: textMagic('I'),
  check: textMatches(/^ISO-10303-21;\s*(?:HEADER;|\/\*)/i),
});

const TRIANGLES = 84;
const TRIANGLE_SIZE = 50;

function isTriangle(floats: DataView, at: number): boolean {
  const values = Array.from({length: 12}, (_, i) => floats.getFloat32(at + i * 4, true));
  const normalLength = Math.hypot(...values.slice(0, 3));
  const corners = values.slice(3).map(Math.abs);
  const isUnitOrAbsent = normalLength === 0 || Math.abs(normalLength - 1) < 0.01;
  return isUnitOrAbsent && corners.every(value => value < 1e9) && corners.some(value => value > 1e-9);
}

/** Binary STL has no signature: 80 free bytes, a count, then triangles. Those in the head must all look real. */
function isBinaryStl(head: View): boolean {
  const count = head.u32(80, true);
  if (!(count > 0 && count < 2 ** 26)) return false;
  const end = TRIANGLES + count * TRIANGLE_SIZE;
  // A small file must end with its last triangle.
  if (end < 4096 ? end !== head.length : head.length < 1024) return false;
  const bytes = head.bytes();
  const floats = new DataView(bytes.buffer, bytes.byteOffset);
  for (let at = TRIANGLES; at + TRIANGLE_SIZE <= head.length; at += TRIANGLE_SIZE)
    if (!isTriangle(floats, at)) return false;
  return true;
}

export const stl = defineFormat({
  ext: 'stl',
  mime: 'model/stl',
  name: 'STL model',
  kind: 'model',
  aliases: ['application/sla', 'application/vnd.ms-pki.stl'],
  magic: textMagic('s'),
  check: textMatches(/^solid\b.*\s+(?:facet\s+normal\s+[-+.\dn]|endsolid)/i),
  fallback: isBinaryStl,
});
