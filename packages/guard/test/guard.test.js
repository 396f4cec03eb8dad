import {createGuard as createBareGuard} from '@filepeek/guard';
import {fileType} from 'filepeek';
import {createGuard, safeName} from 'filepeek/guard';
import {describe, expect, test} from 'vitest';
import {box, ftyp} from '../../../test/builders/boxes.js';
import {bytes, noise, zeros} from '../../../test/builders/bytes.js';
import {sample, samples} from '../../../test/support/samples.js';

const content = name => sample(name).bytes;
const png = content('png_rgb.png');
const jpg = content('jpg_baseline.jpg');
const codeOf = async (options, source, claims) => (await createGuard(options).check(source, claims)).code ?? 'ok';

describe('rules', () => {
  test.each([
    ['image/*', 'png_rgb.png', 'ok'],
    ['image/*', 'svg_draw.svg', 'not-allowed'],
    ['*/*', 'exe_console.exe', 'not-allowed'],
    ['text/*', 'html_pandoc.html', 'not-allowed'],
    ['svg', 'svg_draw.svg', 'ok'],
    ['xml', 'svg_draw.svg', 'not-allowed'],
    ['xml', 'word-xml_empty.xml', 'not-allowed'],
    ['xml', 'rss_point.rss', 'ok'],
    ['zip', 'jar_jdk.jar', 'not-allowed'],
    ['zip', 'docx_writer.docx', 'not-allowed'],
    ['docx', 'docm_writer.docm', 'not-allowed'],
    ['docx', 'ooxml-encrypted_streams.docx', 'not-allowed'],
    ['image/png', 'apng_two-frames.apng', 'ok'],
    ['mp4', 'm4a_generic-brand.mp4', 'ok'],
    ['video/*', 'm4a_generic-brand.mp4', 'not-allowed'],
    ['audio/mp4', 'm4a_generic-brand.mp4', 'ok'],
    ['ogg', 'opus_voice.opus', 'ok'],
    ['ogg', 'ogv_skeleton.ogv', 'not-allowed'],
    ['.JPEG', 'jpg_baseline.jpg', 'ok'],
    ['image/jpg', 'jpg_baseline.jpg', 'ok'],
    ['text/csv', 'csv_quoted.csv', 'ok'],
    ['application/vnd.ms-excel', 'csv_quoted.csv', 'unknown-type'],
    ['txt', 'html_pandoc.html', 'not-allowed'],
    ['txt', 'sh_bash.sh', 'not-allowed'],
  ])('allowing %s makes %s %s', async (rule, name, code) => {
    expect(await codeOf({allow: [rule]}, content(name))).toBe(code);
  });

  test('each format is admitted by its own extension and by its own MIME type', async () => {
    for (const {name, bytes: data} of samples.filter(
      each => each.family !== 'plain' && !['word-xml', 'flat-opc-macros'].includes(each.id),
    )) {
      const {ext, mime} = fileType.fromBufferSync(data);
      const codes = [
        await codeOf({allow: [ext]}, data, {name: `a.${ext}`}),
        await codeOf({allow: [mime]}, data, {mime}),
      ];
      expect([name, ...codes]).toEqual([name, 'ok', 'ok']);
    }
  });

  test('deny wins, and covers children and active formats', async () => {
    expect(await codeOf({allow: ['docx'], deny: ['zip']}, content('docx_writer.docx'))).toBe('not-allowed');
    expect(await codeOf({deny: ['image/*']}, content('svg_draw.svg'))).toBe('not-allowed');
    expect([await codeOf({deny: ['exe']}, png), await codeOf({deny: ['exe']}, noise(99))]).toEqual([
      'ok',
      'unknown-type',
    ]);
    expect(await codeOf({allow: []}, png)).toBe('not-allowed');
  });

  test('an unsettled answer passes only if all that it may become does', async () => {
    const cutJar = content('jar_jdk.jar').subarray(0, 40);
    expect([
      await codeOf({allow: ['zip']}, cutJar),
      await codeOf({deny: ['jar']}, cutJar),
      await codeOf({allow: ['png']}, cutJar),
    ]).toEqual(['inconclusive', 'inconclusive', 'not-allowed']);
    const cutFilm = bytes(ftyp('isom'), box('mdat', zeros(99))).subarray(0, 60);
    expect([await codeOf({allow: ['mp4']}, cutFilm), await codeOf({allow: ['video/*']}, cutFilm)]).toEqual([
      'ok',
      'inconclusive',
    ]);
    expect(await codeOf({allow: ['mp3']}, content('mp3_tagged.mp3').subarray(0, 20))).toBe('inconclusive');
  });

  test.each([
    [{fileType, allow: ['text/csv']}, 'It needs plainText'],
    [{fileType, allow: ['images/png']}, 'Did you mean "image/png"?'],
    [{fileType, deny: ['image']}, 'Did you mean "image/*"?'],
    [{fileType, allow: ['film/*']}, 'matches no format'],
    [{fileType, allow: [3]}, 'Expected allow to be a list'],
    [{fileType, maxSize: '1 MB'}, 'Expected maxSize'],
    [{fileType, alow: ['png']}, 'got alow'],
    [{allow: ['png']}, 'Expected an engine'],
  ])('wrong options throw when the guard is made: %#', (options, message) => {
    expect(() => createBareGuard(options)).toThrow(message);
  });
});

describe('verdicts', () => {
  const guard = createGuard({allow: ['image/*'], maxSize: 20_000});

  test('say what was found and what was expected', async () => {
    expect(await guard.check(png, {name: 'dir/a.PNG'})).toEqual({
      ok: true,
      type: fileType.fromBufferSync(png),
      safeName: 'a.png',
    });
    expect(await guard.check(content('pdf_writer.pdf'))).toMatchObject({
      ok: false,
      type: {ext: 'pdf'},
      message: 'Found PDF document (pdf, application/pdf), expected image/*.',
    });
    expect((await guard.check(content('svg_draw.svg'))).message).toContain('It can run code');
    expect(await guard.check(zeros(0))).toEqual({
      ok: false,
      code: 'empty',
      reason: 'empty',
      message: 'Found no bytes, expected image/*.',
    });
    expect(await guard.check(zeros(20_001))).toEqual({
      ok: false,
      code: 'too-large',
      reason: 'size',
      limit: 20_000,
      actual: 20_001,
      message: 'Found 20001 bytes, expected at most 20000.',
    });
    expect((await guard.check(png, {mime: 'Video/MP4; <b>\x1b'})).message).toBe(
      'Found PNG image (png, image/png), but it was sent as video/mp4.',
    );
  });

  test("take a path, and a File's own claims", async () => {
    expect((await guard.check(sample('png_rgb.png').path)).ok).toBe(true);
    expect((await guard.check(new File([png], 'a.gif'))).code).toBe('mismatch');
    await expect(guard.check(42)).rejects.toThrow(TypeError);
  });

  test.each([
    [bytes(png.toString('base64')), 'base64'],
    [bytes(`data:image/png;base64,${png.toString('base64')}`), 'data URL'],
    [bytes('------b\r\nContent-Disposition: form-data; name="f"\r\n\r\n', png), 'multipart'],
    [Buffer.from(jpg.toString('latin1')), 'text encoding'],
    [Buffer.from(jpg.toString('utf8')), 'text encoding'],
    [Buffer.from(png.toString('latin1')), 'text encoding'],
    [bytes('Just some words that somebody wrote.'), 'plain text'],
    [zeros(50), 'no known format'],
  ])('name the accident: %#', async (data, hint) => {
    expect(await guard.check(data)).toEqual({
      ok: false,
      code: 'unknown-type',
      reason: /^(?:base64|data URL|plain text)/.test(hint) ? 'text' : 'unknown',
      message: expect.stringContaining(hint),
    });
  });
});

test.each([
  ['jpg_baseline.jpg', 'a.JPEG', 'image/jpg', 'ok'],
  ['jpg_baseline.jpg', 'blob', 'application/octet-stream', 'ok'],
  ['jpg_baseline.jpg', 'Scan 12.03.2024', '', 'ok'],
  ['zip_info-zip.zip', 'a.zip', 'application/x-zip-compressed', 'ok'],
  ['docx_writer.docx', null, 'application/zip', 'ok'],
  ['csv_quoted.csv', 'a.csv', 'application/vnd.ms-excel', 'ok'],
  ['csv_quoted.csv', 'a.txt', 'text/plain; charset=utf-8', 'ok'],
  ['txt_sentence.txt', 'a.py', 'text/x-python', 'ok'],
  ['weba_live.webm', 'a.webm', 'video/webm;codecs=opus', 'ok'],
  ['opus_voice.opus', 'a.ogg', 'video/ogg', 'ok'],
  ['tar.gz_gnu.tgz', 'a.tar.gz', 'application/x-gzip', 'ok'],
  ['ooxml-encrypted_streams.docx', 'a.xlsx', 'application/vnd.openxmlformats-officedocument.spreadsheetml.sheet', 'ok'],
  ['png_rgb.png', 'a.jpg', undefined, 'mismatch'],
  ['png_rgb.png', 'a.php. ', undefined, 'mismatch'],
  ['png_rgb.png', 'a.txt', undefined, 'mismatch'],
  ['png_rgb.png', 'a.png', 'image/jpeg', 'mismatch'],
  ['png_rgb.png', 'a.png', 'text/html', 'mismatch'],
  ['docm_writer.docm', 'a.docx', undefined, 'mismatch'],
  ['zip_info-zip.zip', 'a.docx', undefined, 'mismatch'],
  ['txt_sentence.txt', 'a.png', undefined, 'mismatch'],
  ['txt_sentence.txt', 'a.html', undefined, 'mismatch'],
])('%s sent as %s and %s is %s', async (name, claimedName, mime, code) => {
  expect(await codeOf({deny: ['ndjson']}, content(name), {name: claimedName, mime})).toBe(code);
});

test.each([
  ['../../etc/passwd', 'png', 'passwd.png'],
  ['C:\\Users\\me\\photo.JPEG', 'jpg', 'photo.jpg'],
  ['a\0b\r\n\u202egnp.exe', 'png', 'abgnp.png'],
  ['a:b<c>?.png', 'png', 'a_b_c__.png'],
  ['CON.png', 'png', '_CON.png'],
  ['lpt1 .old.png', 'png', '_lpt1 .old.png'],
  ['.htaccess', 'png', 'htaccess.png'],
  ['-rf', 'png', 'rf.png'],
  ['..', 'png', 'file.png'],
  [undefined, 'png', 'file.png'],
  ['shell.php.png', 'png', 'shell_php.png'],
  ['report.v2.pdf', 'pdf', 'report.v2.pdf'],
  ['Scan 12.03.2024', 'pdf', 'Scan 12.03.2024.pdf'],
  ['a.tar.gz', 'tar.gz', 'a.tar.gz'],
  ['a.tgz', 'tar.gz', 'a.tar.gz'],
  ['song.wma', 'wma', 'song.wma'],
  ['secret.xlsx', 'ooxml-encrypted', 'secret.xlsx'],
  ['Отчёт 写真 می‌خواهم नमस्ते 🦊.png', 'png', 'Отчёт 写真 می‌خواهم नमस्ते 🦊.png'],
  [`${'🦊'.repeat(900)}.png`, 'png', `${'🦊'.repeat(58)}.png`],
  ['../notes.csv', undefined, 'notes.csv'],
])('safeName: %#', (name, id, expected) => {
  expect(
    safeName(
      name,
      fileType.formats.find(each => each.id === id),
    ),
  ).toBe(expected);
});
