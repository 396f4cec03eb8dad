// The system's own database, held to GLib's reading of it.
import {readFileSync, writeFileSync} from 'node:fs';
import {join} from 'node:path';
import {FileType, fileType} from 'filepeek';
import {loadMimeInfo} from 'filepeek/mime-info';
import {expect, test} from 'vitest';
import {samples} from '../support/samples.js';
import {scratchFolder} from '../support/sources.js';
import {run} from './shell.js';

const loaded = loadMimeInfo(readFileSync('/usr/share/mime/packages/freedesktop.org.xml', 'utf8'));

test('only the rules for directories are left out', () => {
  expect(loaded.problems.filter(({message}) => !message.startsWith('treemagic'))).toEqual([]);
});

test('on nameless files, its rules alone answer as gio does', () => {
  const folder = scratchFolder();
  // GLib reads no more than this.
  const files = samples.map(({bytes}) => bytes.subarray(0, 4096));
  for (const [index, bytes] of files.entries()) writeFileSync(join(folder, `f${index}`), bytes);
  const output = run(folder, 'gio', 'info', '-a', 'standard::content-type', ...files.map((_, index) => `f${index}`));
  const theirs = [...output.matchAll(/standard::content-type: (.*)/g)].map(([, mime]) => mime);
  const engine = FileType.create(loaded);
  const different = files.flatMap((bytes, index) => {
    const expected = /^(?:text\/plain|application\/octet-stream)$/.test(theirs[index]) ? undefined : theirs[index];
    const actual = engine.fromBufferSync(bytes)?.mime;
    return actual === expected ? [] : `${samples[index].name}: ${actual} for ${expected}`;
  });
  expect(theirs.length).toBe(samples.length);
  expect(different).toEqual([]);
});

test('built-in answers stay, or are refined', () => {
  const engine = fileType.append(loaded);
  for (const {bytes} of samples) {
    const [before, after] = [fileType.fromBufferSync(bytes), engine.fromBufferSync(bytes)];
    if (before && after.id !== before.id) expect(after.parent?.id).toBe(before.id);
  }
});
