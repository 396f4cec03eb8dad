// A result tells a file that ends too soon from one that is unclear for another reason.
import {isCutShort} from '@filepeek/core/internal';
import {FileType, fileType} from 'filepeek';
import {traits} from 'filepeek/traits';
import {describe, expect, test} from 'vitest';
import {rar4, rar4Entry, rar5, rar5Entry} from '../../packages/traits/test/archives/builders.js';
import {families} from '../support/families.js';
import {sample, samples, traitSample, traitSamples} from '../support/samples.js';
import {chunksOf, streamKinds} from '../support/sources.js';

const FIRST_VOLUME = 'archives/unknown-first-volume.7z';
const engine = fileType.append(traits);
const streamed = (bytes, by = engine) => by.fromStream(streamKinds.iterable(chunksOf(bytes, [4099])));
const rars = [
  {name: 'RAR 4', bytes: rar4([rar4Entry(), rar4Entry({isEncrypted: true})])},
  {name: 'RAR 5', bytes: rar5([rar5Entry(), rar5Entry()])},
];
const files = [...traitSamples, ...samples, ...rars]
  .map(file => ({...file, whole: engine.fromBufferSync(file.bytes)}))
  .filter(({whole}) => Object.keys(whole?.traits ?? {}).length > 0);

const STEPS = 12;
const lengthsOf = ({length}) =>
  Array.from({length: STEPS}, (_, i) => [4 + 3 * i, length - 1 - 2 * i, Math.floor((length * i) / STEPS)])
    .flat()
    .filter(each => each > 0 && each < length);

const hasLostTrait = (cut, whole) =>
  Object.entries(cut?.traits ?? {}).some(([name, value]) => value === null && (whole.traits[name] ?? null) !== null);

describe.each([
  ['memory', (bytes, by = engine) => by.fromBufferSync(bytes)],
  ['a stream', streamed],
])('from %s', (_source, detect) => {
  test('a file is cut short wherever a trait is lost', async () => {
    const unnoticed = [];
    let losses = 0;
    for (const {name, bytes, whole} of files)
      for (const length of lengthsOf(bytes)) {
        const cut = await detect(bytes.subarray(0, length));
        if (!hasLostTrait(cut, whole)) continue;
        losses++;
        if (!isCutShort(cut)) unnoticed.push(`${name} at ${length}`);
      }
    expect(unnoticed).toEqual([]);
    expect(losses).toBeGreaterThan(3000);
  }, 60_000);

  test('no whole sample is, but the first volume of an archive is', async () => {
    const marked = [];
    // Many of the other samples are only headers.
    for (const {name, bytes} of [...traitSamples, ...rars]) {
      const type = await detect(bytes);
      if (type && isCutShort(type)) marked.push(name);
    }
    expect(marked).toEqual([FIRST_VOLUME]);
  });

  const twice = bytes => Buffer.concat([bytes, bytes]);
  const zip = traitSample('documents/plain.zip');
  const pdf = Buffer.from('%PDF-1.4\n1 0 obj\n<</Encrypt 2 0 R>>\nendobj\ntrailer\n<</Root 1 0 R>>\n%%EOF\n');
  test.each([
    ['two zips', twice(zip)],
    ['a zip with much behind it', Buffer.concat([zip], 100_000)],
    ['two RARs', twice(rars[1].bytes)],
    ['a 7z with a byte behind it', Buffer.concat([samples.find(({id}) => id === '7z').bytes, Buffer.of(1)])],
    ['a PDF with a stray /Encrypt', pdf],
    ['a JPEG with a reserved marker', Buffer.from(sample('jpg_baseline.jpg').bytes).fill(0xf0, 21, 22)],
  ])('nor is an ambiguous file: %s', async (_name, bytes) => {
    const type = await detect(bytes);
    expect(Object.values(type.traits)).toContain(null);
    expect(isCutShort(type)).toBe(false);
  });

  test('a detection without traits can be cut short, and the mark is not seen', async () => {
    const type = await detect(sample('docx_writer.docx').bytes.subarray(0, 100), fileType);
    expect(isCutShort(type)).toBe(true);
    expect(type).toStrictEqual({...type});
  });
});

test('a limit is no cut', async () => {
  for (const limits of [{maxLookahead: 64, headLength: 64}, {maxPeeks: 1, headLength: 64}, {maxEntries: 1}]) {
    const limited = FileType.create([families, traits], limits);
    const marked = [];
    let unread = 0;
    for (const {name, bytes} of traitSamples.filter(({name}) => name !== FIRST_VOLUME)) {
      const type = await streamed(bytes, limited);
      if (Object.values(type?.traits ?? {}).includes(null)) unread++;
      if (type && isCutShort(type)) marked.push(name);
    }
    expect(marked).toEqual([]);
    expect(unread).toBeGreaterThan(20);
  }
});
