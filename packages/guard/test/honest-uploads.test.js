// Files and names as real programs write them.
import {createGuard, safeName} from 'filepeek/guard';
import {expect, test} from 'vitest';
import {samples} from '../../../test/support/samples.js';

const mail = body =>
  `From a@example.org Mon Mar  4 10:00:00 2024\nFrom: a@example.org\nTo: b@example.org\nSubject: One\n\n${body}\n\n`;
const CONTENT = {
  words: 'Some words that somebody wrote.\n',
  mail: mail('From here on\nNote: nothing.'),
  mailbox: mail('A line.\n'.repeat(20_000)) + mail('Hello.'),
  component: '<script>\n  let count = 0;\n</script>\n\n<button>{count}</button>\n',
};
const bytesOf = key => Buffer.from(CONTENT[key] ?? samples.find(({id}) => id === key).bytes);

async function outcome(options, key, name) {
  const verdict = await createGuard(options).check(bytesOf(key), {name});
  return verdict.ok ? `${verdict.safeName} as ${verdict.type.ext}` : verdict.code;
}

test.each([
  ['doc', 'doc', 'a.wps', 'a.wps as doc'],
  ['doc', 'doc', 'a.wpt', 'a.wpt as doc'],
  ['xlsx', 'xlsx', 'a.et', 'a.et as xlsx'],
  ['ppt', 'ppt', 'a.dps', 'a.dps as ppt'],
  ['wps', 'doc', 'a.wps', 'not-allowed'],
  ['.wpt', 'words', 'a.wpt', 'a.wpt as txt'],
  ['m4a', 'm4b', 'a.m4a', 'a.m4a as m4b'],
  ['rda', 'bz2', 'a.rda', 'a.rda as bz2'],
  ['rds', 'xz', 'a.rds', 'a.rds as xz'],
  ['rda', 'xz', 'a.xz', 'not-allowed'],
  ['eml', 'mail', 'a.eml', 'a.eml as eml'],
  ['eml', 'mailbox', 'a.eml', 'not-allowed'],
  ['mbox', 'mail', 'a.mbox', 'a.mbox as mbox'],
  ['svelte', 'component', 'a.svelte', 'a.svelte as txt'],
  ['vue', 'html', 'a.vue', 'a.vue as txt'],
  ['txt', 'html', 'a.vue', 'not-allowed'],
  ['pdf', 'pdf', 'Report.Final', 'Report.Final.pdf as pdf'],
  ['pdf', 'pdf', 'Report.tmp', 'Report.pdf as pdf'],
  ['pdf', 'pdf', 'ada.lovelace.pdf', 'ada.lovelace.pdf as pdf'],
  ['txt', 'words', 'a.mjs.log', 'a_mjs.log as txt'],
  ['txt', 'words', 'a.jar.md', 'a_jar.md as txt'],
  ['txt', 'words', 'a.jar.txt', 'a.jar.txt as txt'],
  ['txt', 'words', 'a.txt.jar.log', 'a.txt_jar.log as txt'],
  ['txt', 'words', 'a.jar.txt.mjs.log', 'a.jar.txt_mjs.log as txt'],
  ['txt', 'words', 'a.mjs.x.kml.log', 'a_mjs.x_kml.log as txt'],
  ['zst', 'zst', 'a.pkg.tar.zst', 'a.pkg.tar.zst as zst'],
  ['odt', 'odt', 'first.class.odt', 'first.class.odt as odt'],
  ['txt', 'words', 'my.service.log', 'my.service.log as txt'],
])('allowing %s, %s named %s gives %s', async (allow, key, name, expected) => {
  expect(await outcome({allow}, key, name)).toBe(expected);
});

test('deny and maxSize reach what passes by its name', async () => {
  expect(await outcome({deny: 'rda'}, 'bz2', 'a.rda')).toBe('not-allowed');
  expect(await outcome({allow: 'eml', deny: 'mbox'}, 'mail', 'a.eml')).toBe('not-allowed');
  expect(await outcome({allow: ['m4a', 'png'], maxSize: {m4a: 10}}, 'm4b', 'a.m4a')).toBe('too-large');
});

test.each(['CAFÉ®', 'NESTLÉ© 2024', 'Fuß²', 'CAFÉ\xa0NOIR', 'JOSÉ´s', 'café\xa0»'])('%s is not repaired', stem => {
  expect(safeName(`${stem}.pdf`)).toBe(`${stem}.pdf`);
});

test.each('café CAFÉ® DOMŮ Tư Hạ TGFβ Oʻzbek да שלום سر 页 写真 한글 ไทย हिन्दी 😀'.split(' '))(
  '%s is repaired',
  stem => {
    expect(safeName(Buffer.from(`${stem}.pdf`).toString('latin1'))).toBe(`${stem}.pdf`);
  },
);
