// A file on its way to disk is detected twice, and little of it is held.
import {readdirSync} from 'node:fs';
import {defineFormat, fileType} from 'filepeek';
import {downloadFile} from 'filepeek/download';
import {createGuard} from 'filepeek/guard';
import {describe, expect, test} from 'vitest';
import {be32, bytes, noise, patched, zeros} from '../builders/bytes.js';
import {format} from '../support/formats.js';
import {sample} from '../support/samples.js';
import {chunksOf, scratchFolder, streamKinds} from '../support/sources.js';

const MiB = 2 ** 20;

describe.each([
  ['save', (chunks, folder, options) => createGuard(options).save(streamKinds.web(chunks), folder)],
  [
    'downloadFile',
    (chunks, folder, options) =>
      downloadFile('http://127.0.0.1/', folder, {...options, fetch: async () => new Response(streamKinds.web(chunks))}),
  ],
])('%s', (_, store) => {
  test('runs two detections', async () => {
    let count = 0;
    const counter = defineFormat({ext: 'count', mime: 'a/b', name: 'Counter', kind: 'data', check: () => ++count < 0});
    const options = {fileType: fileType.prepend(counter), allow: 'odt', maxSize: 1e6};
    await store(chunksOf(sample('odt_writer.odt').bytes), scratchFolder(), options);
    expect(count).toBe(2);
  });

  test('starts to write a PDF before it has taken 1 MiB, though a trait lies at the end', async () => {
    const folder = scratchFolder();
    const pdf = sample('pdf_writer.pdf').bytes;
    let held = 0;
    function* watching() {
      for (const chunk of chunksOf(bytes(pdf.subarray(0, 9), Buffer.alloc(3 * MiB, ' '), pdf), [65_536])) {
        if (readdirSync(folder).length === 0) held += chunk.length;
        yield chunk;
      }
    }
    const {type} = await store(watching(), folder, {allow: 'pdf', denyTraits: ['needsPassword']});
    expect([type.traits, held < MiB]).toEqual([{needsPassword: false}, true]);
  });

  test('admits a format that only its end tells', async () => {
    const trailed = format('trailed', {
      *check(_head, probe) {
        return (yield* probe.tail(3)).has(0, 'END');
      },
    });
    const options = {fileType: fileType.append(trailed), allow: 'trailed'};
    const {type} = await store(chunksOf(bytes(zeros(2 * MiB), 'END')), scratchFolder(), options);
    expect(type.id).toBe('trailed');
  });

  test.each([
    ['unknown-type', noise(2 * MiB)],
    ['too-large', bytes(patched(sample('png_rgb.png').bytes, 16, be32(1e6)), zeros(2 * MiB))],
  ])('refuses as %s by the first chunk, however large', async (code, first) => {
    function* failing() {
      yield first;
      yield first;
      throw new Error('Read too far');
    }
    await expect(store(failing(), scratchFolder(), {allow: 'png', maxPixels: 1e6})).rejects.toMatchObject({code});
  });
});
