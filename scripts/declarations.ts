import {execFileSync} from 'node:child_process';
import {cpSync, rmSync} from 'node:fs';
import {basename, dirname, join} from 'node:path';
import {type ResolveIdResult, type RollupLog, rollup} from 'rollup';
import {dts} from 'rollup-plugin-dts';
import type {Bundle} from './layout.js';
import {moduleOf, root} from './workspace.js';

/** The compiler's declarations, one file for each module, laid out as the source is. */
const EMITTED = join(root, 'node_modules/.cache/declarations');

const emitted = (module: string): string => join(EMITTED, `${module}.d.ts`);

/** Imports go unused where an entry takes only some of a module's types. Anything else is a fault. */
function onwarn({code, message}: RollupLog): void {
  if (code !== 'UNUSED_EXTERNAL_IMPORT') throw new Error(message);
}

/** Type-checks the packages, and writes what `writeDeclarations` bundles. */
export function compile(): void {
  rmSync(EMITTED, {recursive: true, force: true});
  const flags = ['-p', 'tsconfig.packages.json', '--declaration', '--emitDeclarationOnly', '--outDir', EMITTED];
  execFileSync(process.execPath, [join(root, 'node_modules/typescript/bin/tsc'), ...flags], {
    cwd: root,
    stdio: 'inherit',
  });
}

/**
 * One file for each entry, twice: for `import` and for `require`. Entries import each other and share no chunks, since
 * a user's own declarations could not name a type that is in one.
 */
export async function writeDeclarations({
  folder,
  entries,
  includes,
  indexHasCore,
  owners = {},
  handWritten = [],
}: Bundle): Promise<void> {
  const names = new Map(Object.entries(entries).map(([name, module]) => [emitted(module), name]));
  for (const [module, name] of Object.entries(owners)) names.set(emitted(module), name);
  const paths = Object.fromEntries(Object.keys(entries).map(name => [`./${name}.js`, `./${name}.cjs`]));
  for (const [name, entry] of Object.entries(entries)) {
    const resolveId = (id: string, importer = ''): ResolveIdResult => {
      const module = moduleOf(id);
      const file = module ? emitted(module) : join(dirname(importer), id).replace(/js$/, 'd.ts');
      const owner = indexHasCore && id === '@filepeek/core' ? 'index' : names.get(file);
      // A package's own index spells out its types. In a copy of several packages, each type stays with its entry.
      if (owner && owner !== name && (name !== 'index' || includes)) return {id: `./${owner}.js`, external: true};
      if (id.endsWith('.cjs')) return {id: `./${basename(id)}`, external: true};
      if (module) return includes?.test(id) ? file : false;
      return id.startsWith('.') || id.startsWith(EMITTED) ? null : false;
    };
    const plugins = [{name: 'workspace-packages', resolveId}, dts({respectExternal: true})];
    const bundle = await rollup({input: emitted(entry), plugins, onwarn, makeAbsoluteExternalsRelative: false});
    await bundle.write({file: join(root, folder, `${name}.d.ts`)});
    await bundle.write({file: join(root, folder, `${name}.d.cts`), paths});
  }
  for (const file of handWritten) cpSync(join(root, 'packages', file), join(root, folder, basename(file)));
}
