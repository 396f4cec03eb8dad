// A maxSize for each type, and the option `rule`.
import {readdirSync} from 'node:fs';
import {FileType, fileType} from 'filepeek';
import {download, downloadFile} from 'filepeek/download';
import {createGuard} from 'filepeek/guard';
import {describe, expect, test} from 'vitest';
import {bytes, noise, padded, zeros} from '../../../test/builders/bytes.js';
import {buildZip, opcEntries, WORD_MAIN} from '../../../test/builders/zip.js';
import {families} from '../../../test/support/families.js';
import {sample, samples} from '../../../test/support/samples.js';
import {chunksOf, collect, scratchFile, scratchFolder, streamKinds} from '../../../test/support/sources.js';

const png = length => padded(sample('png_rgb.png').bytes, length);
const pdf = length => padded(sample('pdf_writer.pdf').bytes, length);
const web = content => streamKinds.web(chunksOf(content, [16_384]));
const fetching = (options, content, headers) => ({
  ...options,
  fetch: async () => new Response(web(content), {headers}),
});
const ADDRESS = 'http://127.0.0.1/';

/** Each gives a refusal, or anything else if the file passes. */
const CALLS = {
  bytes: (options, content) => createGuard(options).check(content),
  blob: (options, content) => createGuard(options).check(new Blob([content])),
  path: (options, content) => createGuard(options).check(scratchFile(content)),
  'check of a stream': (options, content) => createGuard(options).check(web(content)),
  stream: (options, content) => createGuard(options).stream(web(content)).then(collect),
  save: (options, content) => createGuard(options).save(web(content), scratchFolder()),
  download: (options, content) => collect(download(ADDRESS, fetching(options, content))),
  'download with a length': (options, content) =>
    collect(download(ADDRESS, fetching(options, content, {'content-length': `${content.length}`}))),
  'download that reads on': (options, content) =>
    collect(download(ADDRESS, fetching({...options, allow: '*', onInconclusive: 'read-on'}, content))),
  downloadFile: (options, content) => downloadFile(ADDRESS, scratchFolder(), fetching(options, content)),
};

describe.each(Object.entries(CALLS))('%s', (_, call) => {
  const outcomeOf = (options, content) => call(options, content).catch(error => error);

  test("has the type and that type's limit", async () => {
    const options = {maxSize: {'*': 10, 'image/*': 100_000, pdf: 700_000}};
    for (const [make, ext, limit] of [
      [png, 'png', 100_000],
      [pdf, 'pdf', 700_000],
    ]) {
      expect((await outcomeOf(options, make(limit))).code).toBeUndefined();
      expect(await outcomeOf(options, make(limit + 1))).toMatchObject({code: 'too-large', limit, type: {ext}});
    }
    expect(await outcomeOf(options, sample('flac_sound.flac').bytes)).toMatchObject({limit: 10, type: {ext: 'flac'}});
  });

  test('asks the rule once, with the traits and the size', async () => {
    const asked = [];
    const rule = ({traits}, size) => asked.push([traits.width, size]) && (size < 200_000 || 'Too heavy');
    expect((await outcomeOf({rule}, png(199_999))).code).toBeUndefined();
    expect(await outcomeOf({rule}, png(200_000))).toMatchObject({reason: 'rule', message: 'Too heavy'});
    expect(asked).toEqual([
      [16, 199_999],
      [16, 200_000],
    ]);
  });
});

test.each([
  ['png_rgb.png', {png: 3, 'image/*': 2, '*': 1}, 3],
  ['png_rgb.png', {png: 3, 'image/png': 2}, 2],
  ['apng', {png: 3, 'image/*': 2}, 3],
  ['apng', {apng: 4, png: 3}, 4],
  ['svg_draw.svg', {'image/*': 2, '*': 1}, 2],
  ['docx_writer.docx', {zip: 2, '*': 1}, 1],
  ['docx_writer.docx', {zip: 2}, undefined],
])('for %s, %j gives the limit %s', async (name, maxSize, limit) => {
  const file = samples.find(each => each.name === name || each.id === name);
  expect((await createGuard({maxSize}).check(file.bytes)).limit).toBe(limit);
});

test('text that only its name tells has the limit of that name', async () => {
  const guard = createGuard({allow: 'txt', maxSize: {txt: 1, yaml: 2, md: 3}});
  const limitOf = async name => (await guard.check(Buffer.from('a: b\n'), {name})).limit;
  expect([await limitOf('a.txt'), await limitOf('a.yml'), await limitOf('a.md'), await limitOf('a')]).toEqual([
    1, 2, 3, 1,
  ]);
});

test('text without a name has the limit of its MIME type', async () => {
  const guard = createGuard({allow: 'yaml', maxSize: {yaml: 2}});
  for (const source of [bytes('a: b\n'), web(bytes('a: b\n'))])
    expect(await guard.check(source, {mime: 'application/yaml'})).toMatchObject({reason: 'size', limit: 2});
});

test.each(['save', 'downloadFile'])(
  '%s stores no more of an unsettled format than any allowed one may have',
  async call => {
    const options = {allow: ['png', 'pdf'], maxSize: {'image/*': 1e5, pdf: 1e6}};
    expect(await CALLS[call](options, buildZip({'a.bin': noise(2e6)})).catch(error => error)).toMatchObject({
      reason: 'size',
      limit: 1e6,
    });
  },
);

test('an allowed format that no key covers has no limit', async () => {
  const options = {allow: ['png', 'zip'], maxSize: {png: 1e5}};
  expect((await CALLS.save(options, buildZip({'a.bin': noise(1e6)}))).ok).toBe(true);
});

test.each(['check', 'stream', 'save'])(
  '%s stops a stream at its limit, though a trait lies at the end',
  async method => {
    let taken = 0;
    function* endless() {
      yield pdf(65_536);
      for (; ; taken += 65_536) yield zeros(65_536);
    }
    const guard = createGuard({maxSize: {pdf: 1e6, '*': 1e9}, denyTraits: 'needsPassword'});
    const refusal = await guard[method](
      streamKinds.web(endless()),
      ...(method === 'save' ? [scratchFolder()] : []),
    ).catch(error => error);
    expect(refusal).toMatchObject({reason: 'size', limit: 1e6, type: {ext: 'pdf'}});
    expect(taken).toBeLessThan(1.2e6);
  },
);

describe('beyond the look-ahead', () => {
  const nearSighted = FileType.create(families, {maxLookahead: 8192});
  const late = buildZip({'a.bin': noise(100_000), ...opcEntries(WORD_MAIN)});

  test('a file over its limit is too large, not inconclusive', async () => {
    const guard = createGuard({fileType: nearSighted, maxSize: {pdf: 100_000}, denyTraits: 'needsPassword'});
    expect([(await guard.check(web(pdf(100_001)))).reason, (await guard.check(web(pdf(100_000)))).reason]).toEqual([
      'size',
      'unreadable',
    ]);
  });

  test.each([
    [{zip: 50_000, docx: 200_000}, undefined],
    [{zip: 200_000, docx: 50_000}, 50_000],
  ])('%j applies to what the file turns out to be', async (maxSize, limit) => {
    const guard = createGuard({fileType: nearSighted, allow: ['zip', 'docx'], maxSize, onInconclusive: 'read-on'});
    for (const outcome of [guard.check(web(late)), guard.save(web(late), scratchFolder()).catch(error => error)]) {
      const verdict = await outcome;
      expect([verdict.limit, verdict.type.ext]).toEqual([limit, 'docx']);
    }
  });
});

test('a stream that the rule refuses fails before its last chunk, and save leaves no file', async () => {
  const [guard, folder] = [createGuard({rule: () => false}), scratchFolder()];
  let received = 0;
  const stream = await guard.stream(web(png(200_000)));
  const read = async () => {
    for await (const chunk of stream) received += chunk.length;
  };
  await expect(read()).rejects.toMatchObject({reason: 'rule', message: 'This PNG is not accepted here.'});
  expect([received < 200_000, (await stream.verdict).reason]).toEqual([true, 'rule']);
  await expect(guard.save(png(1000), folder)).rejects.toMatchObject({reason: 'rule'});
  expect(readdirSync(folder)).toEqual([]);
});

test('text that passes by its name has traits for the rule', async () => {
  const guard = createGuard({allow: 'yaml', rule: ({traits}) => traits.width === undefined});
  expect((await guard.check(bytes('a: b\n'), {name: 'a.yaml'})).ok).toBe(true);
});

test('judge applies maxSize if it is given the size', () => {
  const type = fileType.fromBufferSync(png(1000));
  const guard = createGuard({maxSize: 20e6});
  expect([guard.judge(type).ok, guard.judge(type, {size: 20e6}).ok]).toEqual([true, true]);
  expect(guard.judge(type, {size: 25e6})).toMatchObject({reason: 'size', limit: 20e6, actual: 25e6});
  expect(guard.judge(type, new File([], 'a.gif')).reason).toBe('name');
  expect(createGuard({maxSize: {png: 5}}).judge(type, {size: 6}).limit).toBe(5);
  expect(() => createGuard({maxSize: {png: 5}}).judge(type)).toThrow(/Expected a size/);
});

test('wrong options are errors', async () => {
  expect(() => createGuard({maxSize: {pgn2: 1}})).toThrow(/The rule "pgn2" matches no format/);
  for (const maxSize of [{png: '1'}, {png: undefined}, new Map([['png', 1]]), [1]])
    expect(() => createGuard({maxSize})).toThrow(/to be a number of bytes/);
  expect(() => createGuard({rule: true})).toThrow(/rule to be a function/);
  await expect(createGuard({rule: async () => false}).check(png(1000))).rejects.toThrow(/rule to give true, false/);
});
