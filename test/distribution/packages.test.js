import {cpSync, existsSync, readFileSync} from 'node:fs';
import {basename, join} from 'node:path';
import {describe, expect, inject, test} from 'vitest';
import {root, sample} from '../support/samples.js';
import {ENTRIES, INSTALLS} from './installs.js';
import {SERVER_OUTPUT, SERVER_PROGRAMS} from './job.js';
import {npmInstall, run, typeCheck, writeFiles} from './shell.js';

const {folder, tarballs, consumer, fromGit, gitUrl, tools} = inject('installed');
const xls = sample('xls_calc.xls').path;

describe.each(tarballs.map(tarball => [basename(tarball), tarball]))('%s', (_, tarball) => {
  test('passes publint and attw, and has a README and a licence', () => {
    run(folder, 'node', join(tools, 'publint/src/cli.js'), 'run', '--strict', tarball);
    run(
      folder,
      'node',
      join(tools, '@arethetypeswrong/cli/dist/index.js'),
      tarball,
      '--no-definitely-typed',
      '--exclude-entrypoints',
      'browser',
    );
    expect(run(folder, 'tar', '-tf', tarball).split('\n')).toEqual(
      expect.arrayContaining(['package/README.md', 'package/LICENSE']),
    );
  });
});

const TYPED_PROGRAM = `
import {defineFormat, FileType, fileType, plainText, type Token, type Tokenizer} from 'filepeek';
import {type FileTypeResult, fileTypeFromBlob, fileTypeStream} from 'filepeek/file-type';
import {createGuard} from 'filepeek/guard';
import {traits, width} from 'filepeek/traits';
import {zipHasAll} from 'filepeek/zip';
import {checkConformance} from 'filepeek/testing';
// @ts-expect-error neither is any
checkConformance(zipHasAll(1), []);
export const name: Promise<string> = createGuard({allow: ['png']}).check(new Blob([])).then(verdict => verdict.ok ? verdict.safeName : verdict.code);
const parent = defineFormat({ext: 'a', mime: 'x/a', name: 'A', kind: 'data', magic: 'A'});
const child = defineFormat({ext: 'b', mime: 'x/b', name: 'B', kind: 'data', parent, *check(_head, probe) { return (yield* probe.peek(1, 1))[0] === 1; }});
const bytes = new Uint8Array();
export const ext: 'a' | 'b' | undefined = FileType.create([[child]]).fromBufferSync(bytes)?.ext;
// @ts-expect-error a parent can be reported too
export const onlyChild: 'b' | undefined = FileType.create([child]).fromBufferSync(bytes)?.ext;
export const foreign: Promise<{ext: 'c'} | undefined> = FileType.create({matchers: [async tokenizer => tokenizer.position ? undefined : {ext: 'c', mime: 'x/c'} as const]}).fromBuffer(bytes);
// @ts-expect-error csv needs plainText
fileType.fromBufferSync(bytes)?.ext === 'csv';
fileType.append(plainText).fromBufferSync(bytes)?.ext === 'csv';
// The shapes that Token and Tokenizer had before they were strtok3's types.
interface OwnToken<T> { readonly len: number; get(bytes: Uint8Array, offset: number): T }
type Read = (buffer: Uint8Array, options?: {length?: number; position?: number; mayBeLess?: boolean}) => Promise<number>;
interface OwnTokenizer {
  readonly fileInfo: {size?: number}; readonly position: number; peekBuffer: Read; readBuffer: Read;
  peekToken<T>(token: OwnToken<T>, position?: number | null): Promise<T>; readToken<T>(token: OwnToken<T>, position?: number): Promise<T>;
  peekNumber(token: OwnToken<number>): Promise<number>; readNumber(token: OwnToken<number>): Promise<number>;
  ignore(length: number): Promise<number>; close(): Promise<void>; abort(): Promise<void>; supportsRandomAccess(): boolean;
}
export const shapes = (own: OwnTokenizer, ours: Tokenizer, token: OwnToken<1>): [Tokenizer, OwnTokenizer, Token<1>] => [own, ours, token];
// @ts-expect-error the type is not any
export const notAny: Tokenizer = 1;
FileType.create(tokenizer => { tokenizer.position = 1; tokenizer.setPosition(2); });
const withTraits = fileType.append(traits).append(plainText);
export const locked: boolean | null | undefined = withTraits.fromBufferSync(bytes)?.traits.needsPassword;
export const pixels: number | null | undefined = FileType.create([child, width]).fromBufferSync(bytes)?.traits.width;
// @ts-expect-error only the traits of the engine
FileType.create([child, width]).fromBufferSync(bytes)?.traits.height;
export const generalWithTraits: FileType = withTraits;
export const general: FileType = fileType;
export const peeked: Promise<ReadableStream<Uint8Array>> = fileType.peekStream(new Blob([]).stream());
export const dropIn: [Promise<FileTypeResult | undefined>, Promise<ReadableStream>] = [fileTypeFromBlob(new Blob([])), fileTypeStream(new Blob([]).stream())];
`;

describe.each(INSTALLS)('installed from %s', (_, project) => {
  test('the main job runs by import, by require and by the command', () => {
    writeFiles(project, SERVER_PROGRAMS);
    for (const program of Object.keys(SERVER_PROGRAMS)) expect(run(project, 'node', program, xls)).toBe(SERVER_OUTPUT);
    expect(run(project, join(project, 'node_modules/.bin/filepeek'), xls)).toContain('application/vnd.ms-excel');
  });

  test("the core and the guard without an engine are Node's, which read files", () => {
    const program = `import {FileType} from 'filepeek/core'; import {createGuard} from 'filepeek/guard/core';
      import {office} from 'filepeek/office';
      console.log((await createGuard({fileType: FileType.create(office)}).check(process.argv[1])).type.ext);`;
    expect(run(project, 'node', '--input-type=module', '-e', program, xls)).toBe('xls');
  });

  test('a stack trace names our functions, and the single file is where the docs say', () => {
    const program = `import {fileType} from 'filepeek'; try { fileType.fromBufferSync(1); } catch (error) { console.log(error.stack); }`;
    expect(run(project, 'node', '--input-type=module', '-e', program)).toMatch(/at toBytes .*at \S*fromBufferSync /s);
    expect(existsSync(join(project, 'node_modules/filepeek/dist/filepeek.min.js'))).toBe(true);
    run(project, 'node', '--input-type=module', '-e', `import {fileType} from 'filepeek/browser';`);
  });

  test.each(['node16', 'commonjs', 'esnext'])('the types hold under module %s', module => {
    expect(typeCheck(project, tools, module, TYPED_PROGRAM)).toBe('');
  });
});

test.each([
  ['the tarballs', () => consumer],
  ['a git URL under three names', installUnderThreeNames],
])('beside %s, the example detector package works and passes the conformance kit', (_, install) => {
  const project = install();
  const example = packExample();
  // Unpacked and not installed, which would build the git dependencies again.
  const target = writeFiles(join(project, 'node_modules/filepeek-detectors-example'), {'package.json': {}});
  run(target, 'tar', '-xf', example, '--strip-components=1');
  const [, usage] = /```js\n(.*?)```/s.exec(readFileSync(join(target, 'README.md'), 'utf8'));
  const kit = `import {checkConformance} from '@filepeek/core/testing';
      console.log((await checkConformance(game[0], [{id: 'sav2', bytes: Buffer.from('SAV2\\0\\x01')}], {after: fileType})).length);`;
  expect(run(writeFiles(project, {'use.mjs': usage + kit}), 'node', 'use.mjs')).toBe('Saved game\n0');
  const typed = TYPED_PROGRAM.replace('filepeek/zip', '@filepeek/containers/zip').replace(
    'filepeek/testing',
    '@filepeek/core/testing',
  );
  for (const module of ['node16', 'commonjs', 'esnext']) expect(typeCheck(project, tools, module, typed)).toBe('');
});

function installUnderThreeNames() {
  const project = writeFiles(join(folder, 'three-names'), {'package.json': {private: true}});
  npmInstall(project, ...['filepeek', '@filepeek/core', '@filepeek/containers'].map(name => `${name}@${gitUrl}`));
  return project;
}

test('every subpath has the same exports in both installs, by import and by require', () => {
  const program = `import {createRequire} from 'node:module';
    const load = process.argv[2] === 'import' ? entry => import(entry) : createRequire(import.meta.url);
    const names = {};
    for (const entry of ${JSON.stringify(ENTRIES)}) names[entry] = Object.keys(await load(entry)).sort();
    console.log(JSON.stringify(names));`;
  const [first, ...others] = INSTALLS.flatMap(([, project]) =>
    ['import', 'require'].map(how =>
      JSON.parse(run(writeFiles(project, {'names.mjs': program}), 'node', 'names.mjs', how)),
    ),
  );
  expect(first['filepeek/text']).toEqual(expect.arrayContaining(['textMatches', 'html']));
  for (const names of others) expect(names).toEqual(first);
});

test('the install from git is under 5 MB', () => {
  const [bytes] = run(fromGit, 'du', '--summarize', '--bytes', 'node_modules/filepeek').split('\t');
  expect(Number(bytes)).toBeLessThan(5e6);
});

test('a detector loaded through require works in an engine loaded through import', () => {
  const program = `
    import {createRequire} from 'node:module';
    import {FileType} from '@filepeek/core';
    import {archive} from '@filepeek/detectors-archive';
    const {office} = createRequire(import.meta.url)('@filepeek/detectors-office');
    console.log(FileType.create([archive, office]).fromFileSync(process.argv[2]).ext);`;
  expect(run(writeFiles(consumer, {'mixed.mjs': program}), 'node', 'mixed.mjs', sample('docx_writer.docx').path)).toBe(
    'docx',
  );
});

/** Built and tested against the tarballs, as its author would. */
function packExample() {
  const example = join(folder, 'example');
  const packed = join(example, 'filepeek-detectors-example-1.0.0.tgz');
  if (existsSync(packed)) return packed;
  cpSync(join(root, 'examples/detector-package'), example, {recursive: true});
  npmInstall(example, '--no-save', ...tarballs);
  run(example, 'npm', 'pack');
  return packed;
}
