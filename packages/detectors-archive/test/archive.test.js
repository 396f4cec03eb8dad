import {gzipSync} from 'node:zlib';
import {FileType} from '@filepeek/core';
import {archive} from '@filepeek/detectors-archive';
import {expect, test} from 'vitest';
import {bytes, le32, noise, patched, zeros} from '../../../test/builders/bytes.js';
import {buildTar} from '../../../test/builders/tar.js';
import {buildZip} from '../../../test/builders/zip.js';
import {sample} from '../../../test/support/samples.js';
import {detectBothWays} from '../../../test/support/sources.js';

const engine = FileType.create(archive);
const idOf = async data => (await detectBothWays(engine, data))?.id;

test('a tar with a wrong checksum is not a tar', async () => {
  expect(await idOf(patched(buildTar('a'), 0, 'b'))).toBeUndefined();
});

test.each([0, 1, 9])('a tar is seen through gzip level %i', async level => {
  expect(await idOf(gzipSync(buildTar('a', noise(200_000)), {level}))).toBe('tar.gz');
  expect(await detectBothWays(engine, gzipSync(noise(200_000), {level}))).toBe(
    engine.formats.find(each => each.id === 'gz'),
  );
});

test('skippable frames hide neither Zstandard nor LZ4', async () => {
  const frames = bytes('\x5f*M\x18', le32(70_000), zeros(70_000), 'P*M\x18', le32(0));
  expect(await idOf(bytes(frames, sample('zst_text.zst').bytes))).toBe('zst');
  expect(await idOf(bytes(frames, sample('lz4_text.lz4').bytes))).toBe('lz4');
});

test('an apk is not a jar, whatever comes first', async () => {
  const entries = [
    ['META-INF/MANIFEST.MF', ''],
    ['AndroidManifest.xml', '\x03\0\x08\0'],
  ];
  expect([await idOf(buildZip(entries)), await idOf(buildZip(entries.toReversed()))]).toEqual(['apk', 'apk']);
});

test('a jar cannot pass as a plain zip by a meaningless declaration', async () => {
  expect(await idOf(buildZip({mimetype: 'text/plain', 'META-INF/MANIFEST.MF': ''}))).toBe('jar');
});

test('a jar needs no manifest, but a class somewhere does not make one', async () => {
  expect(await idOf(buildZip({'META-INF/LICENSE': '', 'a/': '', 'a/A.class': ''}))).toBe('jar');
  expect(await idOf(buildZip({'A.java': '', 'A.class': ''}))).toBe('zip');
});

test('an image that is known only by its trailer is found where the source can seek', () => {
  const withTrailerOf = (name, at) => bytes(noise(65_536), sample(name).bytes.subarray(at).subarray(0, 512));
  expect(engine.fromBufferSync(withTrailerOf('vhd_empty.vhd', 0)).id).toBe('vhd');
  expect(engine.fromBufferSync(withTrailerOf('dmg_zlib.dmg', -512)).id).toBe('dmg');
});
