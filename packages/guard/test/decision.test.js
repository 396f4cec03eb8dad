// The three questions, each on the cases that tell its rules apart.
import {basename} from 'node:path';
import {createGuard as createBareGuard} from '@filepeek/guard';
import {defineFormat, fileType, plainText} from 'filepeek';
import {downloadFile} from 'filepeek/download';
import {createGuard, judgeName, safeName} from 'filepeek/guard';
import {loadMimeInfo} from 'filepeek/mime-info';
import {describe, expect, test} from 'vitest';
import {bytes, patched, utf16le} from '../../../test/builders/bytes.js';
import {samples} from '../../../test/support/samples.js';
import {serve} from '../../../test/support/server.js';
import {chunksOf, collect, scratchFolder, streamKinds} from '../../../test/support/sources.js';
import {EXTENSION_TABLE} from '../src/facts/extension-table.ts';

const of = id => samples.find(each => each.id === id).bytes;
const CONTENT = {
  words: 'Some words that somebody wrote.\n',
  table: 'a,b\n1,2\n3,4\n',
  page: '<!DOCTYPE html><html><body>Hello</body></html>',
  tag: '<b and then words\n',
  wideTag: bytes('\xff\xfe', utf16le('<b and then words\n')),
  triples: '<http://example.com/a> <http://example.com/b> "c" .\n',
  session: 'v=0\r\no=- 1 1 IN IP4 192.0.2.1\r\ns=Call\r\n',
  anyXml: '<?xml version="1.0"?><Ride/>',
  markupBeforeDicom: patched(samples.find(({id, bytes}) => id === 'dcm' && bytes.includes('DICM')).bytes, 0, '<p>'),
};
const bytesOf = key => Buffer.from(CONTENT[key] ?? of(key));
const summary = verdict => (verdict.ok ? verdict.safeName : verdict.code);
const outcome = async (options, key, claims) => summary(await createGuard(options).check(bytesOf(key), claims));
const underRules = async (rules, key, name, expected) =>
  expect(await outcome({allow: rules.split(' ')}, key, {name})).toBe(expected);

describe('may the bytes pass?', () => {
  test.each([
    ['lottie', 'zip', 'a.lottie', 'a.lottie'],
    ['lottie', 'zip', 'a.zip', 'not-allowed'],
    ['lottie', 'docx', 'a.lottie', 'not-allowed'],
    ['lottie', 'jar', 'a.lottie', 'not-allowed'],
    ['kra', 'zip', 'a.kra', 'not-allowed'],
    ['mbtiles', 'sqlite', 'a.mbtiles', 'a.mbtiles'],
    ['txt', 'fbx-text', undefined, 'file.fbx'],
    ['txt', 'fbx', undefined, 'not-allowed'],
    ['txt', 'pem-parameters', undefined, 'file.pem'],
    ['txt', 'pem-annotated', undefined, 'file.pem'],
    ['txt', 'pem', undefined, 'not-allowed'],
    ['crt', 'pem-annotated', 'a.crt', 'a.crt'],
    ['md', 'words', 'a.txt', 'a.txt'],
    ['audio/*', 'mov-audio', 'a.qta', 'a.qta'],
    ['video/*', 'mov-audio', 'a.mov', 'a.mov'],
    ['mov', 'mov-audio', 'a.mov', 'a.mov'],
    ['audio/*', 'mov', 'a.mov', 'not-allowed'],
  ])('allowing %s, %s named %s gives %s', underRules);

  test.each([
    ['log', 'a.log', 'not-allowed'],
    ['log', 'a.txt', 'a.txt'],
    ['md', 'a.markdown', 'not-allowed'],
    ['md', 'a.log', 'a.log'],
    ['txt', 'a.log', 'not-allowed'],
    ['text', 'a.log', 'not-allowed'],
  ])('denying %s, text named %s gives %s', async (deny, name, expected) => {
    expect(await outcome({deny}, 'words', {name})).toBe(expected);
  });
});

describe('is a claim a lie?', () => {
  test.each([
    ['doc rtf', 'rtf', 'a.doc', 'a.rtf'],
    ['doc docx', 'docx', 'a.doc', 'a.docx'],
    ['docx', 'docx', 'a.doc', 'mismatch'],
    ['doc docx', 'doc', 'a.docx', 'mismatch'],
    ['xls xlsx', 'xlsx', 'a.xls', 'a.xlsx'],
    ['audio/*', 'm4a', 'a.aac', 'a.m4a'],
    ['audio/*', '3gp-audio', 'a.aac', 'a.3gp'],
    ['audio/* video/*', 'mp4', 'a.aac', 'mismatch'],
    ['audio/* video/*', 'mp3', 'a.mpeg', 'a.mp3'],
    ['cbz cbr', 'zip', 'a.cbr', 'a.zip'],
    ['cbz cbr', 'rar', 'a.cbz', 'a.rar'],
    ['txt', 'session', 'a.sdp', 'a.txt'],
    ['txt', 'words', 'a.jpeg', 'mismatch'],
    ['png', 'png', 'a.sdp', 'mismatch'],
  ])('allowing %s, %s named %s gives %s', underRules);

  test.each([
    ['jpg', 'text/plain', 'file.jpg'],
    ['epub', 'image/epub', 'file.epub'],
    ['pdf', 'image/pdf', 'file.pdf'],
    ['xlsx', 'application/vnd.ms-excel', 'file.xlsx'],
    ['docx', 'application/vnd.ms-excel', 'mismatch'],
    ['png', 'text/html', 'mismatch'],
    ['png', 'text/css', 'mismatch'],
    ['pdf', 'image/x-cmx', 'mismatch'],
    ['png', `text/html;${'a'.repeat(100_000)}`, 'mismatch'],
    ['png', `${'*/'.repeat(50_000)}\n/`, 'file.png'],
  ])('a MIME type: %#', async (id, mime, expected) => {
    expect(await outcome({allow: id}, id, {mime})).toBe(expected);
  });

  test("a relative's name is plausible", () => {
    expect(judgeName('a.doc', fileType.fromBufferSync(of('rtf')), fileType.formats)).toBe('plausible');
  });
});

describe('under what name is it stored?', () => {
  test.each([
    // The rules must admit what a plausible extension stands for.
    ['image/*', 'xbm', 'desktop.ini', 'desktop.xbm'],
    ['txt', 'xbm', 'a.ini', 'a.ini'],
    ['csv', 'table', 'a.log', 'a.csv'],
    ['csv', 'table', 'a.dat', 'a.dat'],
    ['txt', 'words', 'a.test.snap', 'a.test.snap'],
    // What is run or shown needs a rule that admits it as that.
    ['video/*', 'asx-xml', 'a.xml', 'a.txt'],
    ['text/*', 'opml', 'a.xml', 'a.txt'],
    ['xls', 'excel-xml', 'a.xml', 'a.xls'],
    ['rss', 'rss', 'a.xml', 'a.rss'],
    ['xml', 'rss', 'a.xml', 'a.xml'],
    ['xml', 'anyXml', 'a.xsl', 'a.xml'],
    ['xsl', 'anyXml', 'a.xsl', 'a.xsl'],
    ['application/*', 'bplist', 'a.webarchive', 'a.plist'],
    ['application/*', 'squashfs', 'a.snap', 'a.squashfs'],
    // Markup keeps only what servers know as inert.
    ['md', 'page', 'a.md', 'a.md'],
    ['txt', 'page', 'a.md', 'a.txt'],
    ['txt', 'words', 'a.md', 'a.md'],
    ['txt', 'tag', 'a.patch', 'a.txt'],
    ['diff', 'tag', 'a.patch', 'a.patch'],
    ['md', 'page', 'a.mkd', 'a.txt'],
    ['txt', 'tag', 'a.log', 'a.txt'],
    ['txt', 'wideTag', 'a.log', 'a.txt'],
    ['txt', 'triples', 'a.log', 'a.log'],
    ['txt', 'anyXml', 'a.log', 'a.txt'],
    ['txt xml', 'anyXml', 'a.log', 'a.log'],
    ['gpx', 'gpx', 'a.gpx', 'a.gpx'],
    ['ofx', 'anyXml', 'a.ofx', 'a.ofx'],
    ['dcm', 'markupBeforeDicom', 'a.dcm', 'a.dcm'],
    // Inner extensions.
    ['gif', 'gif', 'a.var.gif', 'a_var.gif'],
    ['txt', 'words', 'a.XHTML.log', 'a_XHTML.log'],
    ['txt', 'words', 'a.xml.log', 'a_xml.log'],
    ['gz xml', 'gz', 'sitemap.xml.gz', 'sitemap.xml.gz'],
    ['png', 'png', 'a.php;.png', 'a_php;.png'],
    ['png', 'png', 'Screenshot 10.15.32.png', 'Screenshot 10.15.32.png'],
    ['pdf', 'pdf', 'ada.lovelace.pdf', 'ada.lovelace.pdf'],
    ['pdf', 'pdf', 'Node.js in short.pdf', 'Node.js in short.pdf'],
    // An extension of the user's own.
    ['jpg .insp', 'jpg', 'a.insp', 'a.insp'],
    ['jpg .insp', 'png', 'a.insp', 'not-allowed'],
    ['jpg', 'jpg', 'a.insp', 'a.insp.jpg'],
  ])('allowing %s, %s named %s gives %s', underRules);

  test('binary data that opens with markup gets an extension that servers know', async () => {
    const late = defineFormat({
      ext: 'late',
      mime: 'image/x-late',
      name: 'Late',
      kind: 'image',
      magic: {offset: 8, bytes: '\0LATE'},
    });
    const guard = createBareGuard({fileType: fileType.append(late), allow: 'image/*'});
    const names = ['12345678', '<script>'].map(async start => (await guard.check(bytes(start, '\0LATE'))).safeName);
    expect(await Promise.all(names)).toEqual(['file.late', 'file.bin']);
  });

  test.each(['php', 'ps1', 'reg', 'service', 'unheard'])(
    'loaded text is .%s only by a rule that names it',
    async extension => {
      const loaded = loadMimeInfo(`<mime-info><mime-type type="application/x-loaded"><sub-class-of type="text/plain"/>
      <glob pattern="*.${extension}"/><magic><match type="string" offset="0" value="LOADED"/></magic></mime-type></mime-info>`);
      const nameUnder = async (allow, engine) =>
        summary(
          await createGuard({allow, fileType: engine.append(loaded)}).check(bytes('LOADED'), {name: `a.${extension}`}),
        );
      for (const engine of [fileType, fileType.append(plainText)]) {
        expect(await nameUnder('application/*', engine)).toMatch(/^a(?:\.\w+)?\.txt$/);
        expect(await nameUnder('application/x-loaded', engine)).toBe(`a.${extension}`);
      }
    },
  );

  test('markup is seen in every kind of source, and in downloads', async () => {
    const content = bytes('\n'.repeat(300), CONTENT.tag, 'words\n'.repeat(20_000));
    const guard = createGuard({allow: 'txt'});
    const claims = {name: 'a.log'};
    const saved = await guard.save(content, scratchFolder(), claims);
    const origin = await serve((_, response) => response.end(content));
    const names = [
      saved.safeName,
      summary(await guard.check(saved.path, claims)),
      summary(await guard.check(new Blob([content]), claims)),
      basename((await downloadFile(`${origin}/a.log`, scratchFolder(), {allow: 'txt'})).path),
    ];
    for (const make of Object.values(streamKinds)) {
      const stream = await guard.stream(make(chunksOf(content)), claims);
      names.push(stream.safeName);
      expect((await collect(stream)).equals(content)).toBe(true);
    }
    expect(names).toEqual(Array(7).fill('a.txt'));
  });

  test.each([
    [Buffer.from('Отчёт 写真 50%.png').toString('latin1'), 'Отчёт 写真 50%.png'],
    [Buffer.from('a\u202egnp.png').toString('latin1'), 'agnp.png'],
    ['Été à Köln.png', 'Été à Köln.png'],
    ['Ã©写.png', 'Ã©写.png'],
  ])('UTF-8 that was read as Latin-1 is repaired: %#', (name, expected) => {
    expect(safeName(name)).toBe(expected);
  });
});

test.each([
  ['zip', bytes('\r\n', of('zip')), 'Found ZIP archive behind 2 stray bytes of white space'],
  ['png', bytes('\xef\xbb\xbf', of('png')), 'Found PNG image behind 3 stray bytes'],
  ['json', Buffer.from('{\n  "é": 1,,\n}'), 'It is not valid JSON at line 2, column 10.'],
  ['json', bytes('\n// A note.\n{}'), 'It is not valid JSON at line 2, column 1.'],
  ['json', bytes('{"a": [1,\r\n2]} {}'), 'It is not valid JSON at line 2, column 5.'],
])('a refusal names the cause: %#', async (allow, content, message) => {
  const guard = createGuard({allow});
  for (const source of [content, streamKinds.web(chunksOf(content))])
    expect((await guard.check(source)).message).toContain(message);
});

test('no extension is in two rows of the table, and a row that another refers to exists', () => {
  const extensions = EXTENSION_TABLE.flatMap(([list]) => list.split(/\s+/));
  expect(extensions.filter((each, index) => extensions.indexOf(each) !== index)).toEqual([]);
  expect(EXTENSION_TABLE.filter(([, {sameAs}]) => sameAs && !extensions.includes(sameAs))).toEqual([]);
});

test("a relative's registered MIME type fits, as its name does", () => {
  const zip = fileType.formats.find(({id}) => id === 'zip');
  const claims = {name: 'a.cbr', mime: 'application/vnd.comicbook-rar'};
  expect(createGuard({allow: ['cbz', 'cbr']}).judge(zip, claims).safeName).toBe('a.zip');
});
