// All container readers are in one file, since each file that is loaded adds a millisecond to start-up.
import {writeFileSync} from 'node:fs';
import {join} from 'node:path';
import {build, type Plugin} from 'esbuild';
import type {Package} from './workspace.js';

/** Leads imports of a subpath straight to that file. */
export const importContainersAsOne: Plugin = {
  name: 'import-containers-as-one',
  setup(builder) {
    builder.onResolve({filter: /^@filepeek\/containers\//}, () => ({path: '@filepeek/containers', external: true}));
  },
};

/** Each subpath passes on its own names. */
export async function writeSubpaths({path, manifest}: Package): Promise<void> {
  const subpaths = Object.keys(manifest.exports)
    .map(key => key.slice('./'.length))
    .filter(name => name && name !== 'package.json');
  const entryPoints = subpaths.map(name => `src/${name}.ts`);
  const {metafile} = await build({
    absWorkingDir: path,
    entryPoints,
    outdir: 'dist',
    format: 'esm',
    metafile: true,
    write: false,
  });
  for (const name of subpaths) {
    const names = metafile.outputs[`dist/${name}.js`]?.exports ?? [];
    writeFileSync(join(path, `dist/${name}.js`), `export {${names.join(', ')}} from './index.js';\n`);
    const assignments = names.map(each => `exports.${each} = all.${each};\n`).join('');
    writeFileSync(join(path, `dist/${name}.cjs`), `const all = require('./index.cjs');\n${assignments}`);
  }
}
