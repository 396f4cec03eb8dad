import {readdirSync, readFileSync} from 'node:fs';
import {join} from 'node:path';
import {fileURLToPath} from 'node:url';

export const root: string = fileURLToPath(new URL('..', import.meta.url));

export interface Package {
  readonly folder: string;
  readonly path: string;
  readonly manifest: {
    readonly name: string;
    readonly version: string;
    readonly exports: Record<string, unknown>;
    readonly bin?: object;
    readonly dependencies?: Record<string, string>;
  };
}

export const packages: readonly Package[] = readdirSync(join(root, 'packages')).map(folder => {
  const path = join(root, 'packages', folder);
  return {folder, path, manifest: JSON.parse(readFileSync(join(path, 'package.json'), 'utf8'))};
});

/** The packages that import each other. `@filepeek/file-type` has a copy of what it needs instead. */
export const linkedPackages: readonly Package[] = packages.filter(({folder}) => folder !== 'file-type');

/** The files under a folder whose names match, relative to it, with forward slashes. */
export function filesUnder(folder: string, pattern: RegExp): string[] {
  const names = readdirSync(folder, {recursive: true, encoding: 'utf8'});
  return names
    .map(name => name.replaceAll('\\', '/'))
    .filter(name => pattern.test(name))
    .sort();
}
