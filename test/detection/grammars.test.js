import {spawnSync} from 'node:child_process';
import {fileURLToPath} from 'node:url';
import {download} from '@filepeek/download';
import {fileTypeFromBuffer} from '@filepeek/file-type';
import {createGuard} from '@filepeek/guard';
import {loadMimeInfo} from '@filepeek/mime-info';
import {FileType, fileType, plainText} from 'filepeek';
import {code} from 'filepeek/code';
import {traits} from 'filepeek/traits';
import {expect, test} from 'vitest';
import {drawFile, drawText, grammars, otherGrammars} from '../../tools/fuzz/grammars.js';
import {seededRandom} from '../builders/bytes.js';
import {families} from '../support/families.js';
import {runs} from '../support/runs.js';
import {samples} from '../support/samples.js';

const engine = FileType.create([families, plainText, code, traits]);

const png = samples.find(({bytes}) => fileType.fromBufferSync(bytes)?.id === 'png').bytes;

function draw(how, grammar, count) {
  const random = seededRandom(1);
  return Array.from({length: runs(count)}, () => how(grammar, random));
}

test.each(Object.keys(grammars))('no text of the grammar %s makes the engine throw', name => {
  for (const data of draw(drawFile, grammars[name], name === 'xml' ? 10_000 : 1000))
    expect(() => engine.fromBufferSync(data), JSON.stringify(data.toString('latin1'))).not.toThrow();
});

test('a MIME database is loaded and usable, or refused as malformed', () => {
  for (const xml of draw(drawText, otherGrammars.mimeInfo, 2000)) {
    let formats;
    try {
      formats = loadMimeInfo(xml);
    } catch (error) {
      expect(error.message, xml).toMatch(/^The MIME database is not well-formed/);
      continue;
    }
    expect(() => FileType.create([formats]).fromBufferSync(Buffer.from('a1 text')), xml).not.toThrow();
  }
});

test('any name is refused, or cleaned of paths and controls', async () => {
  const guard = createGuard({fileType, allow: ['png']});
  const names = [];
  for (const name of draw(drawText, otherGrammars.fileName, 1000)) {
    const verdict = await guard.check(png, {name});
    if (verdict.ok) names.push(verdict.safeName);
  }
  expect(names.length).toBeGreaterThan(0);
  expect(names.filter(name => !/^[^/\\\0-\x1f\u202e]+\.png$/i.test(name))).toEqual([]);
});

test('no Content-Disposition or Content-Type makes a download fail', async () => {
  for (const text of draw(drawText, otherGrammars.header, 1000)) {
    const value = text.replace(/[\0\r\n]/g, '');
    const fetch = async () => new Response(png, {headers: {'content-disposition': value, 'content-type': value}});
    const chunks = await download('http://127.0.0.1/a', {fileType, fetch}).toArray();
    expect(Buffer.concat(chunks).length, value).toBe(png.length);
  }
});

test('a malformed character reference gets an answer from the engine, the guard, the drop-in and the command', async () => {
  const data = Buffer.from('<svg xmlns="&#.5;"/>');
  expect(fileType.fromBufferSync(data)).toEqual(fileType.fromBufferSync(Buffer.from('<svg xmlns="&nix;"/>')));
  expect((await createGuard({fileType, allow: ['png']}).check(data)).ok).toBe(false);
  expect((await fileTypeFromBuffer(data))?.ext).toBe(
    (await fileTypeFromBuffer(Buffer.from('<svg xmlns="&nix;"/>')))?.ext,
  );
  const command = fileURLToPath(new URL('../../packages/filepeek/dist/bin.js', import.meta.url));
  const {stdout, stderr} = spawnSync(process.execPath, [command, '-'], {input: data, encoding: 'utf8'});
  expect(stderr).toBe('');
  expect(stdout).toMatch(/svg|xml/);
});
