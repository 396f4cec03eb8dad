// The docs' examples, after the README's install.
import {mkdirSync, symlinkSync} from 'node:fs';
import {join} from 'node:path';
import {beforeAll, expect, inject, test} from 'vitest';
import {snippets, statedOutput, writeReadersFiles} from '../support/docs.js';
import {root} from '../support/samples.js';
import {run, writeFiles} from './shell.js';

const {fromGit, tools} = inject('installed');
const project = join(fromGit, 'examples');
// Left out: the READMEs of the single packages, and CONTRIBUTING.md, whose code belongs in this repository.
const examples = snippets.filter(({page}) => !/^CONTRIBUTING|^packages\/(?!filepeek\/)/.test(page));

beforeAll(() => {
  writeReadersFiles(project);
  // Other people's packages that examples use.
  mkdirSync(join(project, 'node_modules'), {recursive: true});
  for (const name of ['@file-type', 'fetch-cookie'])
    symlinkSync(join(root, 'test/node_modules', name), join(project, 'node_modules', name));
  writeFiles(project, {
    ...Object.fromEntries(examples.map(({name, code}) => [`${name}.ts`, code])),
    'package.json': {type: 'module'},
    'tsconfig.json': {
      extends: join(root, 'tsconfig.base.json'),
      compilerOptions: {rootDir: '.', typeRoots: [join(tools, '@types')]},
      include: ['*.ts'],
    },
  });
  // Throws unless every example type-checks.
  run(project, 'node', join(tools, 'typescript7/bin/tsc'));
});

test.each(examples.filter(({code}) => code.includes('//=>')))('$name prints what it says', ({name, code}) => {
  expect(run(project, 'node', `${name}.js`)).toBe(statedOutput(code).trim());
});
