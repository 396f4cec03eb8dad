// Follows the recipes in the README of @filepeek/file-type, from the page's own text.
import {copyFileSync, readFileSync} from 'node:fs';
import {basename, join} from 'node:path';
import {root} from '../support/samples.js';
import {npmInstall, run, writeFiles} from './shell.js';

const readme = readFileSync(join(root, 'packages/file-type/README.md'), 'utf8');

/** The code blocks under a heading, by their language. */
export function recipe(heading) {
  const section = readme.split(/^#+ /m).find(each => each.startsWith(`${heading}\n`));
  return Object.fromEntries([...section.matchAll(/^```(\w+)\n(.*?)^```/gms)].map(([, name, code]) => [name, code]));
}

/** Installs the package managers. Each has a recipe, a frozen install, and a `prelude` that sets its command up in a shell. */
export function installManagers(folder, tools) {
  writeFiles(folder, {'package.json': {private: true}});
  const packages = [
    'npm10@npm:npm@10',
    'pnpm11@npm:pnpm@11',
    'pnpm12@npm:pnpm@12',
    'yarn1@npm:yarn@1',
    '@yarnpkg/cli-dist@4',
  ];
  npmInstall(folder, '--no-bin-links', '--ignore-scripts', ...packages);
  const registry = run(folder, 'npm', 'config', 'get', 'registry').replace(/\/$/, '');
  const define = (name, script, node = 'node') => `${name}() { '${node}' '${folder}/node_modules/${script}' "$@"; }`;

  const npm = {
    ...recipe('npm'),
    frozen: 'npm ci',
    prelude: 'export npm_config_audit=false npm_config_prefer_offline=true',
  };
  const pnpm = {...recipe('pnpm'), frozen: 'pnpm install --frozen-lockfile'};
  const node22 = join(tools, 'node22/bin/node');
  const yarn = recipe('Yarn');
  const yarn4 = linker => ({
    ...yarn,
    prelude: `export YARN_NPM_REGISTRY_SERVER='${registry}' YARN_NODE_LINKER=${linker} YARN_ENABLE_TELEMETRY=0
      ${define('yarn', '@yarnpkg/cli-dist/bin/yarn.js')}`,
    frozen: 'yarn install --immutable',
    node: 'yarn node',
  });
  return {
    npm,
    'npm 10': {...npm, prelude: `${npm.prelude}\n${define('npm', 'npm10/bin/npm-cli.js')}`},
    'pnpm 10': pnpm,
    'pnpm 11': {...pnpm, prelude: define('pnpm', 'pnpm11/bin/pnpm.mjs', node22)},
    'pnpm 12': {...pnpm, prelude: define('pnpm', 'pnpm12/bin/pnpm.mjs', node22)},
    'Yarn 1': {
      ...yarn,
      json: yarn.json.replace(/"(?=[^"]+\/file-type":)/g, '"**/'),
      prelude: `export YARN_REGISTRY='${registry}' YARN_DISABLE_SELF_UPDATE_CHECK=true
        ${define('yarn', 'yarn1/bin/yarn.js')}`,
      frozen: 'yarn install --frozen-lockfile',
    },
    'Yarn 4': yarn4('node-modules'),
    "Yarn 4 with Plug'n'Play": yarn4('pnp'),
  };
}

/** Without `CI=false`, pnpm and Yarn would refuse to change a lockfile when the tests run in CI. */
export const shell = (project, {prelude = ''}, script) =>
  run(project, 'sh', '-ec', `export CI=false\n${prelude}\n${script}`);

/** Adds the fields of a recipe's JSON block to the `package.json` in a folder. */
export function addToManifest(folder, json = '') {
  const manifest = JSON.parse(readFileSync(join(folder, 'package.json'), 'utf8'));
  const added = JSON.parse(`{${json}}`);
  const dependencies = {...manifest.dependencies, ...added.dependencies};
  writeFiles(folder, {'package.json': {...manifest, ...added, dependencies}});
}

/** Follows the recipe in an installed project. Gives the output of its last command. */
export function followRecipe(project, manager, tarball) {
  copyFileSync(tarball, join(project, basename(tarball)));
  addToManifest(project, manager.json);
  if (manager.yaml) writeFiles(project, {'pnpm-workspace.yaml': manager.yaml});
  const lines = manager.sh.trim().split('\n');
  shell(project, manager, lines.slice(0, -1).join('\n'));
  return shell(project, manager, lines.at(-1));
}

/**
 * Installs the dependencies, follows the recipe, and then installs again from the lockfile alone.
 * Gives the output of the recipe's last command.
 */
export function override(project, manager, tarball, dependencies) {
  const [command] = manager.frozen.split(' ');
  shell(
    writeFiles(project, {'package.json': {name: 'app', private: true, dependencies}}),
    manager,
    `${command} install`,
  );
  const shown = followRecipe(project, manager, tarball);
  shell(project, manager, `rm -rf node_modules .pnp.* .yarn\n${manager.frozen}`);
  return shown;
}
