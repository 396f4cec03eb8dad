// @filepeek/file-type under real packages that depend on file-type, installed as its README says.
import {copyFileSync, readdirSync, readFileSync, realpathSync} from 'node:fs';
import {basename, join} from 'node:path';
import {beforeAll, describe, expect, inject, test} from 'vitest';
import {root, sample} from '../support/samples.js';
import {npmInstall, run, typeCheck, writeFiles} from './shell.js';

const {folder, tarballs, tools} = inject('installed');
const tarball = tarballs.find(each => each.includes('filepeek-file-type'));
const [, readmeLines] = /```json\n(.*?)```/s.exec(readFileSync(join(root, 'packages/file-type/README.md'), 'utf8'));
const {dependencies, overrides} = JSON.parse(`{${readmeLines}}`);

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
};

const PRELUDE = `
  import {readFileSync} from 'node:fs';
  import {createRequire} from 'node:module';
  const require = createRequire(import.meta.url);
  const [png, flac, tgz] = process.argv.slice(2).map(path => readFileSync(path));`;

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
];

const INSTALLS = {
  npm: [{overrides}, project => npmInstall(project)],
  pnpm: [{pnpm: {overrides}}, project => run(project, 'pnpm', 'install', '--ignore-scripts', '--no-frozen-lockfile')],
};

describe.each(Object.keys(INSTALLS))('overridden with %s', manager => {
  const project = join(folder, `overrides-${manager}`);

  beforeAll(() => {
    const [settings, install] = INSTALLS[manager];
    writeFiles(project, {'package.json': {private: true, dependencies: {...DEPENDENTS, ...dependencies}, ...settings}});
    copyFileSync(tarball, join(project, basename(tarball)));
    install(project);
  });

  test('no other file-type is installed, and nothing else of ours', () => {
    const manifests = run(project, 'find', 'node_modules', '-name', 'package.json').split('\n');
    const names = manifests
      .filter(path => /(?:file-type|filepeek[^/]*(?:\/[^/]+)?)\/package\.json$/.test(path))
      .map(path => JSON.parse(readFileSync(join(project, path), 'utf8')).name);
    expect(names).toEqual(['@filepeek/file-type']);
  });

  test.each(USES)('%s works', (_, program, output) => {
    const flac = readdirSync(join(root, 'samples/media')).find(name => name.startsWith('flac_'));
    const paths = ['png_rgb.png', flac, 'tar.gz_gnu.tgz'].map(name => sample(name).path);
    expect(run(writeFiles(project, {'use.mjs': PRELUDE + program}), 'node', 'use.mjs', ...paths)).toBe(output);
  });
});

describe('on its own', () => {
  const project = join(folder, 'overrides-npm');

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
