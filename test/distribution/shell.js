import {spawnSync} from 'node:child_process';
import {mkdirSync, writeFileSync} from 'node:fs';
import {dirname, join} from 'node:path';

/** The environment of a user's shell, without what the package manager and the test runner add. */
const env = {
  ...Object.fromEntries(
    Object.entries(process.env).filter(
      ([name]) =>
        !/^(?:npm_|pnpm_|VITEST|NODE_(?:PATH|ENV)$|FORCE_COLOR)/.test(name) ||
        /^npm_config_(?:registry|cache|nodedir)$/.test(name),
    ),
  ),
  NO_COLOR: '1',
  DO_NOT_TRACK: '1',
  DENO_NO_UPDATE_CHECK: '1',
};

/** Gives the output, or throws with it. */
export function run(cwd, command, ...parameters) {
  const {status, stdout, stderr, error} = spawnSync(command, parameters, {cwd, env, encoding: 'utf8'});
  if (status !== 0) throw new Error(`${command} ${parameters.join(' ')} failed:\n${error ?? ''}${stdout}${stderr}`);
  return stdout.trim();
}

export const npmInstall = (cwd, ...packages) => run(cwd, 'npm', 'install', '--no-audit', '--no-fund', ...packages);

export function writeFiles(folder, files) {
  for (const [name, content] of Object.entries(files)) {
    mkdirSync(dirname(join(folder, name)), {recursive: true});
    writeFileSync(join(folder, name), typeof content === 'string' ? content : JSON.stringify(content));
  }
  return folder;
}

const TYPESCRIPT_SETUPS = {
  node16: {files: ['typed.mts', 'typed.cts'], types: ['node']},
  commonjs: {files: ['typed.ts'], types: ['node'], esModuleInterop: true},
  esnext: {files: ['typed.mts'], types: [], moduleResolution: 'bundler'},
};

/** What TypeScript has to say of a program, under this `module` setting. */
export function typeCheck(project, tools, module, program) {
  const {files, ...options} = TYPESCRIPT_SETUPS[module];
  const compilerOptions = {
    strict: true,
    noEmit: true,
    target: 'es2022',
    module,
    typeRoots: [join(tools, '@types')],
    ...options,
  };
  writeFiles(project, {
    ...Object.fromEntries(files.map(name => [name, program])),
    'tsconfig.json': {compilerOptions, files},
  });
  return run(project, 'node', join(tools, 'typescript/bin/tsc'));
}
