// Wherever sharp opens a rearranged image and sees more pixels or frames, we may not say otherwise.
import {fileType} from 'filepeek';
import {animated, height, width} from 'filepeek/traits';
import sharp from 'sharp';
import {expect, test} from 'vitest';
import * as layouts from './rearranged/images.js';
import {pick, rearranged, seeded} from './rearranged/rearrange.js';

const SEEDS = 1000;
const engine = fileType.append(width, height, animated);

/** Each frame has its own shade, or the encoder would merge them. */
function picture(side, frames, format, options) {
  const pixels = Buffer.concat(Array.from({length: frames}, (_, frame) => Buffer.alloc(side * side * 3, frame * 80)));
  const raw = {width: side, height: side * frames, channels: 3, pageHeight: side};
  return sharp(pixels, {raw}).toFormat(format, options).toBuffer();
}

const CASES = [
  ['GIF blocks', layouts.gif, 'gif', [1, 2, 3]],
  ['lossy WebP chunks', layouts.webp, 'webp', [1, 2, 3]],
  ['lossless WebP chunks', layouts.webp, 'webp', [1, 2, 3], {lossless: true}],
  ['PNG chunks', layouts.png, 'png', [1]],
  ['JPEG segments', layouts.jpeg, 'jpeg', [1]],
  ['TIFF fields', layouts.tiff, 'tiff', [1], {compression: 'none'}],
  ['AVIF boxes', layouts.boxesAt(), 'avif', [1], {effort: 0}],
  ['AVIF meta boxes', layouts.boxesAt('meta'), 'avif', [1], {effort: 0}],
  ['AVIF property boxes', layouts.boxesAt('meta', 'iprp'), 'avif', [1], {effort: 0}],
  ['AVIF properties', layouts.boxesAt('meta', 'iprp', 'ipco'), 'avif', [1], {effort: 0}],
];

/** Pages of a TIFF or AVIF are not frames in time. */
async function seenBySharp(file) {
  const seen = await sharp(file, {failOn: 'none', limitInputPixels: false})
    .metadata()
    .catch(() => undefined);
  return seen && {pixels: seen.width * seen.height, animated: /gif|webp/.test(seen.format) && seen.pages > 1};
}

test.each(CASES.map(([name, ...rest]) => [name, rest]))('%s', async (_name, [layout, format, frameCounts, options]) => {
  const originals = [];
  for (const side of [16, 64]) {
    for (const frames of frameCounts) {
      const file = await picture(side, frames, format, options);
      const {traits} = engine.fromBufferSync(file);
      expect([traits.width, traits.height, traits.animated ?? false]).toEqual([side, side, frames > 1]);
      originals.push(layout(file));
    }
  }

  const broken = [];
  let compared = 0;
  for (let seed = 1; seed <= SEEDS; seed++) {
    const random = seeded(seed);
    const original = pick(originals, random);
    const {parts, steps} = rearranged(original.parts, random, {...original, donors: pick(originals, random).parts});
    const file = original.join(parts);
    const ours = engine.fromBufferSync(file)?.traits;
    const theirs = ours && (await seenBySharp(file));
    if (!theirs) continue;
    compared++;
    const isTooSmall = ours.width !== null && ours.width * ours.height < theirs.pixels;
    if (isTooSmall || (ours.animated === false && theirs.animated)) broken.push({seed, steps, ours, theirs});
  }
  expect(broken).toEqual([]);
  expect(compared).toBeGreaterThan(SEEDS / 20);
});
