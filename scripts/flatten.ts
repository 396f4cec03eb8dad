// npm installs only the root of a git repository, so the root's dist/ gets every package, importing each other in place.
import {cpSync, readFileSync, rmSync, writeFileSync} from 'node:fs';
import {join, posix} from 'node:path';
import {filesUnder, packages, root} from './workspace.js';

const dist = join(root, 'dist');

/** Packages with one entry for Node and one for elsewhere are reached through the root's `imports`. */
const {imports} = JSON.parse(readFileSync(join(root, 'package.json'), 'utf8'));

function inPlace(file: string, folder: string, subpath: string | undefined): string {
  if (!subpath && `#${folder}` in imports) return `#${folder}`;
  const target = `${folder}/${subpath ?? 'index'}.${/\.c[jt]s$/.test(file) ? 'cjs' : 'js'}`;
  return `./${posix.relative(posix.dirname(file), target)}`.replace('./../', '../');
}

rmSync(dist, {recursive: true, force: true});
for (const {folder, path} of packages) cpSync(join(path, 'dist'), join(dist, folder), {recursive: true});
for (const file of filesUnder(dist, /\.c?[jt]s$/)) {
  const text = readFileSync(join(dist, file), 'utf8');
  const sibling = /(["'])@filepeek\/([\w-]+)(?:\/([\w-]+))?\1/g;
  writeFileSync(
    join(dist, file),
    text.replace(sibling, (_, quote, folder, subpath) => quote + inPlace(file, folder, subpath) + quote),
  );
}
