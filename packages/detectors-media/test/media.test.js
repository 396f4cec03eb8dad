import {FileType} from '@filepeek/core';
import {media} from '@filepeek/detectors-media';
import {describe, expect, test} from 'vitest';
import {box, ftyp, track} from '../../../test/builders/boxes.js';
import {be32, be64, bytes, noise, zeros} from '../../../test/builders/bytes.js';
import {sample} from '../../../test/support/samples.js';
import {detectBothWays} from '../../../test/support/sources.js';

const engine = FileType.create(media);

async function idOf(...parts) {
  const result = await detectBothWays(engine, bytes(...parts));
  return result?.incomplete ? `${result.id}?` : result?.id;
}

const tag = (size, hasFooter) =>
  bytes(
    'ID3\x04\0',
    [hasFooter ? 16 : 0, size >> 21, (size >> 14) & 127, (size >> 7) & 127, size & 127],
    noise(size),
    hasFooter ? '3DI\x04\0\x10\0\0\0\0' : '',
  );

describe.each(['mp3_bare.mp3', 'mp2_bare.mp2', 'mp1_silence.mp1', 'aac_bare.aac', 'flac_sound.flac'])('%s', name => {
  const {id, bytes: audio} = sample(name);

  test.each([
    ['a large tag', tag(3_000_000)],
    ['several tags', bytes(tag(10), tag(70_000, true), zeros(5), tag(0))],
    ['a tag and padding', bytes(tag(20), zeros(100_000))],
    ['a tag and stray bytes', bytes(tag(20), 'stray\xff\xfb\x90\0', noise(2000))],
    ['stray bytes between tags', bytes(tag(20), 'stray', tag(50_000))],
  ])('is found behind %s', async (_, prefix) => {
    expect(await idOf(prefix, audio)).toBe(id);
  });
});

test.each(['mp3_bare.mp3', 'mp2_bare.mp2', 'mp1_silence.mp1', 'aac_bare.aac'])(
  '%s needs no tag before padding or stray bytes',
  async name => {
    const {id, bytes: audio} = sample(name);
    for (const prefix of [zeros(1), zeros(9000), bytes('\r\n'), noise(300)]) expect(await idOf(prefix, audio)).toBe(id);
  },
);

test('one frame header is not audio, and nor is a tag before something else', async () => {
  expect(await idOf('\xff\xfb\x90\0', noise(5000))).toBeUndefined();
  expect(await idOf(tag(20), 'words '.repeat(100))).toBeUndefined();
});

test('a file cut inside its tag asks for the bytes behind it', () => {
  expect(engine.fromBufferSync(tag(9000).subarray(0, 4100))).toMatchObject({
    id: 'mp3',
    incomplete: true,
    minimumRequiredBytes: 9020,
  });
});

test('the tracks decide, not the brand', async () => {
  const moovLast = (brand, ...handlers) =>
    bytes(ftyp(brand), be32(1), 'mdat', be64(70_016), zeros(70_000), box('moov', ...handlers.map(track)));
  expect(await idOf(moovLast('mp42', 'soun', 'text'))).toBe('m4a');
  expect(await idOf(moovLast('M4V ', 'soun'))).toBe('m4a');
  expect(await idOf(moovLast('M4A ', 'soun', 'vide'))).toBe('mp4');
  expect(await idOf(moovLast('mp42', 'soun', 'vide').subarray(0, -20))).toBe('mp4?');
  expect(engine.fromBufferSync(moovLast('3gp4', 'soun'))).toMatchObject({
    mime: 'audio/3gpp',
    parent: {mime: 'video/3gpp'},
  });
});

test("an audiobook's chapter pictures do not make it a video", async () => {
  const pictures = box(
    'trak',
    box('mdia', box('hdlr', zeros(8), 'vide'), box('minf', box('stbl', box('stsd', zeros(8), box('jpeg'))))),
  );
  expect(await idOf(ftyp('M4B '), box('moov', track('soun'), pictures))).toBe('m4b');
});

test.each([
  ['mkv_audio-first.mkv', 'matroska'],
  ['webm_vp9.webm', 'webm'],
])('%s cut inside its DocType is incomplete, and asks for the rest of it', (name, docType) => {
  const {id, bytes: whole} = sample(name);
  const start = Buffer.from(whole).indexOf(docType);
  const end = start + docType.length;
  for (let length = start + 1; length < end; length++)
    expect(engine.fromBufferSync(whole.subarray(0, length))).toMatchObject({
      id,
      incomplete: true,
      minimumRequiredBytes: end,
    });
});
