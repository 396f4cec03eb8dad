// Builds @filepeek/file-type, whose tarball has to install without any other package of ours.
import {mkdirSync, readFileSync, writeFileSync} from 'node:fs';
import {dirname, join} from 'node:path';
import {build, type Plugin} from 'esbuild';
import {builtinsWithoutRequire} from './builtins.js';
import {copyLicences, keepEntriesApart} from './bundles.js';
import {dropUnusedCodecs, markPureCalls} from './pure-calls.js';
import {relativeEntry, rewriteSiblings} from './sibling-imports.js';
import {filesUnder, type Package, packages, root} from './workspace.js';

const standalone = packages.find(({folder}) => folder === 'file-type') as Package;
const dist = join(standalone.path, 'dist');
const CURSOR = join(root, 'packages/core/src/cursor.lazy.ts');

/** The path mappings lead to the portable core. */
const coreForNode: Plugin = {
  name: 'core-for-node',
  setup(builder) {
    builder.onResolve({filter: /^@filepeek\/core$/}, () => ({path: join(root, 'packages/core/src/index.node.ts')}));
  },
};

async function bundle(source: string, name: string, format: 'esm' | 'cjs'): Promise<void> {
  const extension = format === 'esm' ? 'js' : 'cjs';
  await build({
    absWorkingDir: root,
    entryPoints: [source],
    outfile: join(dist, `${name}.${extension}`),
    tsconfig: join(root, 'tsconfig.packages.json'),
    plugins: [
      keepEntriesApart(new Map([[CURSOR, 'cursor.lazy']]), extension),
      dropUnusedCodecs,
      markPureCalls,
      ...(name.endsWith('.node') ? [coreForNode] : []),
      ...(format === 'cjs' ? [builtinsWithoutRequire] : []),
    ],
    format,
    define: {IS_COMMONJS: `${format === 'cjs'}`},
    bundle: true,
    external: format === 'esm' ? ['strtok3'] : [],
    // For this platform, esbuild lists the exports in a way that lets Node import them by name.
    platform: 'node',
    target: 'es2022',
    sourcemap: true,
    ...(format === 'cjs' && source !== CURSOR && {footer: {js: 'module.exports = module.exports.default;'}}),
  });
}

/** Adds the declarations that its own refer to. They must have been written. */
function copyDeclarations(): void {
  const isDeclaration = /\.d\.c?ts$/;
  const copy = (from: string, file: string): void => {
    const inPlace = (folder: string, subpath?: string): string => relativeEntry(file, folder, subpath);
    mkdirSync(dirname(join(dist, file)), {recursive: true});
    writeFileSync(join(dist, file), rewriteSiblings(readFileSync(from, 'utf8'), inPlace));
  };
  for (const file of filesUnder(dist, isDeclaration)) copy(join(dist, file), file);
  for (const folder of ['core', 'filepeek']) {
    const from = join(root, 'packages', folder, 'dist');
    const isNeeded = (file: string): boolean =>
      folder === 'core' ? !file.startsWith('testing') : /^(?:file-type|drop-in\/(?:parser|vocabulary))\./.test(file);
    for (const file of filesUnder(from, isDeclaration).filter(isNeeded)) copy(join(from, file), `${folder}/${file}`);
  }
}

export async function writeStandalone(): Promise<void> {
  const index = join(standalone.path, 'src/index.ts');
  for (const format of ['esm', 'cjs'] as const)
    await Promise.all([
      bundle(index, 'index', format),
      bundle(index, 'index.node', format),
      bundle(CURSOR, 'cursor.lazy', format),
    ]);
  copyLicences(standalone, ['strtok3', 'uint8array-extras']);
  copyDeclarations();
}
