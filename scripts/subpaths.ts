// The subpaths of `filepeek`. Both installs are built from this list, and `pnpm generate` writes it into their manifests.
import {moduleOf, packages, publicEntriesOf} from './workspace.js';

export interface Subpath {
  /** As in `exports`: `./guard/core`. */
  readonly path: string;
  /** Its file in `dist/`, without an extension. */
  readonly file: string;
  /** Its source, without an extension. */
  readonly module: string;
  /** The entry of another package that it passes on as it is, if it has no module of its own. */
  readonly passesOn?: string;
  readonly needsNode: boolean;
  /** Whether Node gets a file with a copy of just the detectors that it uses, to start faster. */
  readonly hasOwnDetectors: boolean;
}

/** Entries that import Node's modules under every condition. */
export const NEEDS_NODE: readonly string[] = [
  '@filepeek/core/testing',
  '@filepeek/guard/files',
  '@filepeek/download',
  'filepeek/download',
];

/** Each is a module in `packages/filepeek/src`. */
const OWN = ['common', 'file-type', 'guard', 'download', 'traits', 'mime-info', 'text', 'charsets'];

const families = packages.flatMap(({folder}) => /^detectors-(.+)/.exec(folder)?.[1] ?? []);
const readers = publicEntriesOf('containers').filter(name => name !== 'index');

const PASSED_ON: Record<string, string> = {
  core: '@filepeek/core',
  testing: '@filepeek/core/testing',
  ...Object.fromEntries(families.map(name => [name, `@filepeek/detectors-${name}`])),
  containers: '@filepeek/containers',
  ...Object.fromEntries(readers.map(name => [name, `@filepeek/containers/${name}`])),
  'guard/core': '@filepeek/guard',
  'guard/files': '@filepeek/guard/files',
  'download/core': '@filepeek/download',
};

function subpath(name: string): Subpath {
  const passesOn = OWN.includes(name) ? undefined : PASSED_ON[name];
  const specifier = passesOn ?? `filepeek/${name}`;
  return {
    path: name === 'index' ? '.' : `./${name}`,
    file: name.replace('/', '-'),
    module: moduleOf(specifier) as string,
    passesOn,
    needsNode: NEEDS_NODE.includes(specifier),
    hasOwnDetectors: ['index', 'common', 'file-type'].includes(name),
  };
}

export const SUBPATHS: readonly Subpath[] = [...new Set(['index', ...OWN, ...Object.keys(PASSED_ON)])].map(subpath);
