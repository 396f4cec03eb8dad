// @filepeek/file-type under real packages that depend on file-type, installed as its README says.
import {readdirSync, readFileSync, realpathSync} from 'node:fs';
import {join} from 'node:path';
import {beforeAll, describe, expect, inject, test} from 'vitest';
import {root, sample, samples} from '../support/samples.js';
import {addToManifest, followRecipe, installManagers, override, recipe, shell} from './overrides-recipes.js';
import {npmInstall, run, typeCheck, writeFiles} from './shell.js';

const {folder, tarballs, tools} = inject('installed');
const tarball = tarballs.find(each => each.includes('filepeek-file-type'));
const {version} = JSON.parse(readFileSync(join(root, 'packages/file-type/package.json'), 'utf8'));
const managers = installManagers(join(folder, 'overrides-managers'), tools);

const PRELUDE = `
  import {readFileSync} from 'node:fs';
  import {createRequire} from 'node:module';
  const require = createRequire(import.meta.url);
  const [png, flac, docx, tgz] = process.argv.slice(2).map(path => readFileSync(path));`;

/** They depend on file-type 21, 16 and 3. */
const SMALL_DEPENDENTS = {'image-type': '6.1.0', 'music-metadata': '7.14.0', 'decompress-unzip': '4.0.1'};

const SMALL_USE = `${PRELUDE}
  import unzip from 'decompress-unzip';
  import imageType from 'image-type';
  import {parseBuffer} from 'music-metadata';
  for (const dependent of ${JSON.stringify(Object.keys(SMALL_DEPENDENTS))})
    console.log(createRequire(require.resolve(dependent)).resolve('file-type').endsWith('dist/index.node.cjs'));
  console.log((await imageType(png)).ext, (await parseBuffer(flac)).format.container);
  console.log((await unzip()(docx)).some(file => file.path === 'word/document.xml'));`;

const flac = readdirSync(join(root, 'samples/media')).find(name => name.startsWith('flac_'));
const paths = ['png_rgb.png', flac, 'docx_writer.docx', 'tar.gz_gnu.tgz'].map(name => sample(name).path);

test.each(Object.keys(managers))('the recipe for %s replaces 16 and 21, leaves 3, and shows it', name => {
  const manager = managers[name];
  const project = join(folder, `overrides-${name.replace(/\W/g, '-')}`);
  const shown = override(project, manager, tarball, SMALL_DEPENDENTS);
  expect(shown).toContain(name === 'Yarn 1' ? `file-type@${version}` : 'filepeek');
  expect(shown).toMatch(/file-type@(?:npm:)?3\./);
  expect(shown).not.toMatch(/file-type@(?:npm:)?(?:16|21|22)\./);

  writeFiles(project, {'use.mjs': SMALL_USE});
  const output = shell(project, manager, `${manager.node ?? 'node'} use.mjs '${paths.join("' '")}'`);
  expect(output.split('\n')).toEqual(['true', 'true', 'false', 'png FLAC', 'true']);
});

test.each([
  ['pnpm.overrides', {pnpm: {overrides: {ms: '2.1.2'}}}],
  ['resolutions', {resolutions: {ms: '2.1.2'}}],
])('under pnpm 10, the recipe works only after %s is moved out of package.json', (name, fields) => {
  const pnpm = managers['pnpm 10'];
  const manifest = {private: true, dependencies: {'image-type': '6.1.0', ms: '2.1.3'}};
  const project = writeFiles(join(folder, `overrides-${name}`), {'package.json': {...manifest, ...fields}});
  expect(followRecipe(project, pnpm, tarball)).toContain('file-type@21.');

  writeFiles(project, {'package.json': manifest});
  const shown = followRecipe(project, {...pnpm, yaml: `${pnpm.yaml}  ms: 2.1.2\n`}, tarball);
  expect(shown).toContain('@filepeek/file-type');
  expect(shown).not.toContain('file-type@21.');
  expect(run(project, 'node', '-p', "require('ms/package.json').version")).toBe('2.1.2');
});

test('under npm 10, a workspace member keeps its own file-type until its entry names the tarball', () => {
  const npm = managers['npm 10'];
  const project = writeFiles(join(folder, 'overrides-workspace'), {
    'package.json': {private: true, workspaces: ['packages/*']},
    'packages/app/package.json': {name: 'app', dependencies: {'file-type': '21', 'image-type': '6.1.0'}},
  });
  const member = join(project, 'packages/app');
  shell(project, npm, 'npm install');
  expect(followRecipe(project, npm, tarball)).toContain('file-type@21.');

  addToManifest(member, recipe('npm workspaces').json);
  expect(followRecipe(project, npm, tarball)).not.toContain('file-type@21.');
  expect(run(member, 'node', '-p', "require.resolve('file-type')")).toMatch(/dist\/index\.node\.cjs$/);
});

test('a version that is added to the recipe is replaced too, by the sync export', () => {
  const project = join(folder, 'overrides-widened');
  const manager = {...managers['pnpm 12'], yaml: managers['pnpm 12'].yaml.replace('@16', '@10 || 16')};
  expect(override(project, manager, tarball, {'image-type': '4'})).toContain('@filepeek/file-type');
  const program = `${PRELUDE}
    const type = require('image-type');
    console.log(type(png).ext, type(flac), type.minimumBytes);`;
  expect(run(writeFiles(project, {'use.mjs': program}), 'node', 'use.mjs', ...paths)).toBe('png null 4100');
});

test('between 21 and 22, only what the README lists has changed, and four wrong answers', async () => {
  const project = writeFiles(join(folder, 'overrides-real'), {'package.json': {private: true}});
  npmInstall(project, 'file-type@21.3.4');
  const version21 = await import(join(project, 'node_modules/file-type/index.js'));
  const version22 = await import('file-type');
  const changed = new Set();
  for (const {id, bytes} of samples) {
    const before = await version21.fileTypeFromBuffer(bytes).catch(() => {});
    const after = await version22.fileTypeFromBuffer(bytes).catch(() => {});
    if (before && (before.ext !== after?.ext || before.mime !== after.mime)) changed.add(id);
  }
  const listed = ['pages', 'numbers', 'key', 'iwork-encrypted', 'lz', 'lnk', 'alias', 'fbx', 'drc'];
  expect(changed).toEqual(new Set([...listed, 'lwo', 'iff', 'pcd', 'mts']));
});

const DEPENDENTS = {
  '@nestjs/common': '11',
  'reflect-metadata': '0.2',
  rxjs: '7',
  'image-type-4': 'npm:image-type@4',
  'image-type-6': 'npm:image-type@6',
  'jimp-0': 'npm:jimp@0.22',
  'jimp-1': 'npm:jimp@1',
  'music-metadata': '11',
  decompress: '4',
  '@xhmikosr/decompress-targz': '8.0.1',
};

const USES = [
  [
    '@nestjs/common',
    `const validator = new (require('@nestjs/common').FileTypeValidator)({fileType: 'image/png'});
     console.log(await validator.isValid({mimetype: 'image/png', buffer: png}), await validator.isValid({mimetype: 'image/png', buffer: flac}));`,
    'true false',
  ],
  [
    'image-type 4',
    "const type = require('image-type-4'); console.log(type(png).ext, type(flac), type.minimumBytes);",
    'png null 4100',
  ],
  ['image-type 6', "console.log((await (await import('image-type-6')).default(png)).mime);", 'image/png'],
  ['jimp 0.22', "console.log((await require('jimp-0').read(png)).getMIME());", 'image/png'],
  [
    'jimp 1',
    "console.log((await require('jimp-1').Jimp.read(png)).mime, (await (await import('jimp-1')).Jimp.read(png)).width);",
    'image/png 16',
  ],
  [
    'music-metadata',
    "console.log((await (await import('music-metadata')).parseBuffer(flac)).format.container);",
    'FLAC',
  ],
  ['decompress', "console.log((await require('decompress')(tgz)).map(file => file.path).join());", 'in.txt'],
  [
    'decompress on a docx',
    "console.log((await require('decompress')(docx)).some(file => file.path === 'word/document.xml'));",
    'true',
  ],
  [
    '@xhmikosr/decompress-targz, which asks file-type 19 for gz,',
    "console.log((await (await import('@xhmikosr/decompress-targz')).default()(tgz)).map(file => file.path).join());",
    'in.txt',
  ],
];

describe('under many dependents', () => {
  const project = join(folder, 'overrides-many');

  beforeAll(() => void override(project, managers.npm, tarball, DEPENDENTS));

  test('one copy replaces every file-type 16, 21 and 22, and nothing else of ours is installed', () => {
    const installed = run(project, 'find', 'node_modules', '-name', 'package.json')
      .split('\n')
      .filter(path => /(?:file-type|filepeek[^/]*(?:\/[^/]+)?)\/package\.json$/.test(path))
      .map(path => JSON.parse(readFileSync(join(project, path), 'utf8')))
      .map(each => (each.name === 'file-type' ? Number.parseInt(each.version, 10) : each.name));
    expect(installed.filter(each => typeof each === 'string')).toEqual(['@filepeek/file-type']);
    expect(new Set(installed)).toEqual(new Set(['@filepeek/file-type', 3, 5, 6, 10, 19, 20]));
  });

  test.each(USES)('%s works', (_, program, output) => {
    expect(run(writeFiles(project, {'use.mjs': PRELUDE + program}), 'node', 'use.mjs', ...paths)).toBe(output);
  });

  test('every subpath has every name, also when its CommonJS file is imported', () => {
    const program = `${PRELUDE}
      for (const name of ['file-type', 'file-type/core', 'file-type/node', 'file-type/browser'])
        for (const api of [require(name), await import(name), await import(require.resolve(name))]) {
          const customDetectors = [async tokenizer => void (await tokenizer.ignore(1))];
          console.log(api.default(png).ext, (await api.fromBuffer(png)).ext, (await api.fileTypeFromBuffer(png, {customDetectors})).ext);
        }`;
    const output = run(writeFiles(project, {'names.mjs': program}), 'node', 'names.mjs', sample('png_rgb.png').path);
    expect(output.split('\n')).toEqual(Array(12).fill('png png png'));
  });

  const TYPED = `
    import fileType, {fileTypeFromBuffer, FileTypeParser, type FileTypeResult, fromFile, type MimeType} from 'file-type';
    import {fromBuffer} from 'file-type/core';
    const bytes = new Uint8Array();
    export const answers: (FileTypeResult | undefined | Promise<FileTypeResult | undefined>)[] =
      [fileType(bytes), fileType.fromBuffer(bytes), fromBuffer(bytes), fromFile('a'), fileTypeFromBuffer(bytes)];
    export const parser: FileTypeParser = new FileTypeParser();
    parser.toDetectionStream(new Blob([]).stream(), {sampleSize: 10, customDetectors: [{id: 'a', detect: async tokenizer => void tokenizer.position}]});
    // @ts-expect-error the types are not any
    export const mime: MimeType = fileType.minimumBytes;
    // @ts-expect-error nor are those of the core
    fileType.fromTokenizer(1);`;

  test.each(['node16', 'commonjs', 'esnext'])('the types hold under module %s', module => {
    expect(typeCheck(realpathSync(project), tools, module, TYPED)).toBe('');
  });
});
