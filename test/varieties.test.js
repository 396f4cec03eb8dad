// Naming a file more exactly must not make a guard refuse it.
import {gzipSync} from 'node:zlib';
import {fileType} from 'filepeek';
import {createGuard} from 'filepeek/guard';
import {expect, test} from 'vitest';
import {buildTar} from './builders/tar.js';
import {sample} from './support/samples.js';

test.each([
  ['blend-gz_header.blend', 'gz', 'a.blend.gz'],
  ['blend-gz_header.blend', 'blend', 'a.blend'],
  ['pages-package_folder.pages', 'zip', 'a.pages.zip'],
  ['pages-package_folder.pages', 'pages', 'a.pages'],
  ['iwork-encrypted_2013.pages', 'iwork-encrypted', 'a.pages'],
  ['iwork-encrypted_2013.pages', 'iwork-encrypted', 'a.numbers'],
  ['p7m_signed-stream.p7m', 'p7m', 'a.pdf.p7m'],
  ['p7m_signed.p7m', 'p7s', 'a.p7s'],
  ['p7m_enveloped.p7m', 'p7b', 'a.p7b'],
  ['p7b_detached.p7s', 'p7s', 'smime.p7s'],
  ['p7b_detached.p7s', 'application/pkcs7-mime', 'smime.p7s'],
])('%s passes the rule %s as %s', async (file, rule, name) => {
  expect(await createGuard({allow: [rule]}).check(sample(file).bytes, {name})).toMatchObject({ok: true});
});

test('gzipped text or a tar that starts like a Blender scene is none', () => {
  expect(fileType.fromBufferSync(gzipSync('BLENDER-v278 is the header.'))?.id).toBe('gz');
  expect(fileType.fromBufferSync(gzipSync(buildTar('BLENDER-v278')))?.id).toBe('tar.gz');
});
