// npm installs only the root of a git repository, so the root's dist/ gets every package, importing each other in place.
import {cpSync, readFileSync, rmSync, writeFileSync} from 'node:fs';
import {join} from 'node:path';
import {relativeEntry, rewriteSiblings} from './sibling-imports.js';
import {filesUnder, linkedPackages, root} from './workspace.js';

const dist = join(root, 'dist');

/** Packages with one entry for Node and one for elsewhere are reached through the root's `imports`. */
const {imports} = JSON.parse(readFileSync(join(root, 'package.json'), 'utf8'));

function inPlace(file: string, folder: string, subpath: string | undefined): string {
  // Types are the same everywhere, and TypeScript's `node10` resolution does not read `imports`.
  const dependsOnPlatform = !subpath && `#${folder}` in imports && !/\.d\.c?ts$/.test(file);
  return dependsOnPlatform ? `#${folder}` : relativeEntry(file, folder, subpath);
}

rmSync(dist, {recursive: true, force: true});
for (const {folder, path} of linkedPackages) cpSync(join(path, 'dist'), join(dist, folder), {recursive: true});
for (const file of filesUnder(dist, /\.c?[jt]s$/)) {
  const text = readFileSync(join(dist, file), 'utf8');
  writeFileSync(
    join(dist, file),
    rewriteSiblings(text, (folder, subpath) => inPlace(file, folder, subpath)),
  );
}
