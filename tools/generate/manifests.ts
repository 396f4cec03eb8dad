// Writes the subpaths of `filepeek` into its two manifests: the package's, and the root's, which npm installs from git.
import {readFileSync, writeFileSync} from 'node:fs';
import {join} from 'node:path';
import {SUBPATHS, type Subpath} from '../../scripts/subpaths.js';
import {root} from '../../scripts/workspace.js';

/** For each condition, the file without its extension. */
type Targets = (subpath: Subpath) => Record<string, string>;

function writeManifest(manifest: string, types: string, targetsOf: Targets): void {
  const conditions = (subpath: Subpath, kind: '' | 'c'): object => ({
    types: `${types}/${subpath.file}.d.${kind}ts`,
    ...Object.fromEntries(Object.entries(targetsOf(subpath)).map(([name, file]) => [name, `${file}.${kind}js`])),
  });
  const exports = {
    ...Object.fromEntries(
      SUBPATHS.map(each => [each.path, {import: conditions(each, ''), require: conditions(each, 'c')}]),
    ),
    './browser': {types: `${types}/index.d.ts`, default: './dist/filepeek.min.js'},
    './package.json': './package.json',
  };
  const named = SUBPATHS.filter(({path}) => path !== '.');
  const typesOf = Object.fromEntries(
    named.map(({path, file}) => [path.slice('./'.length), [`${types}/${file}.d.cts`]]),
  );
  const typesVersions = {'*': {...typesOf, browser: [`${types}/index.d.ts`]}};
  const path = join(root, manifest);
  writeFileSync(
    path,
    `${JSON.stringify({...JSON.parse(readFileSync(path, 'utf8')), exports, typesVersions}, null, 2)}\n`,
  );
}

writeManifest('packages/filepeek/package.json', './dist', ({file, hasOwnDetectors}) => ({
  ...(hasOwnDetectors && {node: `./dist/${file}.node`}),
  default: `./dist/${file}`,
}));

writeManifest('package.json', './dist/types', ({file, needsNode}) => ({
  ...(!needsNode && {node: `./dist/node/${file}`}),
  default: `./dist/${needsNode ? 'node' : 'portable'}/${file}`,
}));
