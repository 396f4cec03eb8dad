import {execFileSync} from 'node:child_process';
import {once} from 'node:events';
import {readdirSync, readFileSync, symlinkSync} from 'node:fs';
import {join} from 'node:path';
import {text} from 'node:stream/consumers';
import {expect, test} from 'vitest';
import {root, sample} from '../../../test/support/samples.js';
import {serve, withRanges} from '../../../test/support/server.js';
import {scratchFolder} from '../../../test/support/sources.js';
import {folderWith, run, start} from './command.js';

const png = sample('png_rgb.png').bytes;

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
  [
    '-b --traits a.png noise',
    0,
    'PNG image (png, image/png) width=16 height=16 animated=false orientation=1\nunknown\n',
  ],
  ['-b --extension --allow yaml c.yaml', 0, 'txt\n'],
  [
    '-b --allow image/*,pdf a.png sub/t.csv',
    1,
    'PNG image (png, image/png)\nnot-allowed: Found CSV table (csv, text/csv), expected image/*, pdf.\n',
  ],
  ['-b --extension missing a.png', 2, 'png\n'],
  ['--allow nothing a.png', 2, ''],
  ['-bi a.png sub/t.csv', 0, 'image/png; charset=binary\ntext/csv; charset=us-ascii\n'],
  ['-b --mime-type --deny png a.png sub/t.csv', 1, 'image/png (refused: not-allowed)\ntext/csv\n'],
  ['--extension --mismatch lie.jpg', 1, 'lie.jpg: png (refused: mismatch)\n'],
  ['--summary a.png lie.jpg noise empty', 0, '2 PNG image (png, image/png)\n1 empty\n1 unknown\n'],
  ['--summary --extension -r .', 0, '3 txt\n2 ???\n2 png\n1 csv\n'],
  [`--summary --mime-type noise ${'a.png '.repeat(10)}`, 0, '10 image/png\n 1 application/octet-stream\n'],
  ['--summary -i a.png', 0, '1 image/png; charset=binary\n'],
  ['--summary -r --mismatch .', 1, '1 PNG image (png, image/png) (refused: mismatch)\n'],
  ['--summary --mismatch a.png', 0, ''],
  ['--summary --extension --allow csv a.png lie.jpg sub/t.csv', 1, '2 png (refused: not-allowed)\n1 csv\n'],
  [
    '--summary --json --deny png a.png lie.jpg sub missing',
    2,
    '{"count":2,"ext":"png","mime":"image/png","name":"PNG image","code":"not-allowed"}\n' +
      '{"count":1,"ext":null,"mime":"inode/directory","name":"directory"}\n',
  ],
  ['--summary --traits a.png', 2, ''],
  ['--summary -0 a.png', 2, ''],
  ['get http://127.0.0.1/ --summary', 2, ''],
  ['--timeout soon a.png', 2, ''],
  ['get http://127.0.0.1/ --max-size big', 2, ''],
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
  ['-bk', 'unknown option -k'],
  ['--wrong=1', 'unknown option --wrong'],
  ['--allow', '--allow needs a value'],
  ['--json=1', '--json takes no value'],
])('%s gets a message of one line', async (flag, message) => {
  expect(await run(root, [flag])).toEqual({code: 2, out: '', err: `filepeek: ${message}. See filepeek --help\n`});
});

test('-L follows links in directories, but not in a circle', async () => {
  const folder = folderWith({'a.png': png});
  symlinkSync('a.png', join(folder, 'link'));
  symlinkSync('.', join(folder, 'loop'));
  expect((await run(folder, ['-rLb', '--mime-type', '.'])).out).toBe('image/png\nimage/png\ninode/directory\n');
});

test.runIf(process.platform === 'linux')('reads a file that states size 0', async () => {
  expect((await run(root, ['-bi', '/proc/version'])).out).toBe('text/plain; charset=us-ascii\n');
});

test('--charsets and --languages add the guesses about text', async () => {
  const folder = folderWith({
    ru: Buffer.from(
      'cff0e8e2e5f22c20ece8f02120ddf2ee20eff0eef1f2eee920f2e5eaf1f220ede020f0f3f1f1eaeeec20ffe7fbeae52e0a',
      'hex',
    ),
    go: 'package main\n\nimport "fmt"\n\nfunc main() {\n\tname := "you"\n\tfmt.Println(name)\n}\n',
  });
  const answers = async (...flags) => (await run(folder, ['-b', ...flags, 'ru', 'go'])).out;
  expect(await answers('--extension')).toBe('txt\ntxt\n');
  expect(await answers('--extension', '--languages')).toBe('txt\ngo\n');
  expect(await answers('--mime-encoding', '--charsets')).toBe('windows-1251\nus-ascii\n');
});
