// What ends up where. docs/architecture.md has the reasons.
import {existsSync} from 'node:fs';
import {join} from 'node:path';
import type {ReExport} from './re-exports.js';
import {NEEDS_NODE, SUBPATHS, type Subpath} from './subpaths.js';
import {type Package, packages, publicEntriesOf, root} from './workspace.js';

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
  /** The module of an entry that gets its own copy of the detectors that it uses. */
  readonly withOwnDetectors?: string;
  /** Modules whose exports its one entry has beside its own. */
  readonly alsoExports?: readonly string[];
  /** For each chunk to make, its modules. They take along what they import, unless an earlier chunk has it. */
  readonly chunks?: Record<string, RegExp>;
  /** Whether `require` gives the default export itself. */
  readonly isCallable?: boolean;
  /** Whether `index` exports the core's types. The other entries then take them from there. */
  readonly indexHasCore?: boolean;
  /** Modules that an entry passes on whole, and that entry. The others take their types from there. */
  readonly owners?: Record<string, string>;
  /** Declaration files to copy as they are, from `packages/`. */
  readonly handWritten?: readonly string[];
}

const entries = (folder: string, names: readonly string[]): Bundle['entries'] =>
  Object.fromEntries(names.map(name => [name, `packages/${folder}/src/${name}`]));

const entriesOf = (subpaths: readonly Subpath[]): Bundle['entries'] =>
  Object.fromEntries(subpaths.map(({file, module}) => [file, module]));

const EVERYTHING = /filepeek/;
const STRTOK3_TYPES = ['core/src/bytes/strtok3.d.cts', 'core/src/bytes/without-node-types.d.cts'];
const command = 'packages/filepeek/src/bin';

const hasInternal = ({manifest}: Package): boolean => './internal' in manifest.exports;

/** The endings of a package's main modules: the portable one's, and Node's if it has one. */
const variantsOf = ({folder}: Package): string[] =>
  existsSync(join(root, `packages/${folder}/src/index.node.ts`)) ? ['', '.node'] : [''];

/**
 * A package that has `internal` keeps all its code in that file, and its public entries pick their names from there. So
 * they share every module, and our other packages load one file.
 */
function aroundInternal(each: Package): Pick<Layout, 'code' | 'reExports'> {
  const folder = `packages/${each.folder}/dist`;
  const all = publicEntriesOf(each.folder);
  const apart = all.filter(name => NEEDS_NODE.includes(`${each.manifest.name}/${name}`));
  const variants = variantsOf(each).map(ending => ({
    internal: `internal${ending}`,
    modules: entries(each.folder, ending ? [`index${ending}`] : all.filter(name => !apart.includes(name))),
  }));
  return {
    code: [
      ...variants.map(({internal, modules}) => ({
        folder,
        entries: entries(each.folder, [internal]),
        alsoExports: Object.values(modules),
      })),
      ...apart.map(name => ({folder, entries: entries(each.folder, [name])})),
    ],
    reExports: variants.flatMap(({internal, modules}) =>
      Object.entries(modules).map(([name, namesOf]) => ({file: `${folder}/${name}`, from: `./${internal}`, namesOf})),
    ),
  };
}

/** The packages but for `filepeek` and the drop-in. They import each other. */
const parts = packages.filter(({folder}) => !['filepeek', 'file-type'].includes(folder));
const shared = parts.filter(hasInternal).map(aroundInternal);

const bundleOf = ({folder}: Package, names: readonly string[]): Bundle => ({
  folder: `packages/${folder}/dist`,
  entries: entries(folder, names),
  ...(folder === 'core' && {indexHasCore: true, handWritten: STRTOK3_TYPES}),
});

const own = SUBPATHS.filter(({passesOn}) => !passesOn);

const main: Bundle = {
  folder: 'packages/filepeek/dist',
  entries: entriesOf(own),
  command,
  indexHasCore: true,
};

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
    ...shared.flatMap(({code}) => code),
    ...parts
      .filter(each => !hasInternal(each))
      .flatMap(each =>
        variantsOf(each).map(ending => bundleOf(each, ending ? [`index${ending}`] : publicEntriesOf(each.folder))),
      ),
    {...main, entries: entriesOf(own.filter(({file}) => file !== 'guard'))},
    // Apart, since each chunk that it shared with the others would be one more file to load. It must import the entry
    // `traits`, not a chunk: esbuild forgets to initialize a module that is both imported lazily and passed on by `export *`.
    {folder: main.folder, entries: entries('filepeek', ['guard', 'traits'])},
    ...SUBPATHS.filter(({hasOwnDetectors}) => hasOwnDetectors).map(({file, module}) => ({
      folder: main.folder,
      entries: {[`${file}.node`]: module},
      includes: /detectors/,
    })),
    dropIn,
    {...dropIn, entries: {'index.node': 'packages/file-type/src/index'}, forNode: true},
  ],
  reExports: [
    ...shared.flatMap(({reExports}) => reExports),
    ...SUBPATHS.flatMap(({file, passesOn}) => (passesOn ? {file: `${main.folder}/${file}`, from: passesOn} : [])),
  ],
  types: [
    ...parts.map(each => bundleOf(each, [...publicEntriesOf(each.folder), ...(hasInternal(each) ? ['internal'] : [])])),
    main,
    dropIn,
  ],
  minified: {file: 'packages/filepeek/dist/filepeek.min.js', sourcemap: true},
} satisfies Layout;

/** In the order of their imports. A bundler drops a file that is not used, as it would drop the package. */
const PORTABLE_CHUNKS = [
  'core',
  'containers',
  ...packages.map(({folder}) => folder).filter(folder => folder.startsWith('detectors-')),
  'guard',
  'traits',
];

/** npm installs only the root of a git repository, so the root has a copy of every package. */
export const ROOT = {
  code: [
    {
      folder: 'dist/portable',
      entries: entriesOf(SUBPATHS.filter(({needsNode}) => !needsNode)),
      includes: EVERYTHING,
      chunks: Object.fromEntries(PORTABLE_CHUNKS.map(name => [name, new RegExp(`packages.${name}.src`)])),
    },
    {
      folder: 'dist/node',
      entries: entriesOf(SUBPATHS),
      includes: EVERYTHING,
      command,
      forNode: true,
      // Not the others, as in the tarball: their copies would take this install over 5 MB.
      withOwnDetectors: 'packages/filepeek/src/common',
      // Each file that Node loads adds to start-up time.
      chunks: {
        core: /packages.(?:core.src.(?!testing)|containers)/,
        engine: /packages.(?:detectors-(?!code|.*\.copy\.ts)|filepeek.src.(?:families|index))/,
      },
    },
  ],
  reExports: [],
  types: [
    {
      folder: 'dist/types',
      entries: entriesOf(SUBPATHS),
      includes: EVERYTHING,
      owners: {'packages/containers/src/text': 'text', 'packages/detectors-text/src/index': 'text'},
      handWritten: STRTOK3_TYPES,
    },
  ],
  // Its map would take a fifth of the 5 MB that this install may have.
  minified: {file: 'dist/filepeek.min.js', sourcemap: false},
} satisfies Layout;

export interface Layout {
  readonly code: readonly Bundle[];
  readonly reExports: readonly ReExport[];
  readonly types: readonly Bundle[];
  /** All of `filepeek` as one ES module, for pages without a bundler. */
  readonly minified: Minified;
}

export interface Minified {
  readonly file: string;
  readonly sourcemap: boolean;
}
