// A built sample can share a slip with its detector, so other programs are asked about it too.
import {readdirSync, readFileSync} from 'node:fs';
import {FileType, fileType, plainText} from 'filepeek';
import {loadMimeInfo} from 'filepeek/mime-info';
import {expect, test} from 'vitest';
import {root, samples} from '../support/samples.js';
import {FILE, MIME_INFO, SYNONYMS} from './built-samples-exceptions.js';
import {run} from './shell.js';

const folder = new URL('../../tools/samples/recipes/', import.meta.url);
const modules = await Promise.all(readdirSync(folder).map(name => import(new URL(name, folder).href)));
const builtNames = new Set(modules.flatMap(({recipes}) => recipes.filter(each => each.build).map(each => each.name)));
const built = samples.filter(({name}) => builtNames.has(name));
const engine = fileType.append(plainText);

/** `audio/x-ape` and `audio/ape` are one name, and so are `application/x-php` and `text/x-php`. */
const bare = mime => mime.toLowerCase().replace(/^.*\/(?:x-|vnd\.)?/, '');

function namesOf({mime, aliases}) {
  const names = [mime, ...aliases.filter(alias => alias.includes('/')), ...(SYNONYMS[mime] ?? [])];
  return names.map(bare);
}

const ancestorsOf = type => (type.parent ? [type.parent, ...ancestorsOf(type.parent)] : []);

/** What is amiss with a peer's answer, if anything. `known` holds the types that it has a rule for. */
function objection(ours, theirs, known) {
  const names = namesOf(ours);
  if (theirs && names.includes(bare(theirs))) return undefined;
  if (names.some(name => known.has(name))) return `has a rule for ${ours.mime}, but says ${theirs ?? 'nothing'}`;
  const isVague = !theirs || ['application/octet-stream', 'text/plain'].includes(theirs);
  if (isVague || ancestorsOf(ours).flatMap(namesOf).includes(bare(theirs))) return undefined;
  return `says ${theirs} for ${ours.mime}`;
}

// An exception that is not needed passes, since another version of the peer may need it.
function unexplained(answers, knownTypes, exceptions) {
  const known = new Set(knownTypes.map(bare));
  const excused = Object.values(exceptions).flat();
  const stem = name => name.slice(0, name.lastIndexOf('.'));
  expect(answers.length).toBe(builtNames.size);
  expect(known).toContain('png');
  expect(excused.filter(each => !built.some(({name}) => stem(name) === each))).toEqual([]);
  return built.flatMap(({name, bytes}, index) => {
    const found = objection(engine.fromBufferSync(bytes), answers[index], known);
    return found && !excused.includes(stem(name)) ? `${name}: ${found}` : [];
  });
}

test('file agrees on every built sample whose format it knows', () => {
  const paths = built.map(({path}) => path);
  const ask = (...flags) => run(root, 'file', '--brief', '--mime-type', ...flags, ...paths).split('\n');
  // Its reader of compound files names few formats, and hides the rules that name more.
  const byRules = ask('--exclude', 'cdf');
  const answers = ask().map((mime, index) => (mime === 'application/x-ole-storage' ? byRules[index] : mime));
  // `file --list` leaves out the types of nested rules. The compiled rules hold them all, as C strings.
  const rules = readFileSync('/usr/share/misc/magic.mgc', 'latin1');
  const known = rules.match(/(?<=\0)[a-z]+\/[\w.+-]+(?=\0)/g).filter(mime => mime !== 'application/octet-stream');
  expect(unexplained(answers, known, FILE)).toEqual([]);
});

// shared-mime-info.test.js holds this reading of the database to GLib's.
test('shared-mime-info agrees on every built sample whose format it knows', () => {
  const database = readFileSync('/usr/share/mime/packages/freedesktop.org.xml', 'utf8');
  const peer = FileType.create(loadMimeInfo(database));
  const answers = built.map(({bytes}) => peer.fromBufferSync(bytes)?.mime);
  const entries = [...database.matchAll(/<mime-type type="(.*?)">(.*?)<\/mime-type>/gs)];
  const known = entries.filter(([, , body]) => body.includes('<magic')).map(([, mime]) => mime);
  expect(unexplained(answers, known, MIME_INFO)).toEqual([]);
});
