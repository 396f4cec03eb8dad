// A library that imports ours writes declaration files, and must be able to name every type that it got from us.
import {readdirSync, readFileSync} from 'node:fs';
import {basename, join} from 'node:path';
import {describe, expect, inject, test} from 'vitest';
import {root} from '../support/samples.js';
import {librariesFor} from './inferred-values.js';
import {run, writeFiles} from './shell.js';

const {folder, tarballs, consumer, fromGit, tools} = inject('installed');

const manifests = readdirSync(join(root, 'packages')).map(name => ({
  path: join(root, 'packages', name),
  ...JSON.parse(readFileSync(join(root, 'packages', name, 'package.json'), 'utf8')),
}));

const libraries = librariesFor(
  Object.fromEntries(
    manifests.flatMap(({path, name, exports}) =>
      Object.entries(exports)
        .filter(
          ([subpath, target]) =>
            target.import && subpath !== './internal' && (subpath === '.' || name !== '@filepeek/file-type'),
        )
        .map(([subpath, target]) => [join(name, subpath), join(path, target.import.types)]),
    ),
  ),
);

const AS_IN_THE_READMES = `
import {defineFormat, FileType, fileType, plainText} from 'filepeek';
import {fileType as common} from 'filepeek/common';
import {traits} from 'filepeek/traits';
export const withTraits = fileType.append(traits);
export const read = withTraits.fromBufferSync(new Uint8Array());
export const own = defineFormat({ext: 'a', mime: 'x/a', name: 'A', kind: 'data', magic: 'A'});
export const engine = FileType.create([own]);
export const withText = fileType.append(plainText);
export const without = common.prepend(own).without('png');
export const type = withText.fromBufferSync(new Uint8Array());
export const peeked = engine.peekStream(new Blob([]).stream());
export const peekedChunks = engine.peekStream((async function* () { yield new Uint8Array(); })());
`;

const WITH_A_FAMILY = `
import {FileType} from '@filepeek/core';
import {image} from '@filepeek/detectors-image';
export const engine = FileType.create([image]);
`;

const entries = pattern => Object.keys(libraries).filter(specifier => pattern.test(specifier));
const sourcesOf = pattern => entries(pattern).map(specifier => libraries[specifier]);

/** Compiles the sources as ESM and as CommonJS, and then checks the declarations that came out. */
function compile(project, compiler, sources) {
  const library = join(project, 'library');
  const files = Object.fromEntries(
    sources.flatMap((source, index) => ['mts', 'cts'].map(ending => [`${index}.${ending}`, source])),
  );
  const compilerOptions = {
    strict: true,
    module: 'node16',
    target: 'es2022',
    types: ['node'],
    typeRoots: [join(tools, '@types')],
  };
  writeFiles(library, {
    ...files,
    'tsconfig.json': {
      compilerOptions: {...compilerOptions, declaration: true, emitDeclarationOnly: true, outDir: 'out'},
      files: Object.keys(files),
    },
    'check.json': {
      compilerOptions: {...compilerOptions, noEmit: true},
      files: Object.keys(files).map(name => `out/${name.replace('.', '.d.')}`),
    },
  });
  return ['tsconfig.json', 'check.json']
    .map(config => run(library, 'node', join(tools, compiler, 'bin/tsc'), '-p', config))
    .join('');
}

test('the libraries reach results, and what is inside them', () => {
  expect(libraries['@filepeek/core']).toMatch(/member\(value\d+, 'minimumRequiredBytes'\)/);
  expect(libraries['filepeek/guard']).toMatch(/member\(value\d+, 'safeName'\)/);
});

describe.each([
  ['TypeScript 5', 'typescript'],
  ['TypeScript 7', 'typescript7'],
])('%s writes the declarations of a library', (_, compiler) => {
  test('that installed the tarballs', () => {
    expect(compile(consumer, compiler, [...sourcesOf(/./), AS_IN_THE_READMES, WITH_A_FAMILY])).toBe('');
  });

  test('that installed from git', () => {
    const sources = sourcesOf(/^filepeek/);
    expect(compile(fromGit, compiler, [...sources, AS_IN_THE_READMES])).toBe('');
  });
});

test('under pnpm, which hides the packages behind filepeek, each of its entries is enough alone', () => {
  const tarballOf = name =>
    tarballs.find(path => new RegExp(`^${name.replace('@', '').replace('/', '-')}-\\d`).test(basename(path)));
  const overrides = Object.fromEntries(manifests.map(({name}) => [name, `file:${tarballOf(name)}`]));
  const manifest = {private: true, dependencies: {filepeek: overrides.filepeek}, pnpm: {overrides}};
  const project = writeFiles(join(folder, 'isolated'), {'package.json': manifest});
  run(project, 'pnpm', 'install');
  for (const source of [...sourcesOf(/^filepeek/), AS_IN_THE_READMES])
    expect(compile(project, 'typescript7', [source])).toBe('');
});
