import fc from 'fast-check';
import {FileType, fileType} from 'filepeek';
import {expect, test} from 'vitest';
import {bytes, patched} from '../builders/bytes.js';
import {families} from '../support/families.js';
import {format} from '../support/formats.js';
import {runs} from '../support/runs.js';
import {samples} from '../support/samples.js';
import {chunksOf, collect, streamKinds} from '../support/sources.js';

const seeded = count => ({seed: 20_261_220, numRuns: runs(count)});

const anySample = fc.constantFrom(...samples.filter(({id}) => id !== 'dmg-bzip2').map(each => each.bytes));
const cutSample = fc.tuple(anySample, fc.nat()).map(([whole, at]) => whole.subarray(0, at % whole.length));
const damagedSample = fc
  .tuple(anySample, fc.nat(200), fc.nat(255))
  .map(([whole, at, byte]) => patched(whole, at, [byte]));
const chunkSizes = fc.array(fc.oneof(fc.nat(9), fc.nat(9000))).map(sizes => [...sizes, 1]);
const streamKind = fc.constantFrom(...Object.keys(streamKinds));

test('the index gives the answers of a scan in order', () => {
  const fewBytes = options => fc.array(fc.constantFrom(0, 1, 2, 255), options);
  const signature = fc.record({
    offset: fc.nat(4),
    bytes: fewBytes({minLength: 1, maxLength: 9}),
    mask: fewBytes({maxLength: 9}),
  });
  const declaration = fc.record({
    signatures: fc.array(signature, {maxLength: 3}),
    passes: fc.boolean(),
    weak: fc.boolean(),
  });
  const isIn =
    data =>
    ({offset, bytes: wanted, mask}) =>
      wanted.every((byte, i) => offset + i < data.length && ((data[offset + i] ^ byte) & (mask[i] ?? 255)) === 0);

  const property = fc.property(
    fc.array(declaration, {maxLength: 20}),
    fewBytes({minLength: 14, maxLength: 14}),
    fc.record({chosen: fc.nat(), changed: fc.nat(25), length: fc.nat(25)}),
    (declarations, background, {chosen, changed, length}) => {
      // Chance never spells a long signature. So the data has one, and is then perhaps changed in one byte, or cut.
      const all = declarations.flatMap(each => each.signatures);
      const planted = all[chosen % all.length] ?? {offset: 0, bytes: []};
      const data = background
        .map((byte, at) => (planted.bytes[at - planted.offset] ?? byte) ^ (at === changed ? 1 : 0))
        .slice(0, length);
      const engine = FileType.create(
        declarations.map(({signatures, passes, weak}, rank) =>
          format(`f${rank}`, {magic: signatures.length > 0 ? signatures : undefined, check: () => passes, weak}),
        ),
      );
      const inOrder = [...declarations.filter(each => !each.weak), ...declarations.filter(each => each.weak)];
      const first = inOrder.find(
        ({signatures, passes}) => passes && (signatures.length === 0 || signatures.some(isIn(data))),
      );
      expect(engine.fromBufferSync(bytes(data))?.ext).toBe(first && `f${declarations.indexOf(first)}`);
    },
  );
  fc.assert(property, seeded(3000));
});

test('chunking changes no answer', async () => {
  const property = fc.asyncProperty(
    fc.oneof(anySample, cutSample),
    chunkSizes,
    streamKind,
    async (data, sizes, kind) => {
      expect(await fileType.fromStream(streamKinds[kind](chunksOf(data, sizes)))).toEqual(
        fileType.fromBufferSync(data),
      );
    },
  );
  await fc.assert(property, seeded(1500));
});

test('the order of the families changes no answer', () => {
  const order = fc.shuffledSubarray(families, {minLength: families.length});
  const files = fc.array(fc.oneof(anySample, cutSample, damagedSample), {minLength: 100, maxLength: 100});
  const property = fc.property(order, files, (shuffled, list) => {
    const engine = FileType.create(shuffled);
    for (const data of list) expect(engine.fromBufferSync(data)).toEqual(fileType.fromBufferSync(data));
  });
  fc.assert(property, seeded(100));
});

test('peekStream returns every byte, whatever the look-ahead', async () => {
  const lookahead = fc.oneof(fc.integer({min: 1, max: 10_000}), fc.constant(undefined));
  const property = fc.asyncProperty(
    fc.oneof(anySample, cutSample),
    chunkSizes,
    streamKind,
    lookahead,
    async (data, sizes, kind, maxLookahead) => {
      const stream = await FileType.create(families, {maxLookahead}).peekStream(
        streamKinds[kind](chunksOf(data, sizes)),
      );
      expect((await collect(stream)).equals(data)).toBe(true);
    },
  );
  await fc.assert(property, seeded(400));
});
