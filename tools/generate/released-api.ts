// Fails if a name that was released is gone: an export of an entry, or a member of a class or an interface.
// With --release, it first adds the names of today's snapshot to the list.
import {readFileSync, writeFileSync} from 'node:fs';
import {join} from 'node:path';
import {filesUnder, root} from '../../scripts/workspace.js';

const folder = join(root, 'api');
const LIST = join(folder, 'released.list');

/** Each is an entry point and a name, as in `@filepeek/core FileType.fromFile`. */
function namesIn(snapshot: string): string[] {
  const names: string[] = [];
  let entry = '';
  let exported: string[] = [];
  let owner: string | undefined;
  for (const line of snapshot.split('\n')) {
    if (line.startsWith('# exports ')) {
      exported = line.slice('# exports '.length).split(', ');
      names.push(...exported.map(name => `${entry} ${name}`));
    } else if (line.startsWith('# ')) entry = line.slice(2);
    else if (/^\w/.test(line)) owner = /^(?:class|interface) (\w+)/.exec(line)?.[1];
    const member = /^ {4}(?:readonly )?(\w+)[?:(<]/.exec(line)?.[1];
    if (member && owner && exported.includes(owner)) names.push(`${entry} ${owner}.${member}`);
  }
  return names;
}

const listed = filesUnder(folder, '.txt').flatMap(file => namesIn(readFileSync(join(folder, file), 'utf8')));

/** `filepeek/zip * from @filepeek/containers/zip` also stands for each name of that entry. */
function passedOn(line: string): string[] {
  const [entry, source] = line.split(' * from ');
  return listed.flatMap(name => (source && name.startsWith(`${source} `) ? entry + name.slice(source.length) : []));
}

const current = [...listed, ...listed.flatMap(passedOn)];
const released = readFileSync(LIST, 'utf8').split('\n').filter(Boolean);
const gone = released.filter(name => !current.includes(name));
for (const name of gone) console.error(`Released, but gone: ${name}`);
if (gone.length > 0) process.exitCode = 1;
else if (process.argv.includes('--release')) writeFileSync(LIST, `${[...new Set(current)].sort().join('\n')}\n`);
