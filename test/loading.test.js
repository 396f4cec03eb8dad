// What is loaded at start-up and what on first use. A case that needs a fresh process gets one.
import {execFileSync} from 'node:child_process';
import {readFileSync, rmSync} from 'node:fs';
import {basename, join} from 'node:path';
import {buildSync} from 'esbuild';
import {fileType, plainText} from 'filepeek';
import {createGuard} from 'filepeek/guard';
import {createGuard as createCoreGuard} from 'filepeek/guard/core';
import {traits} from 'filepeek/traits';
import {describe, expect, test} from 'vitest';
import {root, sample} from './support/samples.js';
import {scratchFolder} from './support/sources.js';

const folder = join(root, 'test');
const withMacros = join(root, 'packages/traits/test/documents/samples/macros.ods');
const png = sample('png_rgb.png').path;

const node = (...options) => JSON.parse(execFileSync(process.execPath, options, {cwd: folder, encoding: 'utf8'}));

/** The value of an expression in a fresh process, which has `fs`, `withMacros`, `png` and the exports of `filepeek/guard`. */
function fresh(expression, type = 'commonjs') {
  const load = type === 'module' ? 'await import' : 'require';
  const program = `const fs = ${load}('node:fs'), {createGuard} = ${load}('filepeek/guard');
  const [withMacros, png] = ${JSON.stringify([withMacros, png])};
  (async () => ${expression})().then(value => console.log(JSON.stringify(value)));`;
  return node(`--input-type=${type}`, '-e', program);
}

const bundle = (contents, options) =>
  buildSync({
    stdin: {contents, resolveDir: folder},
    absWorkingDir: root,
    tsconfigRaw: {},
    bundle: true,
    format: 'esm',
    splitting: true,
    outdir: 'out',
    metafile: true,
    write: false,
    ...options,
  }).metafile;

function filesAtStartUp(entry) {
  const {inputs} = bundle(`export * from '${entry}';`, {platform: 'node'});
  const files = new Set(['<stdin>']);
  for (const file of files)
    for (const {path, kind} of inputs[file]?.imports ?? []) if (kind === 'import-statement') files.add(path);
  return [...files].slice(1).sort();
}

const SHARED = ['node:module', 'packages/containers/dist/internal.js', 'packages/core/dist/internal.node.js'];

test.each([
  ['filepeek', ['filepeek/dist/index.node.js']],
  ['filepeek/common', ['filepeek/dist/common.node.js']],
  ['filepeek/guard', ['filepeek/dist/guard.js', 'filepeek/dist/index.node.js', 'guard/dist/internal.node.js']],
])('%s loads few files in Node', (entry, files) => {
  const loaded = filesAtStartUp(entry).filter(file => !['node:fs/promises', 'node:path'].includes(file));
  expect(loaded).toEqual([...SHARED, ...files.map(file => `packages/${file}`)]);
});

test('downloads start without the traits', () => {
  const files = filesAtStartUp('filepeek/download');
  expect(files).toContain('packages/download/dist/internal.js');
  expect(files).not.toContain('packages/traits/dist/index.js');
});

describe('the traits of a guard', () => {
  test.each([
    ['{}', false],
    ["{denyTraits: 'hasMacros'}", true],
  ])('are loaded by createGuard(%s): %s', (options, areLoaded) => {
    const call = `await createGuard(${options}), await null`;
    expect(fresh(`(${call}, require.resolve('@filepeek/traits') in require.cache)`)).toBe(areLoaded);
  });

  describe.each(['module', 'commonjs'])('in %s', type => {
    test.each([
      ['bytes', 'fs.readFileSync(withMacros)'],
      ['a path', 'withMacros'],
      ['a stream', 'fs.createReadStream(withMacros)'],
      ['a blob', 'new Blob([fs.readFileSync(withMacros)])'],
    ])('hold for the first checks of %s, made at once', (_, source) => {
      const check = `createGuard({denyTraits: 'hasMacros'}).check(${source}).then(verdict => verdict.reason)`;
      expect(fresh(`Promise.all([${check}, ${check}])`, type)).toEqual(['trait', 'trait']);
    });
  });

  test.each(['check', 'stream'])('judge the bytes that %s was given, though the buffer is reused meanwhile', call => {
    const verdict = `{
      const bytes = fs.readFileSync(withMacros);
      setImmediate(() => bytes.fill(0));
      return createGuard({denyTraits: 'hasMacros'}).${call}(bytes).catch(error => error.refusal);
    }`;
    expect(fresh(verdict, 'module').reason).toBe('trait');
  });

  test('are required again in CommonJS after a failure', () => {
    const verdicts = `{
      const Module = require('node:module'), {_load} = Module;
      Module._load = () => { throw new Error('busy'); };
      const guard = createGuard({denyTraits: 'hasMacros'}), bytes = fs.readFileSync(withMacros);
      const failed = await guard.check(bytes).catch(error => error.message);
      Module._load = _load;
      return [failed, (await guard.check(bytes)).reason];
    }`;
    expect(fresh(verdicts)).toEqual(['Detector "hasMacros" failed: busy', 'trait']);
  });

  test('may still be loading while a refusal is explained', () => {
    const check = "createGuard({maxPixels: 1e6}).check(new Blob(['\\n', fs.readFileSync(png)]))";
    expect(fresh(check, 'module').message).toMatch(/^Found PNG image .* 1 stray byte/);
  });

  test('apply to the same formats as the built-in ones, which `judge` must know before any is loaded', () => {
    const engine = fileType.append(plainText);
    for (const trait of traits) {
      const options = {denyTraits: trait.id};
      const lazy = createGuard({...options, fileType: engine});
      const eager = createCoreGuard({...options, fileType: engine.append(trait)});
      expect(engine.formats.map(each => lazy.judge(each))).toEqual(engine.formats.map(each => eager.judge(each)));
    }
  });

  test('can also be imported statically, in a bundle that is not split', () => {
    const outfile = join(scratchFolder(), 'one.mjs');
    const program = `import {traits} from 'filepeek/traits'; export {createGuard} from 'filepeek/guard';
    console.log(traits.length);`;
    bundle(program, {splitting: false, outdir: undefined, outfile, write: true});
    expect(node(outfile)).toBe(traits.length);
  });

  test('are split off by a bundler, and a check fails if they cannot be fetched', () => {
    const outdir = scratchFolder();
    const program = `import {createGuard} from 'filepeek/guard';
    const bytes = Buffer.from('${readFileSync(withMacros).toString('base64')}', 'base64');
    const verdict = await createGuard({denyTraits: 'hasMacros'}).check(bytes).catch(error => ({reason: error.name}));
    console.log(JSON.stringify(verdict.reason));`;
    const {outputs} = bundle(program, {outdir, outExtension: {'.js': '.mjs'}, write: true});
    const chunk = Object.keys(outputs).find(file => 'packages/traits/dist/index.js' in outputs[file].inputs);
    expect(node(join(outdir, 'stdin.mjs'))).toBe('trait');
    rmSync(join(outdir, basename(chunk)));
    expect(node(join(outdir, 'stdin.mjs'))).toBe('DetectorError');
  });
});
