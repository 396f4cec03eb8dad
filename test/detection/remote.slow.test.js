import {PutObjectCommand} from '@aws-sdk/client-s3';
import {makeTokenizer} from '@tokenizer/http';
import {makeChunkedTokenizerFromS3} from '@tokenizer/s3';
import {fileType} from 'filepeek';
import {openUrl} from 'filepeek/download';
import {createGuard} from 'filepeek/guard';
import {describe, expect, test} from 'vitest';
import {zeros} from '../builders/bytes.js';
import {buildCfb, streams} from '../builders/cfb.js';
import {buildZip, opcEntries, WORD_MAIN} from '../builders/zip.js';
import {serveS3} from '../support/s3.js';
import {traitSamples} from '../support/samples.js';
import {serve, withRanges} from '../support/server.js';

const SIZE = 100e6;
const media = name => [name, zeros(SIZE / 2), {store: true}];
const largeFiles = {
  docx: () =>
    buildZip([media('word/media/a.bin'), ...Object.entries(opcEntries(WORD_MAIN)), media('word/media/b.bin')]),
  ppt: () =>
    buildCfb(
      streams(
        'Current User',
        '\x05SummaryInformation',
        '\x05DocumentSummaryInformation',
        'Pictures',
        'PowerPoint Document',
      ),
      {payload: SIZE},
    ),
};

function expectFewRequests(sizes) {
  expect(sizes.length).toBeLessThanOrEqual(6);
  expect(sizes.reduce((sum, size) => sum + size)).toBeLessThanOrEqual(256 * 1024);
}

describe.each(Object.entries(largeFiles))('a %s of 100 MB', (ext, build) => {
  test('is named over HTTP in few requests', async () => {
    const sent = [];
    const tokenizer = await makeTokenizer(await serve(withRanges(build(), sent)));
    expect(await fileType.fromTokenizer(tokenizer)).toBe(fileType.formats.find(each => each.id === ext));
    expectFewRequests(sent);
  });

  test('is named in S3 in few requests', async () => {
    const {server, client} = await serveS3('files');
    await client.send(new PutObjectCommand({Bucket: 'files', Key: ext, Body: build()}));
    const sent = [];
    server.httpServer.on('request', (request, response) =>
      response.on('finish', () =>
        sent.push(request.method === 'HEAD' ? 0 : Number(response.getHeader('content-length'))),
      ),
    );
    const tokenizer = await makeChunkedTokenizerFromS3(client, {Bucket: 'files', Key: ext});
    expect(await fileType.fromTokenizer(tokenizer)).toBe(fileType.formats.find(each => each.id === ext));
    expectFewRequests(sent);
  });
});

test('a guard gives an object in S3 the verdict of its bytes, by URL and by tokenizer', async () => {
  const guard = createGuard({allow: ['docx', 'pdf'], maxSize: 20e6, denyTraits: ['needsPassword']});
  const {server, client} = await serveS3('files');
  const docxOf = size => buildZip([['a.bin', zeros(size), {store: true}], ...Object.entries(opcEntries(WORD_MAIN))]);
  const pdfs = traitSamples.filter(({name}) => name.startsWith('pdf/')).map(({bytes}) => bytes);
  const codes = new Set();
  let requests = 0;
  server.httpServer.on('request', () => requests++);
  for (const [index, Body] of [docxOf(19e6), docxOf(25e6), ...pdfs, Buffer.alloc(0)].entries()) {
    const object = {Bucket: 'files', Key: `${index}`};
    await client.send(new PutObjectCommand({...object, Body}));
    const expected = await guard.check(Body);
    codes.add(expected.code);
    requests = 0;
    const url = `http://127.0.0.1:${server.httpServer.address().port}/files/${index}`;
    expect(await guard.check(await openUrl(url))).toEqual(expected);
    expect(requests).toBeLessThanOrEqual(4);
    // @tokenizer/s3 cannot open an empty object.
    if (Body.length > 0) expect(await guard.check(await makeChunkedTokenizerFromS3(client, object))).toEqual(expected);
  }
  expect([...codes]).toEqual(expect.arrayContaining([undefined, 'too-large', 'not-allowed', 'empty']));
});
