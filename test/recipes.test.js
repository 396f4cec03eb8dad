import {once} from 'node:events';
import {readdirSync, readFileSync} from 'node:fs';
import {request} from 'node:http';
import {join} from 'node:path';
import {getRequestListener} from '@hono/node-server';
import {createGuard} from 'filepeek/guard';
import {describe, expect, test} from 'vitest';
import {createApp as createExpressApp} from '../examples/uploads/src/express.ts';
import {createApp as createFastifyApp} from '../examples/uploads/src/fastify.ts';
import {createHandler} from '../examples/uploads/src/fetch-handler.ts';
import {bytes, noise, padded} from './builders/bytes.js';
import {sample} from './support/samples.js';
import {serve} from './support/server.js';
import {scratchFolder} from './support/sources.js';

const guard = createGuard({allow: ['image/*'], maxSize: 2e6});
const png = length => padded(sample('png_rgb.png').bytes, length);

const asForm = (content, name) => ({
  headers: {'content-type': 'multipart/form-data; boundary=b'},
  body: bytes(
    Buffer.from(`--b\r\nContent-Disposition: form-data; name="file"; filename="${name}"\r\n\r\n`),
    content,
    '\r\n--b--\r\n',
  ),
});

describe.each([
  ['Express with multer', folder => createExpressApp(guard, folder), asForm],
  ['Fastify', async folder => (await createFastifyApp(guard, folder).ready()).routing, asForm],
  [
    'a fetch-style handler',
    folder => getRequestListener(createHandler(guard, folder), {overrideGlobalObjects: false}),
    body => ({body}),
  ],
])('%s', (_, createListener, encode) => {
  async function start(content, name) {
    const folder = scratchFolder();
    const origin = await serve(await createListener(folder));
    const {headers, body} = encode(content, name);
    const upload = request(`${origin}/upload?name=${encodeURIComponent(name)}`, {
      method: 'POST',
      headers: {...headers, 'content-length': body.length},
    });
    // A server may hang up once it has answered, while the body is still being sent.
    upload.on('socket', socket => socket.on('error', () => {}));
    return {folder, body, upload: upload.on('error', () => {})};
  }

  test('stores an image under a safe name', async () => {
    const {folder, body, upload} = await start(png(1.5e6), 'Été.PNG');
    const [response] = await once(upload.end(body), 'response');
    expect([response.statusCode, readdirSync(folder)]).toEqual([201, ['Été.png']]);
    expect(readFileSync(join(folder, 'Été.png')).equals(png(1.5e6))).toBe(true);
  });

  test.each([
    ['a program', 415, padded(sample('exe_console.exe').bytes, 20e6), 'a.png'],
    ['unknown bytes', 415, noise(100), 'a.png'],
    ['a wrong name', 415, png(1000), 'a.jpg'],
    ['too much', 413, png(20e6), 'a.png'],
  ])(
    'answers %s with %i, and leaves no file',
    async (_, status, content, name) => {
      const {folder, body, upload} = await start(content, name);
      const closed = new Promise(resolve => upload.on('close', resolve));
      const [response] = await once(upload.end(body), 'response');
      response.resume();
      await closed;
      expect([response.statusCode, readdirSync(folder)]).toEqual([status, []]);
    },
    10_000,
  );

  test('leaves no file when the client goes away', async () => {
    const {folder, body, upload} = await start(png(1e6), 'a.png');
    upload.write(body.subarray(0, 500_000));
    await expect.poll(() => readdirSync(folder), {timeout: 10_000}).toHaveLength(1);
    upload.destroy();
    await expect.poll(() => readdirSync(folder), {timeout: 10_000}).toEqual([]);
  });
});
