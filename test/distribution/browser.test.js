import {copyFileSync, readFileSync, truncateSync} from 'node:fs';
import {join} from 'node:path';
import {pathToFileURL} from 'node:url';
import {buildSync} from 'esbuild';
import {chromium} from 'playwright-core';
import {afterAll, beforeAll, describe, expect, inject, test} from 'vitest';
import {root, sample} from '../support/samples.js';
import {serve} from '../support/server.js';
import {scratchFolder} from '../support/sources.js';
import {INSTALLS, PORTABLE_ENTRIES} from './installs.js';
import {JOB, JOB_OUTPUT} from './job.js';
import {run, writeFiles} from './shell.js';

const {tools} = inject('installed');
let browser;

beforeAll(async () => {
  const executablePath =
    process.env.CHROMIUM ?? run(root, 'sh', '-c', 'command -v chromium || command -v google-chrome');
  browser = await chromium.launch({executablePath, args: ['--disable-quic']});
});

afterAll(() => browser?.close());

const EVERY_ENTRY = `${PORTABLE_ENTRIES.map((entry, index) => `import * as entry${index} from '${entry}';`).join('\n')}
  globalThis.entries = {${PORTABLE_ENTRIES.map((entry, index) => `'${entry}': entry${index}`)}};`;

/** Each bundles `main.js` into `<its name>/main.js`, as it does by default: without polyfills. */
const BUNDLERS = {
  esbuild: project =>
    buildSync({absWorkingDir: project, entryPoints: ['main.js'], bundle: true, format: 'esm', outdir: 'esbuild'}),
  vite(project) {
    const build = {outDir: 'vite', rollupOptions: {input: 'main.js', output: {entryFileNames: 'main.js'}}};
    writeFiles(project, {'vite.config.mjs': `export default ${JSON.stringify({build})};`});
    // Vite only warns of a module of Node's, and puts an empty one in its place.
    const output = run(project, 'sh', '-c', `node "${join(tools, 'vite/bin/vite.js')}" build 2>&1`);
    expect(output).not.toContain('externalized');
  },
  webpack(project) {
    const output = {path: join(project, 'webpack'), publicPath: '/'};
    const config = {
      mode: 'production',
      entry: './main.js',
      output,
      performance: false,
      optimization: {minimize: false},
    };
    const build = `require(${JSON.stringify(join(tools, 'webpack'))})(${JSON.stringify(config)}, (error, stats) => console.log(error ?? stats.toString('errors-warnings')))`;
    expect(run(project, 'node', '-e', build)).toBe('webpack compiled successfully');
  },
};

/** An empty page, on a server that has the folder's scripts. */
async function pageWith(folder) {
  const origin = await serve(({url}, response) => {
    if (url.endsWith('.js')) response.setHeader('content-type', 'text/javascript').end(readFileSync(join(folder, url)));
    else response.setHeader('content-type', 'text/html').end();
  });
  const page = await browser.newPage();
  await page.goto(origin);
  return page;
}

const NODE_ONLY_CODE = /["']node:|\bBuffer\b\./;
/** jschardet uses `Buffer` where there is one. The page below runs it without. */
const GUARDED_BUFFER = /typeof Buffer ?< ?["'`]u["'`] ?\? ?new Uint8Array\(Buffer\./g;
const RUN_JOB = `async ({fileType, plainText}) => [await ${JOB}, 'fromFile' in fileType]`;

describe.each(INSTALLS)('installed from %s', (_, installed) => {
  test.each(Object.keys(BUNDLERS))('Chromium runs every portable entry, bundled by %s', async bundler => {
    const project = writeFiles(join(installed, 'browser'), {'main.js': EVERY_ENTRY, 'package.json': {private: true}});
    BUNDLERS[bundler](project);
    const bundled = readFileSync(join(project, bundler, 'main.js'), 'utf8').replace(GUARDED_BUFFER, '');
    expect(NODE_ONLY_CODE.exec(bundled)?.[0]).toBeUndefined();
    const page = await pageWith(join(project, bundler));
    await page.evaluate(`import('/main.js').then(() => {})`);
    expect(await page.evaluate(`(${RUN_JOB})(entries.filepeek)`)).toEqual([JOB_OUTPUT, false]);
    const answers = await page.evaluate(
      async bytes => {
        const file = new File([Uint8Array.from(bytes)], 'a.png');
        const fileType = entries['filepeek/core'].FileType.create([entries['filepeek/image'].png]);
        const russian = Uint8Array.from('Это простой текст на русском языке', each =>
          each > 'z' ? each.charCodeAt(0) - 0x350 : 32,
        );
        const {plainText} = entries['filepeek/charsets'];
        return [
          entries['filepeek/core'].FileType.create(plainText).fromBufferSync(russian).charset,
          (await entries['filepeek/guard/core'].createGuard({fileType}).check(file)).ok,
          (await entries['filepeek/guard'].createGuard({maxPixels: 1}).check(file)).ok,
          (await entries['filepeek/common'].fileType.fromBlob(file)).ext,
          (await entries['filepeek/file-type'].fileTypeFromBlob(file)).ext,
        ];
      },
      [...sample('png_rgb.png').bytes],
    );
    expect(answers).toEqual(['windows-1251', true, false, 'png', 'png']);
  });

  test('Chromium runs the job from the single file', async () => {
    const folder = join(installed, 'node_modules/filepeek/dist');
    expect(readFileSync(join(folder, 'filepeek.min.js'), 'utf8')).not.toMatch(NODE_ONLY_CODE);
    const page = await pageWith(folder);
    expect(await page.evaluate(`import('/filepeek.min.js').then(${RUN_JOB})`)).toEqual([JOB_OUTPUT, false]);
  });
});

async function openPlayground() {
  const page = await browser.newPage({viewport: {width: 880, height: 400}, deviceScaleFactor: 1.5});
  await page.goto(pathToFileURL(join(root, 'examples/playground/index.html')).href);
  const requests = [];
  page.on('request', request => requests.push(request.url()));
  const pick = async files => {
    await page.setInputFiles('#picker', files);
    await page.waitForFunction(count => document.querySelectorAll('.cost:not(:empty)').length === count, files.length);
    return page.locator('.card').allInnerTexts();
  };
  return {page, pick, requests};
}

test('the playground shows what each file is, and who lied', async () => {
  const {page, requests} = await openPlayground();
  for (const name of ['budget.xls', 'invoice.pdf', 'holiday.jpg']) await page.getByRole('button', {name}).click();
  await page.waitForFunction(() => document.querySelectorAll('.cost:not(:empty)').length === 3);
  const [photo, invoice, sheet] = await page.locator('.card').allInnerTexts();
  expect(photo).toMatch(/holiday\.jpg.*ms.*image\/heic.*Named \.jpg, but is HEIC.*66 74 79 70/s);
  expect(invoice).toMatch(/Named \.pdf, but is DOCM.*built on zip.*Can run code/s);
  expect(photo).toMatch(/\d+ × \d+ pixels/);
  expect(sheet).toMatch(/The name fits/);
  expect(requests).toEqual([]);
  if (process.env.UPDATE_SCREENSHOT) await page.screenshot({path: join(root, 'docs/playground.png'), fullPage: true});
});

test('the playground names an encoding and a language', async () => {
  const {page} = await openPlayground();
  for (const name of ['snippet', 'klienci.csv']) await page.getByRole('button', {name}).click();
  await page.waitForFunction(() => document.querySelectorAll('.cost:not(:empty)').length === 2);
  const [table, script] = await page.locator('.card').allInnerTexts();
  expect([table, script]).toEqual([expect.stringContaining('charset=windows-1250'), expect.stringContaining('Python')]);
});

test('the playground takes a dropped file, and shows its name as text', async () => {
  const {page} = await openPlayground();
  await page.evaluate(() => {
    const dataTransfer = new DataTransfer();
    dataTransfer.items.add(new File(['a,b\n1,2\n'], '<img src=x onerror=alert(1)>\u202egnp.csv'));
    document.body.dispatchEvent(new DragEvent('drop', {dataTransfer, bubbles: true}));
  });
  await page.getByText('text/csv').waitFor();
  expect(await page.locator('h2').innerText()).toBe('<img src=x onerror=alert(1)>\\u202egnp.csv');
  expect(await page.locator('img').count()).toBe(0);
});

test('the playground does not read a large file whole', async () => {
  const {page, pick} = await openPlayground();
  const path = join(scratchFolder(), 'large.png');
  copyFileSync(sample('png_rgb.png').path, path);
  truncateSync(path, 8e9);
  await page.evaluate(() => {
    const {arrayBuffer} = Blob.prototype;
    window.bytesRead = 0;
    Blob.prototype.arrayBuffer = function () {
      window.bytesRead += this.size;
      return arrayBuffer.call(this);
    };
  });
  expect((await pick([path]))[0]).toMatch(/8 GB.*image\/png/s);
  expect(await page.evaluate(() => window.bytesRead)).toBeLessThan(65_536);
});
