// Flags of file(1), held to the real one.
import {symlinkSync, writeFileSync} from 'node:fs';
import {join} from 'node:path';
import {expect, inject, test} from 'vitest';
import {sample} from '../support/samples.js';
import {scratchFolder} from '../support/sources.js';
import {run} from './shell.js';

const filepeek = join(inject('installed').consumer, 'node_modules/.bin/filepeek');

const FILES = {
  'a.png': sample('png_rgb.png').bytes,
  'a b.pdf': sample('pdf_writer.pdf').bytes,
  ascii: 'Some plain words.\n',
  utf8: 'Un café, merci.\n',
  latin1: Buffer.from('Un café, merci.\n', 'latin1'),
  windows: Buffer.from('It costs \x80 5 or \x93more\x94.\n', 'latin1'),
  utf16: Buffer.from('\ufeffSome plain words.\n', 'utf16le'),
  json: '{"name": "fox", "size": 1}\n',
  noise: '\x01\x02\x03\x04\x05',
  empty: '',
};

test.each([
  '-bi',
  '-Ni',
  '-N --mime',
  '-N --mime-encoding',
  '-N --mime-type --mime-encoding',
  '-NL --mime-type link',
  '-N0 --mime-type',
  '-00 --mime-type',
  '-N --mime-type -f list',
])('filepeek %s prints what file does', flags => {
  const folder = scratchFolder();
  for (const [name, content] of Object.entries({...FILES, list: 'a b.pdf\nascii\n'}))
    writeFileSync(join(folder, name), content);
  symlinkSync('a.png', join(folder, 'link'));
  const args = [...flags.split(' '), ...Object.keys(FILES), '.'];
  expect(run(folder, filepeek, ...args)).toBe(run(folder, 'file', ...args));
});
