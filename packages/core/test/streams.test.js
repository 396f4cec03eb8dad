import {getEventListeners, once} from 'node:events';
import {createReadStream} from 'node:fs';
import {PassThrough, Readable} from 'node:stream';
import {setImmediate as tick} from 'node:timers/promises';
import {office} from '@filepeek/detectors-office';
import {FileType, fileType} from 'filepeek';
import {fromBuffer, fromWebStream} from 'strtok3/core';
import {describe, expect, test} from 'vitest';
import {bytes, noise, padded, zeros} from '../../../test/builders/bytes.js';
import {buildZip, opcEntries, WORD_MAIN} from '../../../test/builders/zip.js';
import {sample} from '../../../test/support/samples.js';
import {chunksOf, collect, streamKinds} from '../../../test/support/sources.js';

const png = padded(sample('png_rgb.png').bytes, 8192);

/** An endless producer that records how far it was read and whether it was closed. */
function endless(first) {
  const state = {chunks: 0, isClosed: false};
  state.iterator = (function* () {
    try {
      yield first;
      for (; ; state.chunks++) yield zeros(65_536);
    } finally {
      state.isClosed = true;
    }
  })();
  return state;
}

function* failing(first, error) {
  yield first;
  throw error;
}

describe.each(Object.entries(streamKinds))('a %s stream', (kind, make) => {
  test('is released by fromStream, which reads no further than needed', async () => {
    const producer = endless(png);
    const stream = make(producer.iterator);
    const {signal} = new AbortController();
    expect((await fileType.fromStream(stream, {signal})).ext).toBe('png');
    await tick();
    expect(producer.isClosed).toBe(true);
    expect(producer.chunks).toBeLessThan(3);
    expect(stream.locked).toBeFalsy();
    expect(getEventListeners(signal, 'abort')).toEqual([]);
    if (kind === 'node') expect(stream.eventNames()).toEqual([]);
  });

  test('comes out of peekStream as the same kind, with backpressure and cancelling', async () => {
    const producer = endless(png);
    const peeked = await fileType.peekStream(make(producer.iterator));
    expect([peeked instanceof ReadableStream, peeked instanceof Readable]).toEqual([kind === 'web', kind === 'node']);
    for await (const chunk of peeked) {
      expect(chunk[1]).toBe(0x50);
      await tick();
      break;
    }
    await tick();
    expect(producer.chunks).toBeLessThan(4);
    expect(producer.isClosed).toBe(true);
  });

  test('passes its errors on, before and after detection', async () => {
    const error = new Error('lost');
    await expect(fileType.fromStream(make(failing(bytes('ab'), error)))).rejects.toBe(error);
    const late = async function* () {
      yield png;
      await tick();
      throw error;
    };
    await expect(collect(await fileType.peekStream(make(late())))).rejects.toBe(error);
  });

  test('that outgrows the look-ahead gives an incomplete result', async () => {
    const docx = buildZip({'big.bin': noise(200_000), ...opcEntries(WORD_MAIN)}, {descriptor: 'signed'});
    const engine = FileType.create(office, {maxLookahead: 50_000});
    expect(await engine.fromStream(make(chunksOf(docx)))).toMatchObject({ext: 'zip', incomplete: true});
    expect(engine.fromBufferSync(docx).ext).toBe('docx');
  });
});

test('a stalled stream is released on abort', async () => {
  let cancelledWith;
  const web = new ReadableStream({
    cancel(reason) {
      cancelledWith = reason;
    },
  });
  const node = new PassThrough();
  for (const stream of [web, node]) {
    const controller = new AbortController();
    const detection = fileType.peekStream(stream, {signal: controller.signal});
    await tick();
    controller.abort('stop');
    await expect(detection).rejects.toBe('stop');
  }
  await tick();
  expect([cancelledWith, web.locked, node.destroyed, node.listenerCount('error')]).toEqual(['stop', false, true, 0]);
});

test('a read error names the detector that was reading', async () => {
  const cause = new Error('lost');
  const zip = buildZip({a: noise(50_000)}).subarray(0, 20_000);
  await expect(fileType.fromStream(streamKinds.iterable(failing(zip, cause)))).rejects.toMatchObject({
    name: 'DetectorError',
    cause,
  });
  await expect(fileType.peekStream(streamKinds.iterable(failing(zip, cause)))).rejects.toBe(cause);
});

test('a Node stream that is destroyed, or fails to open, is an error and no hang', async () => {
  const stream = new PassThrough();
  const detection = fileType.fromStream(stream);
  stream.destroy();
  await expect(detection).rejects.toThrow('closed before its end');
  await expect(fileType.fromStream(createReadStream('no/such/file'))).rejects.toMatchObject({code: 'ENOENT'});
  const aborted = createReadStream('no/such/file');
  await expect(fileType.fromStream(aborted, {signal: AbortSignal.abort('stop')})).rejects.toBe('stop');
  await new Promise(resolve => aborted.on('close', resolve));
});

test('a Node stream that has ended is empty', async () => {
  const stream = Readable.from([]).resume();
  await once(stream, 'end');
  expect(await fileType.fromStream(stream)).toBeUndefined();
});

test('a producer may reuse its buffer', async () => {
  const {bytes: docx} = sample('docx_writer.docx');
  async function* reusing() {
    const buffer = Buffer.alloc(1000);
    for (const chunk of chunksOf(docx, [1000])) yield buffer.subarray(0, chunk.copy(buffer));
  }
  const peeked = await fileType.peekStream(reusing());
  expect(peeked.fileType.ext).toBe('docx');
  expect(await collect(peeked)).toEqual(docx);
});

test('a stream of text is a TypeError', async () => {
  await expect(fileType.fromStream(Readable.from(['GIF89a']))).rejects.toThrow(
    new TypeError('Expected a stream of bytes, got "GIF89a"'),
  );
});

test.each([
  ['seeking', fromBuffer],
  ['stream', data => fromWebStream(streamKinds.web(chunksOf(data)))],
])('a %s tokenizer stays open at its position', async (_, open) => {
  const tokenizer = open(bytes('skip', sample('docx_writer.docx').bytes));
  await tokenizer.ignore(4);
  expect((await fileType.fromTokenizer(tokenizer)).ext).toBe('docx');
  expect(tokenizer.position).toBe(4);
  const next = Buffer.alloc(2);
  await tokenizer.readBuffer(next);
  expect(`${next}`).toBe('PK');
});

test('the large chunks of a Node stream are passed on as they came, without a copy', async () => {
  const chunks = [...chunksOf(buildZip({big: noise(300_000), ...opcEntries(WORD_MAIN)}), [65_536])];
  const peeked = await fileType.peekStream(Readable.from(chunks));
  expect(peeked.fileType.id).toBe('docx');
  const replayed = [];
  await once(
    peeked.on('data', chunk => replayed.push(chunk)),
    'end',
  );
  expect(replayed.map((chunk, index) => chunk.buffer === chunks[index].buffer)).toEqual(chunks.map(() => true));
});
