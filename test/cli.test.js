import {execFileSync, spawn} from 'node:child_process';
import {once} from 'node:events';
import {mkdirSync, readdirSync, readFileSync, symlinkSync, writeFileSync} from 'node:fs';
import {dirname, join} from 'node:path';
import {text} from 'node:stream/consumers';
import {expect, test} from 'vitest';
import {padded} from './builders/bytes.js';
import {root, sample} from './support/samples.js';
import {serve, withRanges} from './support/server.js';
import {scratchFolder} from './support/sources.js';

const png = sample('png_rgb.png').bytes;
const start = (cwd, args) => spawn(process.execPath, [join(root, 'packages/filepeek/dist/bin.js'), ...args], {cwd});

function folderWith(files) {
  const folder = scratchFolder();
  for (const [name, content] of Object.entries(files)) {
    mkdirSync(dirname(join(folder, name)), {recursive: true});
    writeFileSync(join(folder, name), content);
  }
  return folder;
}

async function run(cwd, args, input) {
  const child = start(cwd, args);
  child.stdin.end(input);
  const [out, err, [code]] = await Promise.all([text(child.stdout), text(child.stderr), once(child, 'close')]);
  return {out, err, code};
}

const FILES = {
  'a.png': png,
  'lie.jpg': png,
  'sub/t.csv': 'a,b\n1,2\n',
  'types.mts': 'export {};',
  'page.html': '{% extends base %}',
  'c.yaml': 'a: 1',
  empty: '',
  noise: '\0\x01\x02',
};

test.each([
  [
    'a.png sub/t.csv empty noise sub',
    0,
    'a.png: PNG image (png, image/png)\nsub/t.csv: CSV table (csv, text/csv, utf-8)\nempty: empty\nnoise: unknown\nsub: directory\n',
  ],
  ['--mime-type a.png noise empty', 0, 'a.png: image/png\nnoise: application/octet-stream\nempty: inode/x-empty\n'],
  ['--brief --extension lie.jpg noise', 0, 'png\n???\n'],
  ['-r --mismatch .', 1, './lie.jpg: mismatch: Found PNG image (png, image/png), but its name ends in .jpg.\n'],
  ['--mismatch a.png noise types.mts page.html', 0, ''],
  ['--mismatch sub', 2, ''],
  ['-b --extension --allow yaml c.yaml', 0, 'txt\n'],
  [
    '-b --allow image/*,pdf a.png sub/t.csv',
    1,
    'PNG image (png, image/png)\nnot-allowed: Found CSV table (csv, text/csv), expected image/*, pdf.\n',
  ],
  ['-b --extension missing a.png', 2, 'png\n'],
  ['--allow nothing a.png', 2, ''],
  ['--wrong', 2, ''],
  ['', 2, ''],
])('filepeek %s', async (line, code, out) => {
  const result = await run(folderWith(FILES), line.split(' ').filter(Boolean));
  expect([result.out, result.code, result.err !== '']).toEqual([out, code, code === 2]);
});

test('prints its help, version and formats', async () => {
  const {version} = JSON.parse(readFileSync(join(root, 'packages/filepeek/package.json'), 'utf8'));
  expect((await run(root, ['--version'])).out).toBe(`${version}\n`);
  const help = (await run(root, ['--help'])).out;
  expect(readFileSync(join(root, 'docs/cli.md'), 'utf8')).toContain(help);
  expect((await run(root, ['--list'])).out).toMatch(/^docx +application\/vnd\S+ Word document$/m);
});

test('escapes control characters in names, in text and in JSON', async () => {
  const name = 'a\x1b[2J\n\x9b\u202e';
  const folder = folderWith({[name]: png});
  expect((await run(folder, ['--extension', name])).out).toBe('a\\u001b[2J\\u000a\\u009b\\u202e: png\n');
  const {out, err} = await run(folder, ['--json', name, `${name}x`]);
  expect((out + err).replaceAll('\n', '')).toMatch(/^[ -~]+$/);
  expect(
    out
      .trim()
      .split('\n')
      .map(line => JSON.parse(line)),
  ).toMatchObject([{path: name, ext: 'png'}, {error: expect.stringContaining('ENOENT')}]);
});

test('is not trapped by symbolic links or a FIFO', async () => {
  const folder = folderWith({'a.png': png});
  symlinkSync('.', join(folder, 'loop'));
  execFileSync('mkfifo', [join(folder, 'pipe')]);
  expect(await run(folder, ['-rb', '--mime-type', 'loop'])).toEqual({
    out: 'image/png\ninode/symlink\ninode/fifo\n',
    err: '',
    code: 0,
  });
});

test('ends quietly when its reader goes', async () => {
  const child = start(root, ['-r', 'samples', 'samples', 'samples', 'samples']);
  child.stdout.destroy();
  expect(await Promise.all([text(child.stderr), once(child, 'close')])).toEqual(['', [0, null]]);
});

test('reads standard input and URLs', async () => {
  const origin = await serve(withRanges(png));
  expect((await run(root, ['--extension', '-', `${origin}/a?token=secret`], png)).out).toBe(
    `-: png\n${origin}/a: png\n`,
  );
});

test('loads detectors', async () => {
  const folder = folderWith({
    'named.mjs': `import {defineFormat} from '${join(root, 'packages/core/dist/index.js')}';
      export const helper = () => { throw new Error('no detector'); };
      export const save = defineFormat({ext: 'sav2', mime: 'a/b', name: 'Save', kind: 'data', magic: 'SAV2'});`,
    'plug-in.cjs': "module.exports = {id: 'any', detect: async () => ({ext: 'any', mime: 'a/c'})};",
    a: 'SAV2',
    b: png,
  });
  expect(
    (await run(folder, ['-b', '--extension', '--detector', 'named.mjs', '--detector', './plug-in.cjs', 'a', 'b'])).out,
  ).toBe('sav2\nany\n');
});

test('get downloads what is allowed, and nothing else', async () => {
  const [origin, folder] = [await serve(withRanges(png)), scratchFolder()];
  expect(await run(folder, ['get', origin, '--allow', 'pdf', '-o', 'a'])).toMatchObject({
    code: 1,
    err: expect.stringContaining('not-allowed'),
  });
  expect(await run(folder, ['get', origin, '--allow', 'image/*', '-o', 'a'])).toEqual({
    code: 0,
    err: '',
    out: `a: image/png, ${png.length} bytes\n`,
  });
  expect((await run(folder, ['get', origin, '-o', 'a'])).code).toBe(2);
  expect(readdirSync(folder)).toEqual(['a']);
});

test.each([
  ['README.md', '# Title', 'README.md'],
  ['app.js', 'run();', 'app.js'],
  ['Makefile', 'all: build', 'Makefile'],
  ['logo.jpg', png, 'logo.png'],
  ['', png, 'file.png'],
])("get keeps the server's name %s unless the bytes contradict it", async (name, content, saved) => {
  const folder = scratchFolder();
  await run(folder, ['get', `${await serve((_, response) => response.end(content))}/${name}`]);
  expect(readdirSync(folder)).toEqual([saved]);
});

test('get leaves no partial file when it is interrupted', async () => {
  const folder = scratchFolder();
  const child = start(folder, ['get', await serve((_, response) => response.write(padded(png, 50_000)))]);
  await expect.poll(() => readdirSync(folder), {timeout: 20_000}).toHaveLength(1);
  child.kill('SIGINT');
  expect([await once(child, 'close'), readdirSync(folder)]).toEqual([[2, null], []]);
});
