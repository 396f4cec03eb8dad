// What the built entries export. test/distribution compares the two installs.
import {readdirSync, readFileSync} from 'node:fs';
import {createRequire} from 'node:module';
import {join} from 'node:path';
import {pathToFileURL} from 'node:url';
import {expect, test} from 'vitest';
import {root} from './support/samples.js';

const require = createRequire(import.meta.url);
const read = (...path) => readFileSync(join(root, ...path), 'utf8');
const manifestOf = (...folder) => JSON.parse(read(...folder, 'package.json'));
const folders = readdirSync(join(root, 'packages'));

const snapshots = folders.map(folder => read('api', `${folder}.txt`)).join('');
const declared = new Map(
  [...snapshots.matchAll(/^# (\S+)\n# exports (.*)/gm)].map(([, entry, names]) => [entry, names.split(', ')]),
);
const namesOf = entry =>
  declared.get(entry).flatMap(name => (name.startsWith('* from ') ? namesOf(name.slice('* from '.length)) : name));

const filesOf = target => (typeof target === 'string' ? [target] : Object.values(target).flatMap(filesOf));
const load = async path => (path.endsWith('.cjs') ? require(path) : import(pathToFileURL(path).href));

// The drop-in's `require` gives a function, whose members its own tests check.
test.each(folders.filter(folder => folder !== 'file-type'))('%s exports only what api/ lists', async folder => {
  const {name, exports} = manifestOf('packages', folder);
  for (const [subpath, target] of Object.entries(exports).filter(([each]) => each !== './internal')) {
    const entry = join(name, subpath).replaceAll('\\', '/');
    const files = filesOf(target).filter(file => /\.c?js$/.test(file));
    const modules = await Promise.all(files.map(file => load(join(root, 'packages', folder, file))));
    for (const [index, names] of modules.map(each => Object.keys(each).sort()).entries()) {
      expect(namesOf(entry), files[index]).toEqual(expect.arrayContaining(names));
      expect(names, files[index]).toEqual(Object.keys(modules[0]).sort());
    }
  }
});

test('internal and the public entries have the same modules', () => {
  expect(require('@filepeek/core/internal').FileType).toBe(require('@filepeek/core').FileType);
  expect(require('@filepeek/containers/internal').toLatin1).toBe(require('@filepeek/containers/text').toLatin1);
});

test('filepeek has the same subpaths from git as from its tarball, and none is internal', () => {
  const subpaths = Object.keys(manifestOf('packages/filepeek').exports);
  expect(Object.keys(manifestOf().exports)).toEqual(subpaths);
  expect(subpaths.join()).not.toMatch(/internal|\*/);
});

test('each entry of each package is passed on by a subpath of filepeek', () => {
  const passedOn = [...declared].flatMap(([entry, names]) => (entry.startsWith('filepeek/') ? names : []));
  const entries = [...declared.keys()].filter(entry => /^@filepeek\/(?!file-type)/.test(entry));
  expect(entries.filter(entry => !passedOn.includes(`* from ${entry}`))).toEqual([]);
});

test('our packages depend on the exact version of each other, since they share internal', () => {
  const dependencies = folders.flatMap(folder => Object.entries(manifestOf('packages', folder).dependencies));
  const ranges = dependencies.filter(([name]) => name.includes('filepeek')).map(([, range]) => range);
  expect(new Set(ranges)).toEqual(new Set(['workspace:*']));
});
