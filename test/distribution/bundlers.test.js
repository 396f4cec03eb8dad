import {join} from 'node:path';
import {createContext, runInContext} from 'node:vm';
import {gzipSync} from 'node:zlib';
import {buildSync} from 'esbuild';
import {fileType} from 'filepeek';
import {traits} from 'filepeek/traits';
import {beforeAll, describe, expect, inject, test} from 'vitest';
import {sample, samples, traitSamples} from '../support/samples.js';
import {INSTALLS} from './installs.js';
import {SERVER_OUTPUT, SERVER_PROGRAMS} from './job.js';
import {run, writeFiles} from './shell.js';

const {consumer, tools} = inject('installed');
const xls = sample('xls_calc.xls').path;

describe.each(INSTALLS)('installed from %s', (_, installed) => {
  const project = join(installed, 'bundlers');
  const dropIn = installed === consumer ? '@filepeek/file-type' : 'filepeek/file-type';

  beforeAll(() => {
    writeFiles(project, {
      ...SERVER_PROGRAMS,
      'old-node.cjs': 'delete process.getBuiltinModule;',
      'caller.cjs': `const {fileType} = require('filepeek');
      const verdict = require('filepeek/guard').createGuard().check(process.argv[2]);
      Promise.all([fileType.fromFile(process.argv[2]), require('${dropIn}').fileTypeFromFile(process.argv[2]), verdict.then(each => each.type)])
        .then(types => console.log(types.map(type => type.ext).join(' '), typeof require('filepeek/download').download));`,
    });
  });

  test.each([
    ['job.mjs', SERVER_OUTPUT],
    ['job.cjs', SERVER_OUTPUT],
    ['caller.cjs', 'xls cfb xls function'],
  ])('webpack bundles %s for Node without a warning, also for a Node without getBuiltinModule', (entry, output) => {
    const config = {
      mode: 'production',
      target: 'node20',
      entry: `./${entry}`,
      optimization: {minimize: false},
      output: {filename: 'main.cjs', chunkFilename: '[id].cjs'},
    };
    const build = `require(${JSON.stringify(join(tools, 'webpack'))})(${JSON.stringify(config)}, (error, stats) => console.log(error ?? stats.toString('errors-warnings')))`;
    expect(run(project, 'node', '-e', build)).toBe('webpack compiled successfully');
    for (const flags of [[], ['-r', './old-node.cjs']])
      expect(run(project, 'node', ...flags, 'dist/main.cjs', xls)).toBe(output);
  });

  test('esbuild bundles a CommonJS caller into an ES module', () => {
    buildSync({
      absWorkingDir: project,
      entryPoints: ['caller.cjs'],
      bundle: true,
      platform: 'node',
      format: 'esm',
      outfile: 'out.mjs',
    });
    expect(run(project, 'node', 'out.mjs', xls)).toBe('xls cfb xls function');
  });

  describe('with only what React Native has', () => {
    // A new context has the language's own globals, and none of Node's or a browser's.
    const context = createContext({});
    const evaluate = code => runInContext(code, context);

    beforeAll(() => {
      const contents = `export {fileType, plainText} from 'filepeek'; export {createGuard} from 'filepeek/guard';
      export {traits} from 'filepeek/traits';
      export {fileTypeFromBuffer} from '${dropIn}';`;
      const {outputFiles} = buildSync({
        stdin: {contents, resolveDir: project},
        bundle: true,
        globalName: 'api',
        write: false,
      });
      evaluate(`
      for (const {prototype} of [Array, String, Object.getPrototypeOf(Uint8Array)])
        for (const name of ['at', 'findLast', 'findLastIndex', 'toSorted', 'toReversed']) delete prototype[name];
      delete Object.hasOwn;
      ${outputFiles[0].text}
      var engine = api.fileType.append(api.plainText);
      var signalOf = aborted => ({aborted, addEventListener() {}, removeEventListener() {}});`);
    });

    test('every sample is detected', () => {
      const detect = evaluate('bytes => engine.fromBufferSync(Uint8Array.from(bytes))?.id');
      expect(samples.map(({bytes}) => detect(bytes))).toEqual(samples.map(({id}) => id));
    });

    test('traits are read as in Node', () => {
      const read = evaluate(
        'bytes => JSON.stringify(api.fileType.append(api.traits).fromBufferSync(Uint8Array.from(bytes))?.traits)',
      );
      const inNode = fileType.append(traits);
      for (const {name, bytes} of traitSamples)
        expect(read(bytes), name).toBe(JSON.stringify(inNode.fromBufferSync(bytes)?.traits));
    });

    test('the guard judges an inner extension, and places an error in JSON', async () => {
      context.zip = sample('docx_writer.docx').bytes;
      expect((await evaluate("api.createGuard().check(zip, {name: 'a.jar.docx'})")).safeName).toBe('a.jar.docx');
      context.json = Buffer.from('{"a": 1,}');
      expect((await evaluate("api.createGuard({allow: 'json'}).check(json)")).message).toContain('line 1, column 9');
    });

    test('the guard and the drop-in work, and take a signal without throwIfAborted', async () => {
      context.docx = sample('docx_writer.docx').bytes;
      expect(
        (await evaluate("api.createGuard({allow: ['docx']}).check(docx, {name: 'a.docx', signal: signalOf(false)})"))
          .safeName,
      ).toBe('a.docx');
      expect((await evaluate("api.createGuard({denyTraits: 'hasMacros'}).check(docx)")).ok).toBe(true);
      expect((await evaluate('api.fileTypeFromBuffer(docx, {signal: signalOf(false)})')).ext).toBe('docx');
      await expect(evaluate('engine.fromBuffer(docx, {signal: signalOf(true)})')).rejects.toMatchObject({
        name: 'AbortError',
      });
    });
  });
});

function gzippedSize(contents, resolveDir) {
  const {outputFiles} = buildSync({
    stdin: {contents, resolveDir},
    bundle: true,
    format: 'esm',
    minify: true,
    write: false,
  });
  return gzipSync(outputFiles[0].contents).length;
}

test.each([
  ['one format', `export {FileType} from 'filepeek/core'; export {png} from 'filepeek/image';`],
  [
    'a guard for three formats',
    `export {FileType} from 'filepeek/core'; export {createGuard} from 'filepeek/guard/core';
    export {jpg, png} from 'filepeek/image'; export {pdf} from 'filepeek/office';`,
  ],
  ['one trait', `export {width} from 'filepeek/traits';`],
  ['the common formats', `export {fileType} from 'filepeek/common';`],
  ['every format', `export {fileType} from 'filepeek';`],
])('a browser bundle of %s is as small from git as from the tarballs', (_, contents) => {
  const [fromTarballs, fromGit] = INSTALLS.map(([, resolveDir]) => gzippedSize(contents, resolveDir));
  expect(Math.abs(fromGit / fromTarballs - 1), `${fromGit} and ${fromTarballs} bytes`).toBeLessThan(0.03);
});

test.each(INSTALLS)('a form guard for three formats is at most 32 kB, installed from %s', (_, resolveDir) => {
  const contents = `export {createFormGuard} from 'filepeek/guard/core';
  export {jpg, png} from 'filepeek/image'; export {pdf} from 'filepeek/office';`;
  expect(gzippedSize(contents, resolveDir)).toBeLessThanOrEqual(32_000);
});
