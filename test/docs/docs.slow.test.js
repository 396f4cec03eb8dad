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

const reference = pages.find(({page}) => page === 'docs/api.md').text;

test('each function of the API has a heading, with a signature and an example', async () => {
  const modules = await Promise.all([
    import('filepeek'),
    import('filepeek/guard'),
    import('filepeek/download'),
    import('@filepeek/core/testing'),
  ]);
  const [{fileType}, {createGuard}] = modules;
  const names = [
    ...modules.flatMap(Object.keys).map(name => (name === 'FileType' ? 'FileType.create' : name)),
    ...Object.keys(fileType).map(name => `engine.${name}`),
    ...Object.keys(createGuard({})).map(name => `guard.${name}`),
  ];
  const sections = reference.split(/^#+ /m).filter(section => section.includes('\n```ts\n'));
  const isDocumented = name => sections.some(section => section.startsWith(`\`${name}\`\n\n\`\`\`text\n`));
  expect(names.filter(name => !isDocumented(name))).toEqual([]);
});

test('the API page names each export of the core, types included', () => {
  const [, list] = /^# exports (.+)/m.exec(readFileSync(join(root, 'api/core.txt'), 'utf8'));
  expect(list.split(', ').filter(name => !reference.includes(`\`${name}\``))).toEqual([]);
});
