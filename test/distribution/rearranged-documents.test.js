// Wherever unzip asks for a password or LibreOffice finds a macro in a rearranged file, we may not say "no".
import {spawnSync} from 'node:child_process';
import {existsSync, mkdtempSync, readFileSync, rmSync, writeFileSync} from 'node:fs';
import {tmpdir} from 'node:os';
import {join} from 'node:path';
import {pathToFileURL} from 'node:url';
import {fileType} from 'filepeek';
import {encrypted, hasMacros, needsPassword} from 'filepeek/traits';
import {afterAll, expect, test} from 'vitest';
import {DOCUMENTS, PLACEHOLDER, rearrangedZip} from './rearranged/documents.js';
import {seeded} from './rearranged/rearrange.js';
import {run} from './shell.js';

const engine = fileType.append(encrypted, needsPassword, hasMacros);
const folder = mkdtempSync(join(tmpdir(), 'filepeek-documents-'));
afterAll(() => rmSync(folder, {recursive: true}));

function written(name, {file, steps}) {
  writeFileSync(join(folder, name), file);
  return {name, file, steps};
}

/** A guard lets an absent trait pass, too. */
function passedAsWithout(trait, cases) {
  const passes = type => type && [false, undefined].includes(type.traits[trait]);
  return cases.filter(({file}) => passes(engine.fromBufferSync(file))).map(({name, steps}) => `${name}: ${steps}`);
}

test('a zip in which unzip sees a password', () => {
  const cases = Array.from({length: 400}, (_, seed) => written(`${seed}.zip`, rearrangedZip(seeded(seed))));
  const locked = cases.filter(({name}) => {
    const {stdout, stderr, error} = spawnSync('unzip', ['-t', '-P', 'wrong', name], {cwd: folder, encoding: 'latin1'});
    if (error) throw error;
    return /incorrect password/.test(stdout + stderr);
  });
  expect(locked.length).toBeGreaterThan(100);
  expect(passedAsWithout('encrypted', locked)).toEqual([]);
  expect(passedAsWithout('needsPassword', locked)).toEqual([]);
});

test('a document in which LibreOffice finds a macro', () => {
  const cases = Array.from({length: 60}, (_, seed) => {
    const [extension, build] = DOCUMENTS[seed % DOCUMENTS.length];
    return written(`${seed}.${extension}`, build(seeded(seed)));
  });
  // Converting copies the modules into the output, and runs none.
  const profile = `-env:UserInstallation=${pathToFileURL(join(folder, 'profile'))}`;
  run(
    folder,
    'soffice',
    '--headless',
    profile,
    '--convert-to',
    'fodt',
    '--outdir',
    'out',
    ...cases.map(({name}) => name),
  );
  const withMacros = cases.filter(({name}) => {
    const output = join(folder, 'out', name.replace(/\w+$/, 'fodt'));
    return existsSync(output) && readFileSync(output, 'utf8').includes(PLACEHOLDER);
  });
  expect(withMacros.length).toBeGreaterThan(15);
  expect(passedAsWithout('hasMacros', withMacros)).toEqual([]);
});
