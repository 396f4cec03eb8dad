import {cpSync, existsSync, readdirSync} from 'node:fs';
import {basename, join, resolve} from 'node:path';
import {build, type Plugin} from 'esbuild';
import {builtinsWithoutRequire} from './builtins.js';
import {importContainersAsOne, writeSubpaths} from './containers.js';
import {dropUnusedCodecs, markPureCalls} from './pure-calls.js';
import {filesUnder, linkedPackages, type Package, root} from './workspace.js';

/** Default Jest cannot require these, so the CommonJS files have a copy. */
const ESM_ONLY = ['strtok3', 'uint8array-extras'];

/** ES modules too get a copy of the functions that they use. See `dropUnusedCodecs`. */
const ALWAYS_INLINED = ['uint8array-extras'];

function stringsIn(value: unknown): string[] {
  return typeof value === 'string' ? [value] : Object.values(value ?? {}).flatMap(stringsIn);
}

/** By source file: the files that package.json names, and those that are loaded on demand. */
function entriesOf({path, manifest}: Package, extension: string): Map<string, string> {
  const targets = stringsIn([manifest.exports, manifest.bin]).filter(target => target.endsWith(`.${extension}`));
  const sources = filesUnder(join(path, 'src'), /\.ts$/).map(file => file.slice(0, -'.ts'.length));
  const names = sources.filter(name => name.endsWith('.lazy') || targets.includes(`./dist/${name}.${extension}`));
  return new Map(names.map(name => [join(path, 'src', `${name}.ts`), name]));
}

/** Leaves imports of the package's other entries as they are, so that each piece of code is loaded once. */
export function keepEntriesApart(entries: Map<string, string>, extension: string): Plugin {
  return {
    name: 'keep-entries-apart',
    setup(builder) {
      builder.onResolve({filter: /^\./}, ({path, resolveDir, kind}) => {
        const entry = entries.get(resolve(resolveDir, path).replace(/\.js$/, '.ts'));
        if (!entry) return undefined;
        return {path: `./${entry}.${kind === 'dynamic-import' ? 'js' : extension}`, external: true};
      });
    },
  };
}

export function copyLicences({path}: Package, dependencies: string[]): void {
  for (const name of dependencies) {
    // npm, when it installs from git, has the dependencies only at the root.
    const folder = [path, join(root, 'packages/core'), root]
      .map(each => join(each, 'node_modules', name))
      .find(existsSync) as string;
    const licence = readdirSync(folder).find(file => /^licen[cs]e/i.test(file)) as string;
    cpSync(join(folder, licence), join(path, 'dist', `LICENSE.${basename(name)}.txt`));
  }
}

/** One file for each entry, because every file loaded adds to start-up time. */
async function bundle(each: Package, format: 'esm' | 'cjs'): Promise<void> {
  const {path, manifest} = each;
  const extension = format === 'esm' ? 'js' : 'cjs';
  const entries =
    each.folder === 'containers' ? new Map([[join(path, 'src/index.ts'), 'index']]) : entriesOf(each, extension);
  const dependencies = Object.keys(manifest.dependencies ?? {});
  const inlined = dependencies.filter(name => (format === 'cjs' ? ESM_ONLY : ALWAYS_INLINED).includes(name));
  await build({
    absWorkingDir: path,
    entryPoints: [...entries.keys()],
    outdir: join(path, 'dist'),
    outExtension: {'.js': `.${extension}`},
    tsconfig: join(root, 'tsconfig.base.json'),
    plugins: [
      keepEntriesApart(entries, extension),
      importContainersAsOne,
      dropUnusedCodecs,
      ...(format === 'esm' ? [markPureCalls] : [builtinsWithoutRequire]),
    ],
    format,
    define: {PACKAGE_VERSION: JSON.stringify(manifest.version), IS_COMMONJS: `${format === 'cjs'}`},
    bundle: true,
    external: [manifest.name, ...dependencies.filter(name => !inlined.includes(name))],
    platform: 'node',
    target: 'es2022',
    // Puts constants in place, which the engine cannot do for a bundle's variables. Names and lines stay.
    minifySyntax: true,
    sourcemap: true,
  });
  copyLicences(each, inlined);
  if (each.folder === 'containers' && format === 'esm') await writeSubpaths(each);
}

/** Node's entry of `filepeek` has the detectors and containers in it: loading one file is faster than loading nine. */
async function bundleForStartUp(format: 'esm' | 'cjs'): Promise<void> {
  await build({
    absWorkingDir: root,
    entryPoints: ['packages/filepeek/src/index.ts'],
    outfile: `packages/filepeek/dist/index.node.${format === 'esm' ? 'js' : 'cjs'}`,
    tsconfig: join(root, 'tsconfig.packages.json'),
    format,
    bundle: true,
    external: ['@filepeek/core'],
    platform: 'node',
    target: 'es2022',
    minifySyntax: true,
    sourcemap: true,
  });
}

export async function writeBundles(): Promise<void> {
  await Promise.all([bundleForStartUp('esm'), bundleForStartUp('cjs')]);
  await Promise.all(linkedPackages.flatMap(each => [bundle(each, 'esm'), bundle(each, 'cjs')]));
}
