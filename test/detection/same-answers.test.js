// Every source gives the same answer, with the same traits and the same verdict.
import fc from 'fast-check';
import {defineTrait, FileType, fileType, plainText} from 'filepeek';
import {createGuard} from 'filepeek/guard';
import {traits} from 'filepeek/traits';
import {expect, test} from 'vitest';
import {bytes, noise} from '../builders/bytes.js';
import {format} from '../support/formats.js';
import {runs} from '../support/runs.js';
import {samples, traitSamples} from '../support/samples.js';
import {chunksOf, collect, reusing, scratchFile, scratchFolder, sources, streamKinds} from '../support/sources.js';

const engine = fileType.append(plainText, traits);
const STREAMS = {...streamKinds, reusing, 'reusing web': chunks => ReadableStream.from(reusing(chunks))};

// Known only by its trailer, which a stream is not read for. Revision 6 of PDF's cipher is slow by design.
const usable = files => files.filter(({id, name}) => id !== 'dmg-bzip2' && !name.includes('-r6'));

const anyCase = fc.record({
  file: fc.oneof(fc.constantFrom(...usable(samples)), fc.constantFrom(...usable(traitSamples))),
  sizes: fc
    .tuple(fc.array(fc.oneof(fc.nat(9), fc.nat(9000)), {maxLength: 3}), fc.integer({min: 200, max: 16_384}))
    .map(sizes => sizes.flat()),
});

const forAnyCase = (count, run) =>
  fc.assert(fc.asyncProperty(anyCase, run), {seed: 20_261_224, numRuns: runs(count), endOnFailure: true});

test('an iterable that reuses its buffer gives the answer and the traits of every sample', async () => {
  for (const {name, bytes} of usable([...samples, ...traitSamples]))
    expect(await engine.fromStream(reusing(chunksOf(bytes, [4096]))), name).toEqual(engine.fromBufferSync(bytes));
});

test.each(Object.entries(sources))('%s gives the answer and the traits of memory', (_, detect) =>
  forAnyCase(300, async ({file}) => {
    expect(await detect(engine, file.bytes), file.name).toEqual(engine.fromBufferSync(file.bytes));
  }),
);

test.each(Object.entries(STREAMS))('a %s stream gets the verdict of memory, however its chunks fall', (_, make) => {
  const denyTraits = ['hasMacros', 'needsPassword', 'animated'];
  const guard = createGuard({fileType: engine, denyTraits, maxPixels: 5000, maxSize: 1e9});
  const outcomeOf = promise =>
    promise.then(
      ({ok = true, code, type, fileType}) => ({ok, code, type: type ?? fileType}),
      ({code, type}) => ({ok: false, code, type}),
    );
  return forAnyCase(200, async ({file, sizes}) => {
    const stream = () => make(chunksOf(file.bytes, sizes));
    const expected = await outcomeOf(guard.check(file.bytes));
    const passed = guard.stream(stream()).then(async guarded => (await collect(guarded)) && guarded);
    expect(await outcomeOf(passed), file.name).toEqual(expected);
    expect(await outcomeOf(guard.check(stream())), file.name).toEqual(expected);
    expect(await outcomeOf(guard.save(stream(), scratchFolder())), file.name).toEqual(expected);
  });
});

test.each(Object.entries(sources))('%s lets a trait keep the bytes that it was shown', async (_, detect) => {
  const label = defineTrait({name: 'label', readers: {tagged: head => head.bytes().subarray(3, 8)}});
  const labelling = FileType.create([format('tagged', {magic: 'TAG'}), label]);
  const first = await detect(labelling, bytes('TAGfirst', noise(50_000)));
  await detect(labelling, bytes('TAGlater', noise(50_000)));
  labelling.fromFileSync(scratchFile(bytes('TAGlater')));
  expect(Buffer.from(first.traits.label).toString()).toBe('first');
});
