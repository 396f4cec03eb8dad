// Every TypeScript sample in the docs is type-checked. One with `//=>` comments is also run, and must print them.
import {spawnSync} from 'node:child_process';
import {existsSync, mkdirSync, readFileSync, rmSync, writeFileSync} from 'node:fs';
import {dirname, join} from 'node:path';
import {afterAll, beforeAll, expect, test} from 'vitest';
import {pages, snippets, statedOutput, writeReadersFiles} from '../support/docs.js';
import {root} from '../support/samples.js';

const FENCED = /^```.*?^```/gms;

// Inside this package, so that imports resolve as they do for a user.
const folder = join(root, 'test/dist/snippets');
const project = join(root, 'test/dist/project');
let compilation;

beforeAll(() => {
  writeReadersFiles(project);
  mkdirSync(folder, {recursive: true});
  for (const {name, code} of snippets) writeFileSync(join(folder, `${name}.ts`), code);
  const config = {extends: join(root, 'tsconfig.base.json'), compilerOptions: {rootDir: '.'}, include: ['*.ts']};
  writeFileSync(join(folder, 'tsconfig.json'), JSON.stringify(config));
  compilation = spawnSync(process.execPath, [join(root, 'node_modules/typescript/bin/tsc'), '-p', folder], {
    encoding: 'utf8',
  });
});

afterAll(() => rmSync(dirname(folder), {recursive: true}));

test('the samples type-check', () => {
  expect(snippets.length).toBeGreaterThan(10);
  expect([compilation.stdout, compilation.status]).toEqual(['', 0]);
});

test.each(snippets.filter(({code}) => code.includes('//=>')))('$name prints what it says', ({name, code}) => {
  const {stdout, stderr} = spawnSync(process.execPath, [join(folder, `${name}.js`)], {
    cwd: project,
    encoding: 'utf8',
    env: {...process.env, FORCE_COLOR: '0'},
  });
  expect(stdout + stderr).toBe(statedOutput(code));
});

test('links lead to files that exist', () => {
  const links = pages.flatMap(({page, text}) =>
    [...text.matchAll(/\]\(([^)#:]+)(?:#[\w-]+)?\)/g)].map(([, link]) => join(dirname(page), link)),
  );
  expect(links.filter(link => !existsSync(join(root, link)))).toEqual([]);
});

test("the README's first example runs as JavaScript, and needs no file", () => {
  const {code} = snippets.find(({name}) => name === 'README-md-0');
  const empty = join(root, 'test/dist/empty');
  mkdirSync(empty);
  writeFileSync(join(empty, 'example.mjs'), code);
  const {stdout, stderr} = spawnSync(process.execPath, ['example.mjs'], {cwd: empty, encoding: 'utf8'});
  expect(stdout + stderr).toBe('svg image/svg+xml\n');
});

test("no page's code cites samples/, but for the commands of a clone", () => {
  const citing = pages.flatMap(({page, text}) =>
    [...text.matchAll(FENCED)]
      .flatMap(([block]) => block.split('\n'))
      .filter(line => line.includes('samples/') && !line.startsWith('pnpm '))
      .map(line => `${page}: ${line}`),
  );
  expect(citing).toEqual([]);
});

const headingsOf = text => [...text.replace(FENCED, '').matchAll(/^#+ (.+)/gm)].map(([, heading]) => heading);

/** As GitHub makes it. */
const anchorOf = heading =>
  heading
    .toLowerCase()
    .replace(/[^\w -]/g, '')
    .replaceAll(' ', '-');

test('links lead to headings that exist', () => {
  const broken = pages.flatMap(({page, text}) =>
    [...text.matchAll(/\]\(([^)#:]*)#([\w-]+)\)/g)]
      .filter(([, file, anchor]) => {
        const target = file ? join(root, dirname(page), file) : join(root, page);
        return !existsSync(target) || !headingsOf(readFileSync(target, 'utf8')).map(anchorOf).includes(anchor);
      })
      .map(([, file, anchor]) => `${page}: ${file}#${anchor}`),
  );
  expect(broken).toEqual([]);
});

/** The names in the code spans and the examples of a page of the manual. `a.b` counts as itself, and as `a`. */
function namesOn(file) {
  const text = readFileSync(join(root, 'docs', file), 'utf8');
  const code = [...(text.match(FENCED) ?? []), ...text.replace(FENCED, '').match(/`[^`]+`/g)].join(' ');
  return new Set([...code.match(/\w+\.\w+/g), ...code.match(/(?<![.\w])\w+/g)]);
}

const DOCUMENTED_ELSEWHERE = {
  defineFormat: 'writing-detectors.md',
  sharedCheck: 'writing-detectors.md',
  keyedCheck: 'writing-detectors.md',
  defineTrait: 'traits.md',
  GuardError: 'guard.md',
};

const membersOf = (owner, object) => Object.keys(object).map(name => `${owner}.${name}`);

// A name must be on the page of its own subject: a passing mention elsewhere does not document it.
test.each([
  ['filepeek', 'api.md', ({fileType}) => membersOf('engine', fileType)],
  ['filepeek/guard', 'guard.md', ({createGuard}) => membersOf('guard', createGuard({}))],
  ['filepeek/download', 'download.md', () => ['download.promise']],
  ['filepeek/testing', 'writing-detectors.md', () => []],
])('each export of %s is documented in %s', async (entry, home, members) => {
  const module = await import(entry);
  const names = [...Object.keys(module), ...members(module)];
  expect(names.length).toBeGreaterThan(1);
  expect(names.filter(name => !namesOn(DOCUMENTED_ELSEWHERE[name] ?? home).has(name))).toEqual([]);
});

test('the API page names each type of the core', async () => {
  const [, list] = /^# exports (.+)/m.exec(readFileSync(join(root, 'api/core.txt'), 'utf8'));
  const values = await import('filepeek/core');
  const documented = namesOn('api.md');
  expect(list.split(', ').filter(name => !(name in values || documented.has(name)))).toEqual([]);
});
