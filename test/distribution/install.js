// Installs the packages outside the checkout, from tarballs and from git, beside the tools that the tests run.
import {cpSync, mkdtempSync, readdirSync, rmSync} from 'node:fs';
import {tmpdir} from 'node:os';
import {join} from 'node:path';
import {pathToFileURL} from 'node:url';
import {root} from '../support/samples.js';
import {npmInstall, run, writeFiles} from './shell.js';

// The runtimes' own packages download these binaries in install scripts.
const platform = `${process.platform}-${process.arch}`;
const TOOLS = [
  `node20@npm:node-${platform}@20`,
  `node22@npm:node-${platform}@22`,
  `node24@npm:node-${platform}@24`,
  'bun@1',
  'deno@2',
  'workerd@1',
  'jest@29',
  'webpack@5',
  'vite@7',
  'typescript@5.9.3',
  'typescript7@npm:typescript@7.1.2',
  '@types/node@20',
  'publint@0.3.25',
  '@arethetypeswrong/cli@0.18.5',
];

/** The git URL of a repository with what the checkout holds now, committed or not. */
function makeRepository(folder) {
  const repository = join(folder, 'repository');
  for (const file of run(root, 'git', 'ls-files', '--cached', '--others', '--exclude-standard').split('\n')) {
    cpSync(join(root, file), join(repository, file));
  }
  run(repository, 'git', 'init', '-q');
  run(repository, 'git', 'add', '.');
  run(repository, 'git', '-c', 'user.name=test', '-c', 'user.email=test@example.com', 'commit', '-qm', 'test');
  return `git+${pathToFileURL(repository)}`;
}

export default function setup(project) {
  const folder = mkdtempSync(join(tmpdir(), 'filepeek-distribution-'));
  const packed = join(folder, 'tarballs');
  run(root, 'pnpm', '-r', '--filter', './packages/*', 'pack', '--pack-destination', packed);
  const tarballs = readdirSync(packed).map(name => join(packed, name));
  const consumer = writeFiles(join(folder, 'consumer'), {'package.json': {private: true}});
  npmInstall(consumer, ...tarballs);
  const tools = writeFiles(join(folder, 'tools'), {'package.json': {private: true}});
  // Without links, or the three `node` commands would clash.
  npmInstall(tools, '--no-bin-links', ...TOOLS);
  const gitUrl = makeRepository(folder);
  // As the README says, and nothing else.
  const fromGit = writeFiles(join(folder, 'from-git'), {'package.json': {private: true}});
  npmInstall(fromGit, gitUrl);
  project.provide('installed', {
    folder,
    tarballs,
    consumer,
    gitUrl,
    fromGit,
    tools: join(tools, 'node_modules'),
  });
  return () => rmSync(folder, {recursive: true, force: true});
}
