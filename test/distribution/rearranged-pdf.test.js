// Wherever qpdf or 7-Zip finds encryption or asks for a password in a rearranged file, we may not say "no".
import {spawnSync} from 'node:child_process';
import {mkdtempSync, rmSync, writeFileSync} from 'node:fs';
import {tmpdir} from 'node:os';
import {join} from 'node:path';
import {fileType} from 'filepeek';
import {encrypted, needsPassword} from 'filepeek/traits';
import {afterAll, expect, test} from 'vitest';
import {rearrangedPdf} from './rearranged/pdf.js';
import {seeded} from './rearranged/rearrange.js';
import {rearranged7z} from './rearranged/seven-zip.js';

const SEEDS = Number(process.env.SEEDS ?? 3000);

const engine = fileType.append(encrypted, needsPassword);
const folder = mkdtempSync(join(tmpdir(), 'filepeek-rearranged-'));
afterAll(() => rmSync(folder, {recursive: true}));

function run(program, options, name, bytes) {
  const path = join(folder, name);
  writeFileSync(path, bytes);
  const {error, stdout, stderr} = spawnSync(program, [...options, path], {encoding: 'latin1'});
  if (error) throw error;
  return stdout + stderr;
}

function askQpdf(bytes) {
  const output = run('qpdf', ['--show-encryption'], 'file.pdf', bytes);
  const isLocked = /invalid password|Incorrect password/.test(output);
  return {encrypted: isLocked || /^R = /m.test(output), needsPassword: isLocked};
}

function ask7z(bytes) {
  const isLocked = /Encrypted = \+|Wrong password/.test(run('7z', ['l', '-slt', '-pwrong'], 'file.7z', bytes));
  return {encrypted: isLocked, needsPassword: isLocked};
}

test.each([
  ['PDF', rearrangedPdf, askQpdf],
  ['7z', rearranged7z, ask7z],
])('a "no" holds for a rearranged %s', (_, make, ask) => {
  const wrong = [];
  let asked = 0;
  let seen = 0;
  for (let seed = 1; seed <= SEEDS; seed++) {
    const {bytes, steps} = make(seeded(seed));
    const traits = engine.fromBufferSync(bytes)?.traits ?? {};
    const denied = Object.keys(traits).filter(name => traits[name] === false);
    // The first few are asked in any case, to show that the program's answer is understood.
    if (denied.length === 0 && seed > 100) continue;
    const theirs = ask(bytes);
    if (denied.length > 0) asked++;
    if (theirs.needsPassword) seen++;
    if (denied.some(name => theirs[name])) wrong.push(`seed ${seed}: ${steps.join(', ')}`);
  }
  expect(wrong).toEqual([]);
  expect(asked).toBeGreaterThan(20);
  expect(seen).toBeGreaterThan(3);
});
