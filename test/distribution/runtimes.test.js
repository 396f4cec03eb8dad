import {join} from 'node:path';
import {buildSync} from 'esbuild';
import {beforeAll, describe, expect, inject, test} from 'vitest';
import {sample} from '../support/samples.js';
import {INSTALLS} from './installs.js';
import {JOB, JOB_OUTPUT, SERVER_OUTPUT, SERVER_PROGRAMS} from './job.js';
import {run, writeFiles} from './shell.js';

const {tools} = inject('installed');
const xls = sample('xls_calc.xls').path;

describe.each(INSTALLS)('installed from %s', (_, installed) => {
  const project = join(installed, 'runtimes');

  beforeAll(() => {
    writeFiles(project, {...SERVER_PROGRAMS, 'package.json': {private: true}});
  });

  test.each([
    ['Node 20', join(tools, 'node20/bin/node'), 'v20.'],
    ['Node 22', join(tools, 'node22/bin/node'), 'v22.'],
    ['Node 24', join(tools, 'node24/bin/node'), 'v24.'],
    ['Bun', join(tools, 'bun/bin/bun.exe'), '1.'],
    ['Deno', join(tools, 'deno/deno'), 'deno 2.', 'run', '--allow-read', '--allow-env'],
  ])('%s runs the job', (_, binary, version, ...parameters) => {
    expect(run(project, binary, '--version').slice(0, version.length)).toBe(version);
    for (const program of Object.keys(SERVER_PROGRAMS))
      expect(run(project, binary, ...parameters, program, xls)).toBe(SERVER_OUTPUT);
  });

  test('Jest runs the job with no configuration', () => {
    writeFiles(project, {
      'job.test.js': `
      const {fileType, plainText} = require('filepeek');
      test('job', async () => {
        expect(await ${JOB}).toBe('${JOB_OUTPUT}');
        expect(fileType.fromBufferSync(require('node:fs').readFileSync(${JSON.stringify(xls)})).ext).toBe('xls');
        expect((await require('filepeek/file-type').fileTypeFromFile(${JSON.stringify(xls)})).ext).toBe('cfb');
      });`,
    });
    expect(JSON.parse(run(project, 'node', join(tools, 'jest/bin/jest.js'), '--json')).numPassedTests).toBe(1);
  });

  test('workerd runs the job without Node compatibility', () => {
    const contents = `import {fileType, plainText} from 'filepeek'; export default {async test() { console.log(await ${JOB}); }};`;
    buildSync({
      stdin: {contents, resolveDir: project},
      bundle: true,
      format: 'esm',
      platform: 'neutral',
      conditions: ['workerd', 'worker', 'browser'],
      outfile: join(project, 'worker.js'),
    });
    writeFiles(project, {
      'config.capnp': `using Workerd = import "/workerd/workerd.capnp";
      const config :Workerd.Config = (services = [(name = "job", worker = (modules = [(name = "worker", esModule = embed "worker.js")], compatibilityDate = "2025-01-01"))]);`,
    });
    expect(run(project, 'sh', '-c', `"${join(tools, 'workerd/bin/workerd')}" test config.capnp 2>&1`)).toContain(
      JOB_OUTPUT,
    );
  });
});
