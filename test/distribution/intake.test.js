// examples/intake, started as its README says, on the install from git, in Chromium.
import {spawn} from 'node:child_process';
import {once} from 'node:events';
import {cpSync, mkdirSync, readFileSync, symlinkSync} from 'node:fs';
import {dirname, join} from 'node:path';
import {createInterface} from 'node:readline';
import sharp from 'sharp';
import {afterAll, beforeAll, describe, expect, inject, test} from 'vitest';
import {root} from '../support/samples.js';
import {startVisitor} from './stored-names/visitor.js';

const example = join(root, 'examples/intake');
const project = join(inject('installed').fromGit, 'intake');

const read = path => readFileSync(join(root, path));
const image = (format, width) =>
  sharp({create: {width, height: 10, channels: 3, background: 'teal'}})
    [format]()
    .toBuffer();
const padded = (bytes, size) => Buffer.concat([bytes], size);
const [png, jpg, narrow] = await Promise.all([image('png', 600), image('jpeg', 800), image('png', 599)]);
const pdf = read('samples/office/pdf_writer.pdf');
const html = Buffer.from('<!DOCTYPE html><html><script>self.scriptHasRun = true</script></html>');

const REFUSED = [
  ['schmal.png', narrow, 'Das Bild muss mindestens 600 Pixel breit sein.'],
  ['groß.jpg', padded(jpg, 5e6 + 1), 'Die Datei ist größer als 5 MB.'],
  ['geheim.pdf', read('packages/traits/test/pdf/samples/locked-r6.pdf'), 'Die Datei ist mit einem Passwort geschützt.'],
  ['halb.pdf', pdf.subarray(0, pdf.length >> 1), 'Die Datei ist unvollständig.'],
  ['bild.jpg', png, 'Die Endung .jpg passt nicht zum Inhalt der Datei.'],
  [
    'bewegt.gif',
    read('samples/image/gif_87a.gif'),
    'Dieses Dateiformat nehmen wir nicht an. Erlaubt sind JPG, PNG und PDF.',
  ],
  ['notiz.pdf', Buffer.from('Nur ein paar Worte.\n'), 'Das ist eine Textdatei. Erlaubt sind JPG, PNG und PDF.'],
  ['leer.pdf', Buffer.alloc(0), 'Die Datei ist leer.'],
];

let server;
let origin;
let visitor;

/** `filepeek` is found in the install above the copy, and the other packages in the workspace. */
function copyExample() {
  cpSync(example, project, {
    recursive: true,
    filter: path => !/^\/(?:node_modules|public\/dist)/.test(path.slice(example.length)),
  });
  const {dependencies} = JSON.parse(read('examples/intake/package.json'));
  for (const name of Object.keys(dependencies).filter(name => name !== 'filepeek')) {
    const link = join(project, 'node_modules', name);
    mkdirSync(dirname(link), {recursive: true});
    symlinkSync(join(example, 'node_modules', name), link);
  }
}

beforeAll(async () => {
  copyExample();
  const env = {
    ...process.env,
    PORT: '0',
    NODE_PATH: '',
    PATH: `${join(example, 'node_modules/.bin')}:${process.env.PATH}`,
  };
  server = spawn('npm', ['start'], {cwd: project, env, detached: true, stdio: ['ignore', 'pipe', 'inherit']});
  for await (const line of createInterface(server.stdout)) {
    origin = /http:\S+/.exec(line)?.[0];
    if (origin) break;
  }
  if (!origin) throw new Error('The intake did not start.');
  visitor = await startVisitor();
});

afterAll(async () => {
  await visitor?.stop();
  if (server?.exitCode !== null) return;
  // The whole group, since npm passes no signal on.
  process.kill(-server.pid);
  await once(server, 'exit');
});

describe('the page', () => {
  const row = () => visitor.page.locator('li[class]');

  async function choose(name, buffer) {
    await visitor.page.goto(origin);
    await visitor.page.setInputFiles('input', {name, buffer, mimeType: 'application/octet-stream'});
  }

  test('offers the allowed types', async () => {
    await visitor.page.goto(origin);
    const accept = await visitor.page.getAttribute('input', 'accept');
    expect(accept.split(',')).toEqual(expect.arrayContaining(['.jpg', '.jpeg', '.png', '.pdf', 'application/pdf']));
  });

  test('takes a dropped image, and shows it', async () => {
    const {page} = visitor;
    await page.goto(origin);
    const dataTransfer = await page.evaluateHandle(
      bytes => {
        const transfer = new DataTransfer();
        transfer.items.add(new File([Uint8Array.from(bytes)], 'Foto.JPEG', {type: 'image/jpeg'}));
        return transfer;
      },
      [...jpg],
    );
    await page.dispatchEvent('label', 'drop', {dataTransfer});
    expect(await row().locator('bdi').textContent()).toBe('Foto.jpg');
    await page.goto(origin + (await row().getByText('Ansehen').getAttribute('href')));
    expect(await page.evaluate(() => document.images[0].naturalWidth)).toBe(800);
  });

  test('takes a chosen PDF, and gives it back under its name', async () => {
    await choose('Счёт №5.pdf', pdf);
    const [download] = await Promise.all([visitor.page.waitForEvent('download'), row().getByText('Speichern').click()]);
    expect(download.suggestedFilename()).toBe('Счёт №5.pdf');
  });

  test.each(REFUSED)('refuses %s without sending it', async (name, bytes, message) => {
    await choose(name, bytes);
    expect(await row().locator('span').textContent()).toBe(message);
    const requests = await visitor.page.evaluate(() => performance.getEntriesByType('resource').map(({name}) => name));
    expect(requests.filter(url => url.includes('/uploads'))).toEqual([]);
  });

  test('writes a name as text', async () => {
    const name = '<img src=x onerror="self.scriptHasRun=true">.png';
    await choose(name, narrow);
    expect(await row().locator('bdi').textContent()).toBe(name);
    expect(await visitor.page.locator('img').count()).toBe(0);
  });
});

describe('the server, for a client that skips the page', () => {
  const post = (path, body) => fetch(origin + path, {method: 'POST', body});

  async function send(name, body) {
    const {id, putUrl} = await (await post('/uploads', JSON.stringify({name, size: body.length}))).json();
    expect((await fetch(putUrl, {method: 'PUT', body})).status).toBe(200);
    const response = await post(`/uploads/${id}/done`);
    return {id, putUrl, status: response.status, answer: await response.json()};
  }

  /** s3rver lists a bucket for anyone. */
  async function keysOf({id, putUrl}) {
    const listing = await (await fetch(new URL('/intake', putUrl))).text();
    return listing.match(new RegExp(`\\w+/${id}`, 'g')) ?? [];
  }

  test.each(REFUSED)('refuses %s and deletes it', async (name, bytes, message) => {
    const upload = await send(name, bytes);
    expect([upload.status, upload.answer]).toEqual([422, {message}]);
    expect(await keysOf(upload)).toEqual([]);
    expect((await fetch(`${origin}/files/${upload.id}`)).status).toBe(404);
  });

  test('says so if nothing was sent', async () => {
    const {id} = await (await post('/uploads', '{"name": "a.pdf", "size": 1}')).json();
    expect(await (await post(`/uploads/${id}/done`)).json()).toEqual({message: 'Die Datei ist nicht angekommen.'});
  });

  test('serves what it checked, though the PUT is repeated', async () => {
    const upload = await send('a.pdf', pdf);
    expect(await keysOf(upload)).toEqual([`files/${upload.id}`]);
    expect((await fetch(upload.putUrl, {method: 'PUT', body: padded(html, pdf.length)})).status).toBe(200);
    expect((await post(`/uploads/${upload.id}/done`)).status).toBe(404);
    const response = await fetch(origin + upload.answer.url);
    expect(response.headers.get('content-disposition')).toBe('inline; filename="a.pdf"');
    expect(Buffer.from(await response.arrayBuffer()).equals(pdf)).toBe(true);
  });

  test.each(['', '{"name": 1, "size": 1}', '{"name": "a.pdf", "size": 20000001}'])(
    'signs nothing for %j',
    async body => {
      expect((await post('/uploads', body)).status).toBe(400);
    },
  );
});
