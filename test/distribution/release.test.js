// Runs the steps under "Releases" in CONTRIBUTING.md, from the page's own text, in a clone and against a mock registry.
import {execFile} from 'node:child_process';
import {once} from 'node:events';
import {cpSync, existsSync, mkdtempSync, readdirSync, readFileSync, rmSync} from 'node:fs';
import {createServer} from 'node:http';
import {tmpdir} from 'node:os';
import {join} from 'node:path';
import {json} from 'node:stream/consumers';
import {promisify} from 'node:util';
import {afterAll, beforeAll, expect, test} from 'vitest';
import {root, sample} from '../support/samples.js';
import {npmInstall, run, writeFiles} from './shell.js';

const read = (...path) => readFileSync(join(...path), 'utf8');
const manifestOf = (...folder) => JSON.parse(read(...folder, 'package.json'));

const [, steps] = /^## Releases\n.*?^```sh\n(.*?)^```/ms.exec(read(root, 'CONTRIBUTING.md'));
const packages = readdirSync(join(root, 'packages')).map(name => ({
  path: `packages/${name}`,
  ...manifestOf(root, 'packages', name),
}));
const names = packages.map(({name}) => name).sort();
const isFirstRelease = !existsSync(join(root, 'packages/filepeek/CHANGELOG.md'));
const changeset = summary => `---\n'filepeek': patch\n'@filepeek/guard': patch\n---\n\n${summary}\n`;

const published = new Map();
const tarballs = new Map();
const strayRequests = [];

/** Holds what is published to it, and knows no other registry. */
const registry = createServer(async (request, response) => {
  const path = decodeURIComponent(request.url.slice(1));
  if (!request.url.startsWith('/')) strayRequests.push(request.url);
  else if (request.method === 'PUT') {
    const {_attachments, ...packument} = await json(request);
    const [{dist}] = Object.values(packument.versions);
    tarballs.set(new URL(dist.tarball).pathname.slice(1), Buffer.from(Object.values(_attachments)[0].data, 'base64'));
    published.set(path, packument);
    return response.writeHead(201).end('{}');
  }
  const body = tarballs.get(path) ?? JSON.stringify(published.get(path));
  response.writeHead(body ? 200 : 404).end(body ?? '{}');
}).on('connect', (request, socket) => {
  strayRequests.push(request.url);
  socket.destroy();
});

let folder, clone, origin, consumer, env, version;

/**
 * Nothing of the machine's npm, pnpm or git configuration, and so none of its registries or tokens. The mock is also the
 * proxy for every other host, and passes nothing on.
 */
function isolatedEnvironment(url) {
  const home = writeFiles(join(folder, 'home'), {
    '.npmrc': `${url.slice('http:'.length)}:_authToken=test\n`,
    '.gitconfig': '[user]\nname = test\nemail = test@example.com\n',
  });
  return {
    PATH: process.env.PATH,
    HOME: home,
    // Where `pnpm` is Corepack's shim, it must find the pnpm that it has downloaded.
    COREPACK_HOME: process.env.COREPACK_HOME ?? join(process.env.HOME, '.cache/node/corepack'),
    GIT_CONFIG_NOSYSTEM: '1',
    NO_COLOR: '1',
    npm_config_globalconfig: join(home, 'none'),
    npm_config_registry: url,
    npm_config_proxy: url,
    npm_config_https_proxy: url,
    npm_config_noproxy: '127.0.0.1',
    npm_config_fetch_retries: '0',
    npm_config_update_notifier: 'false',
    npm_config_audit: 'false',
  };
}

/** Async, so that the registry can answer. */
async function shell(cwd, script) {
  const {stdout} = await promisify(execFile)('sh', ['-ec', script], {cwd, env}).catch(error => {
    throw new Error(`${error.message}${error.stdout}`);
  });
  return stdout.trim();
}

/** A repository with what the checkout holds now, committed or not, and one more changeset. */
async function makeClone() {
  const files = run(root, 'git', 'ls-files', '--cached', '--others', '--exclude-standard').split('\n');
  for (const file of files.filter(each => existsSync(join(root, each)))) cpSync(join(root, file), join(clone, file));
  writeFiles(clone, {'.changeset/test-one.md': changeset('Mend the first thing.')});
  await shell(folder, 'git init -q --bare --initial-branch=main origin');
  await shell(
    clone,
    `git init -q --initial-branch=main; git add --all; git commit -qm Start
    git remote add origin ../origin; git push -qu origin main`,
  );
  run(clone, 'pnpm', 'install', '--frozen-lockfile', '--ignore-scripts', '--prefer-offline');
}

beforeAll(async () => {
  folder = mkdtempSync(join(tmpdir(), 'filepeek-release-'));
  [clone, origin, consumer] = ['clone', 'origin', 'consumer'].map(name => join(folder, name));
  await once(registry.listen(0, '127.0.0.1'), 'listening');
  const url = `http://127.0.0.1:${registry.address().port}/`;
  env = isolatedEnvironment(url);
  await makeClone();

  // Only these could send a package elsewhere, so they are checked before any step runs.
  expect(steps).not.toMatch(/registry|config|https?:/i);
  for (const {path, publishConfig = {}} of packages) {
    expect(Object.keys(publishConfig).join()).not.toContain('registry');
    expect(existsSync(join(clone, path, '.npmrc'))).toBe(false);
  }
  for (const tool of ['npm', 'pnpm']) {
    expect(await shell(clone, `${tool} config get registry`)).toBe(url);
    expect(await shell(clone, `${tool} config get @filepeek:registry`)).toBe('undefined');
  }

  await shell(clone, steps);
  ({version} = manifestOf(clone, 'packages/filepeek'));

  // The mock has only our packages, so the others' are installed first.
  writeFiles(consumer, {'package.json': {private: true, dependencies: manifestOf(root).dependencies}});
  npmInstall(consumer, '--prefer-offline');
  await shell(consumer, `npm install ${names.join(' ')} file-type@npm:@filepeek/file-type`);
});

afterAll(() => {
  registry.close();
  registry.closeAllConnections();
  if (folder) rmSync(folder, {recursive: true, force: true});
});

test('every package is published under one new version, with keywords, and no other host is asked', () => {
  expect(version).not.toBe(manifestOf(root).version);
  expect([...published.keys()].sort()).toEqual(names);
  for (const packument of published.values()) {
    expect(packument['dist-tags']).toEqual({latest: version});
    const {dependencies = {}, keywords} = packument.versions[version];
    expect(keywords).toContain('file-type');
    for (const name of names) if (name in dependencies) expect(dependencies[name]).toBe(version);
  }
  expect(strayRequests).toEqual([]);
});

test('each pushed tag is the head of main, and holds its version, as the root does', () => {
  expect(run(origin, 'git', 'tag', '--points-at', 'main').split('\n').sort()).toEqual(
    names.map(name => `${name}@${version}`).sort(),
  );
  for (const {name, path} of [...packages, {name: 'filepeek', path: ''}]) {
    const manifest = run(origin, 'git', 'show', `${name}@${version}:${join(path, 'package.json')}`);
    expect(JSON.parse(manifest).version).toBe(version);
  }
});

test('the release leaves a clean tree that passes the lint and fits the lockfile', () => {
  run(clone, 'pnpm', 'install', '--frozen-lockfile', '--ignore-scripts', '--offline');
  run(clone, 'pnpm', 'run', 'lint');
  expect(run(clone, 'git', 'status', '--porcelain')).toBe('');
  expect(readdirSync(join(clone, '.changeset'))).toEqual(['config.json']);
});

test('the example and the override recipes name the new version', async () => {
  const example = join(clone, 'examples/detector-package');
  const {peerDependencies, devDependencies} = manifestOf(example);
  expect(peerDependencies).toEqual({'@filepeek/containers': `^${version}`, '@filepeek/core': `^${version}`});
  expect(devDependencies.filepeek).toBe(`^${version}`);
  await shell(consumer, `npm install --dry-run --install-links --strict-peer-deps '${example}'`);

  const recipes = run(clone, 'git', 'grep', '-Eoh', String.raw`filepeek-[a-z-]*[0-9][0-9.]*\.tgz`, '--', '*.md');
  expect(new Set(recipes.split('\n'))).toEqual(new Set([`filepeek-file-type-${version}.tgz`]));
});

test.runIf(isFirstRelease)('the first changelogs describe the product, and point to the notes on fixes', async () => {
  for (const {name, path, description} of packages) {
    const changelog = read(clone, path, 'CHANGELOG.md');
    expect(changelog).toContain(`# ${name}\n\n## ${version}\n\nFirst release. `);
    expect(changelog).toContain(name === 'filepeek' ? 'formats, from buffers' : description);
    expect(changelog).not.toMatch(/Changes$|Updated dependencies|no longer|Mend the first thing/m);
  }
  const [, command] = /`(git show .*?)`/.exec(read(clone, 'packages/guard/CHANGELOG.md'));
  expect(await shell(clone, command)).toContain('Mend the first thing.');
});

test('the published command runs, and tells the new version', () => {
  const command = join(consumer, 'node_modules/.bin/filepeek');
  expect(run(consumer, command, '--version')).toBe(version);
  expect(run(consumer, command, sample('xls_calc.xls').path)).toContain('application/vnd.ms-excel');
});

test.each(names)('the published README of %s stands alone, and its example runs', name => {
  const readme = read(consumer, 'node_modules', name, 'README.md');
  expect(readme).not.toMatch(/\]\((?!https:|#)/);
  // The drop-in is installed through overrides.
  if (name !== '@filepeek/file-type') {
    expect(/^## Install\n\n```sh\nnpm install (.*)\n```\n\n## /m.exec(readme)?.[1].split(' ')).toContain(name);
  }
  const [, example] = /^```[jt]s\n(.*?)^```/ms.exec(readme);
  const offline = `globalThis.fetch = async () => new Response('GIF89a\\x01\\0\\x01\\0\\0\\0\\0;');\n`;
  const output = run(writeFiles(consumer, {'example.mjs': offline + example}), 'node', 'example.mjs');
  const stated = [...example.matchAll(/\/\/=> (.*)/g)].map(([, line]) => line).join('\n');
  expect(output).toBe(name === '@filepeek/download' ? 'logos/logo.gif image/gif' : stated);
});

// Last, because it moves the clone on.
test('the next version needs a committed changeset, whose text goes above the last entry', async () => {
  const [setVersion] = steps.split('\n');
  const [, lastEntry] = read(clone, 'packages/guard/CHANGELOG.md').split(/^## /m);
  await expect(shell(clone, setVersion)).rejects.toThrow('No changeset asks');
  await expect(shell(clone, `${setVersion} --unknown`)).rejects.toThrow('Usage:');
  writeFiles(clone, {'.changeset/test-two.md': changeset('Mend the second thing.')});
  await expect(shell(clone, setVersion)).rejects.toThrow('Commit or remove');

  await shell(clone, `git add --all; git commit -qm Mend; ${setVersion}`);
  const next = version.replace(/\d+$/, patch => Number(patch) + 1);
  for (const path of ['.', ...packages.map(each => each.path)]) expect(manifestOf(clone, path).version).toBe(next);
  const [, entry, below] = read(clone, 'packages/guard/CHANGELOG.md').split(/^## /m);
  expect(entry).toContain('Mend the second thing.');
  expect(below).toBe(lastEntry);
});
