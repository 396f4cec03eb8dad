import {existsSync, readdirSync, readFileSync} from 'node:fs';
import {join} from 'node:path';
import {fileURLToPath} from 'node:url';

export const root: string = fileURLToPath(new URL('..', import.meta.url));

export interface Package {
  readonly folder: string;
  readonly path: string;
  readonly manifest: {readonly name: string; readonly version: string; readonly exports: Record<string, unknown>};
}

export const packages: readonly Package[] = readdirSync(join(root, 'packages')).map(folder => {
  const path = join(root, 'packages', folder);
  return {folder, path, manifest: JSON.parse(readFileSync(join(path, 'package.json'), 'utf8'))};
});

/** The module behind an import of one of our packages: `@filepeek/containers/zip` is `packages/containers/src/zip`. */
export function moduleOf(specifier: string): string | undefined {
  const owner = packages.find(({manifest}) => `${specifier}/`.startsWith(`${manifest.name}/`));
  return owner && `packages/${owner.folder}/src/${specifier.slice(owner.manifest.name.length + 1) || 'index'}`;
}

/** A module's file. For Node that is its `.node.ts`, where it has one. */
export function sourceOf(module: string, forNode = false): string {
  const nodeEntry = join(root, `${module}.node.ts`);
  return forNode && existsSync(nodeEntry) ? nodeEntry : join(root, `${module}.ts`);
}

/** The files under a folder whose names end so, relative to it, with forward slashes. */
export function filesUnder(folder: string, ending: string): string[] {
  const names = readdirSync(folder, {recursive: true, encoding: 'utf8'}).filter(name => name.endsWith(ending));
  return names.map(name => name.replaceAll('\\', '/')).sort();
}

/** The entries in a package's `exports` that users may import, by the names of their modules. */
export function publicEntriesOf(folder: string): string[] {
  const paths = Object.keys(packages.find(each => each.folder === folder)?.manifest.exports ?? {});
  const names = paths.map(path => path.slice('./'.length) || 'index');
  return names.filter(name => !['internal', 'browser', 'package.json'].includes(name));
}
