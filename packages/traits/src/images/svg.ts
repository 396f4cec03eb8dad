// SVG 2, sections 8.6 and 8.12, and CSS Values and Units 3, section 5.
import {ParsedRoot} from '@filepeek/containers/internal';
import {readXmlRoot, type XmlRoot} from '@filepeek/containers/xml';
import type {Probe, Task, View} from '@filepeek/core';
import {NO_SIZE, type Size} from './size.js';

/** The units that depend on a font assume a browser's default of 16 pixels. */
const PIXELS_PER_UNIT: Readonly<Record<string, number>> = {
  px: 1,
  in: 96,
  cm: 96 / 2.54,
  mm: 96 / 25.4,
  q: 96 / 101.6,
  pt: 96 / 72,
  pc: 16,
  em: 16,
  rem: 16,
  ex: 8,
};

const LENGTH = /^(\+?(?:\d+(?:\.\d*)?|\.\d+)(?:e[+-]?\d+)?)([a-z]{1,3})?$/;
/** These leave the dimension to the page that shows the drawing. */
const RELATIVE = /^(?:auto|[\d.]+(?:%|vw|vh))?$/;

/** In pixels; `undefined` if the length is absent or relative, and `NaN` if it cannot be read. */
function lengthOf(written = ''): number | undefined {
  const text = written.trim().toLowerCase();
  if (RELATIVE.test(text)) return undefined;
  const [, number, unit = 'px'] = LENGTH.exec(text) ?? [];
  return Number(number) * (PIXELS_PER_UNIT[unit] ?? NaN);
}

function viewBoxOf(written = ''): Size {
  const numbers = written
    .trim()
    .split(/[\s,]+/, 5)
    .map(Number);
  const [, , width = 0, height = 0] = numbers;
  return numbers.length === 4 && width > 0 && height > 0 ? {width, height} : NO_SIZE;
}

function rounded(width: number, height: number): Size {
  if (!(width > 0 && height > 0 && Math.max(width, height) <= Number.MAX_SAFE_INTEGER)) return NO_SIZE;
  return {width: Math.max(1, Math.round(width)), height: Math.max(1, Math.round(height))};
}

function sizeOf(root: XmlRoot): Size {
  if (!(root instanceof ParsedRoot) || root.isCut || root.name !== 'svg') return NO_SIZE;
  const width = lengthOf(root.attribute('width'));
  const height = lengthOf(root.attribute('height'));
  if (width !== undefined && height !== undefined) return rounded(width, height);
  const box = viewBoxOf(root.attribute('viewbox'));
  if (width !== undefined) return rounded(width, (width * box.height) / box.width);
  if (height !== undefined) return rounded((height * box.width) / box.height, height);
  return rounded(box.width, box.height);
}

export function* readSvgSize(_head: View, probe: Probe): Task<Size> {
  return sizeOf(yield* probe.once(readXmlRoot));
}
