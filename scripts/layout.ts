// What ends up where. docs/architecture.md has the reasons.
import {packages} from './workspace.js';

/** Entries that are bundled together, as ESM and as CommonJS. What several of them use goes into a shared chunk. */
export interface Bundle {
  readonly folder: string;
  /** For each file to write, its module. Neither has an extension. */
  readonly entries: Record<string, string>;
  /** The module of `bin.js`, which is an ES module only. */
  readonly command?: string;
  /** The packages of ours that it has a copy of. It imports the others. */
  readonly includes?: RegExp;
  /** Whether a package that is included gives its entry for Node, where it has one. */
  readonly forNode?: boolean;
  /** Modules to keep in one chunk, since each file that Node loads adds to start-up time. */
  readonly oneChunk?: RegExp;
  /** Whether that chunk serves as `index`, which saves a file. It exports just what the other entries do. */
  readonly chunkIsIndex?: boolean;
  /** Whether `require` gives the default export itself. */
  readonly isCallable?: boolean;
  /** Whether `index` exports the core's types. The other entries then take them from there. */
  readonly indexHasCore?: boolean;
  /** Declaration files to copy as they are, from `packages/`. */
  readonly handWritten?: readonly string[];
}

const entries = (folder: string, names: readonly string[]): Bundle['entries'] =>
  Object.fromEntries(names.map(name => [name, `packages/${folder}/src/${name}`]));

/** The subpaths in a package's `exports` that have a module of their own. */
function subpathsOf(folder: string): Bundle['entries'] {
  const paths = Object.keys(packages.find(each => each.folder === folder)?.manifest.exports ?? {});
  const names = paths
    .map(path => path.slice('./'.length))
    .filter(name => !['', 'browser', 'package.json'].includes(name));
  return entries(folder, names);
}

const publicSubpathsOf = (folder: string): Bundle['entries'] =>
  Object.fromEntries(Object.entries(subpathsOf(folder)).filter(([name]) => name !== 'internal'));

const EVERYTHING = /filepeek/;
const STRTOK3_TYPES = ['core/src/bytes/strtok3.d.cts', 'core/src/bytes/without-node-types.d.cts'];
const command = 'packages/filepeek/src/bin';

/** Each package's `dist/`, but for the drop-in's. They import each other. */
const linked: Bundle[] = packages
  .filter(({folder}) => folder !== 'file-type')
  .map(({folder}) => ({
    folder: `packages/${folder}/dist`,
    entries: {...entries(folder, ['index']), ...subpathsOf(folder)},
    ...(folder === 'filepeek' && {command, indexHasCore: true}),
    ...(folder === 'containers' && {oneChunk: /containers/, chunkIsIndex: true}),
    ...(folder === 'core' && {indexHasCore: true, handWritten: STRTOK3_TYPES}),
  }));

/** `@filepeek/file-type` installs without any other package of ours. */
const dropIn: Bundle = {
  folder: 'packages/file-type/dist',
  entries: entries('file-type', ['index']),
  includes: EVERYTHING,
  isCallable: true,
  handWritten: [...STRTOK3_TYPES, 'file-type/src/commonjs.d.cts'],
};

export const PACKAGES = {
  code: [
    ...linked,
    {folder: 'packages/core/dist', entries: entries('core', ['index.node', 'internal.node']), forNode: true},
    {folder: 'packages/guard/dist', entries: entries('guard', ['index.node'])},
    {
      folder: 'packages/filepeek/dist',
      entries: {'index.node': 'packages/filepeek/src/index'},
      includes: /detectors/,
    },
    dropIn,
    {...dropIn, entries: {'index.node': 'packages/file-type/src/index'}, forNode: true},
  ],
  types: [...linked, dropIn],
  minified: 'packages/filepeek/dist/filepeek.min.js',
} satisfies Layout;

/** npm installs only the root of a git repository, so the root stands in for `filepeek`, the core and the containers. */
const all: Omit<Bundle, 'folder'> = {
  entries: {
    ...entries('filepeek', ['index']),
    ...subpathsOf('filepeek'),
    ...publicSubpathsOf('core'),
    ...publicSubpathsOf('containers'),
  },
  includes: EVERYTHING,
  oneChunk: /packages.(?:core.src.(?!testing)|containers|detectors|filepeek.src.(?:families|index))/,
};

export const ROOT = {
  code: [
    {...all, folder: 'dist/portable'},
    {...all, folder: 'dist/node', command, forNode: true},
  ],
  types: [{...all, folder: 'dist/types', indexHasCore: true, handWritten: STRTOK3_TYPES}],
  minified: 'dist/filepeek.min.js',
} satisfies Layout;

export interface Layout {
  readonly code: readonly Bundle[];
  readonly types: readonly Bundle[];
  /** All of `filepeek` as one ES module, for pages without a bundler. */
  readonly minified: string;
}
