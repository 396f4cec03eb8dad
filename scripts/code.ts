import {cpSync, readdirSync} from 'node:fs';
import {basename, join, normalize} from 'node:path';
import {build, type InputOptions} from 'rolldown';
import type {Bundle, Minified} from './layout.js';
import {
  builtinsWithoutRequire,
  cursorOnDemand,
  moreExports,
  ownDetectors,
  pureConstants,
  workspacePackages,
} from './plug-ins.js';
import {packages, root, sourceOf} from './workspace.js';

/** Default Jest cannot load these ES modules, so CommonJS has a copy of what it uses. So has ESM, but for strtok3. */
const COPIED = ['strtok3', 'uint8array-extras', '@noble/ciphers', '@noble/hashes'];

const common = (isCommonJs: boolean): InputOptions => ({
  cwd: root,
  tsconfig: join(root, 'tsconfig.base.json'),
  transform: {
    target: 'es2022',
    define: {IS_COMMONJS: `${isCommonJs}`, PACKAGE_VERSION: JSON.stringify(packages[0]?.manifest.version)},
  },
  // The JavaScript engine cannot do this for a bundle's variables.
  optimization: {inlineConst: {mode: 'all'}},
});

/** After its last module, which imports the others: `guard-staged-file`. */
function chunkName(module = ''): string {
  const owner = /packages.([\w-]+).src/.exec(module)?.[1];
  return owner ? `${owner}-${basename(module, '.ts')}` : 'helpers';
}

/** Gives the modules that were bundled. */
async function write(bundle: Bundle, extension: 'js' | 'cjs'): Promise<string[]> {
  const {folder, entries, command, chunks = {}, isCallable} = bundle;
  const isCommonJs = extension === 'cjs';
  const modules = Object.entries({...entries, ...(!isCommonJs && command && {bin: command})});
  const {output} = await build({
    ...common(isCommonJs),
    input: Object.fromEntries(modules.map(([name, module]) => [name, sourceOf(module, bundle.forNode)])),
    platform: 'neutral',
    external: isCommonJs ? /^(?:@rgrove\/|jschardet$)/ : /^(?:@rgrove\/|jschardet$|strtok3|node:)/,
    plugins: [
      bundle.withOwnDetectors ? ownDetectors(bundle.withOwnDetectors) : undefined,
      workspacePackages(bundle),
      moreExports(bundle),
      cursorOnDemand,
      pureConstants,
      isCommonJs && builtinsWithoutRequire,
    ],
    output: {
      dir: join(root, folder),
      format: isCommonJs ? 'cjs' : 'esm',
      entryFileNames: `[name].${extension}`,
      chunkFileNames: ({name, moduleIds}) =>
        `${name in chunks ? name : chunkName(moduleIds.at(-1))}.chunk.${extension}`,
      exports: 'named',
      esModule: true,
      strict: true,
      // One character beyond Latin-1 makes V8 hold and scan the whole file as two-byte text.
      charset: 'ascii',
      minifyInternalExports: false,
      // The code is not minified, so a stack trace is readable without a map. Copies have neither maps nor docs.
      sourcemap: !bundle.includes,
      comments: {jsdoc: !bundle.includes},
      codeSplitting: {groups: Object.entries(chunks).map(([name, test]) => ({name, test}))},
      footer: isCommonJs && isCallable ? 'module.exports = module.exports.default;' : '',
    },
  });
  return output.flatMap(file => (file.type === 'chunk' ? file.moduleIds : []));
}

function copyLicences(modules: readonly string[], folder: string): void {
  for (const name of COPIED) {
    const marker = normalize(`/node_modules/${name}/`);
    const module = modules.find(each => each.includes(marker));
    if (!module) continue;
    const from = module.slice(0, module.lastIndexOf(marker) + marker.length);
    const licence = readdirSync(from).find(file => /^licen[cs]e/i.test(file)) as string;
    cpSync(join(from, licence), join(root, folder, `LICENSE.${name.replace('/', '-')}.txt`));
  }
}

export async function writeCode(bundle: Bundle): Promise<void> {
  const {folder} = bundle;
  const modules = (await Promise.all([write(bundle, 'js'), write(bundle, 'cjs')])).flat();
  copyLicences(modules, folder);
  if (modules.some(module => module.endsWith('open-cursor.ts')))
    await writeCode({folder, entries: {'cursor.lazy': 'packages/core/src/cursor.lazy'}});
}

/** One minified file for browsers. An `iife` also loads from a file: URL, which a module does not. */
export async function writeMinified(input: string, {file, sourcemap}: Minified, format: 'esm' | 'iife'): Promise<void> {
  await build({
    ...common(false),
    input,
    moduleTypes: {'.heic': 'binary', '.svg': 'binary', '.docm': 'binary', '.xls': 'binary'},
    plugins: [workspacePackages({includes: /filepeek/}), pureConstants],
    output: {file: join(root, file), format, minify: true, sourcemap, codeSplitting: false},
  });
}

/** Runs a source module before anything is built. tsx would not find our packages in a clone under `node_modules`. */
export async function importSource<Exports>(module: string): Promise<Exports> {
  const {output} = await build({
    ...common(false),
    input: sourceOf(module),
    plugins: [workspacePackages({includes: /filepeek/})],
    output: {codeSplitting: false},
    write: false,
  });
  // Without a name, each line of an error's stack would hold the whole URL.
  return import(`data:text/javascript,${encodeURIComponent(`${output[0].code}\n//# sourceURL=${module}`)}`);
}
