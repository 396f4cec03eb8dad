// What the guard knows of extensions, held to the tables of Apache and of Linux desktops.
import {readFileSync} from 'node:fs';
import {fileType, plainText} from 'filepeek';
import {createGuard} from 'filepeek/guard';
import {describe, expect, test} from 'vitest';
import {EXTENSION_TABLE} from '../../packages/guard/src/facts/extension-table.ts';
import {alsoHolds, factsOf, wordsOf} from '../../packages/guard/src/facts/extensions.ts';
import {HTTPD_MIME_TYPES, hasHttpdTable} from './stored-names/web-servers.js';

const engine = fileType.append(plainText);
const linesOf = path => readFileSync(path, 'utf8').match(/^[^#\n].*/gm);
const listed = EXTENSION_TABLE.flatMap(([list]) => wordsOf(list));

describe.each(['/etc/mime.types', ...(hasHttpdTable ? [HTTPD_MIME_TYPES] : [])])('%s', path => {
  const rows = linesOf(path).map(line => wordsOf(line));
  const types = new Map(rows.flatMap(([type, ...extensions]) => extensions.map(each => [each, type])));
  // Apache's stock configuration adds .gz. Debian's adds .bz2 too, and removes .es, which stands for Spanish.
  types.set('gz', 'application/x-gzip').set('bz2', 'application/x-bzip2').delete('es');

  // stored-names.test.js asks a browser about the types of XML's dialects, such as KML.
  test('what we take for inert has a type, and not that of a page', () => {
    const isInert = each =>
      factsOf(each).isServedInert || (factsOf(each).isInertIfKnown && (types.has(each) || path !== HTTPD_MIME_TYPES));
    expect(listed.filter(each => isInert(each) && /^$|html|svg|\/xml$/.test(types.get(each) ?? ''))).toEqual([]);
  });

  test('we know each extension that gets the type of a script, a program or an installer', () => {
    const programs = engine.formats.filter(({active, kind}) => active && /executable|archive/.test(kind));
    const isActive = ([extension, type]) =>
      /(?:java|ecma)script$/.test(type) ||
      factsOf(extension).effect === 'desktop' ||
      // Both tables give .aab to Authorware, not to Android.
      (extension !== 'aab' && programs.some(({ext}) => ext === extension));
    const isHeld = ([extension]) => factsOf(extension).isServedActive || factsOf(extension).effect === 'server';
    expect([...types].filter(each => isActive(each) && !isHeld(each))).toEqual([]);
  });
});

test("the type of shared-mime-info's glob is no mismatch for a format that fits the extension", () => {
  const guard = createGuard({fileType: engine});
  const formats = engine.formats.map(format => (format.id === 'txt' ? {...format, charset: 'utf-8'} : format));
  const uploads = linesOf('/usr/share/mime/globs2').flatMap(line => {
    const [, mime, ending] = /^\d+:([^:]+):\*((?:\.[a-z\d]+)+)(?::|$)/i.exec(line) ?? [];
    if (!mime) return [];
    const extension = ending.split('.').at(-1).toLowerCase();
    const {bases, relatives} = factsOf(extension);
    const fits = format =>
      [format.ext, ...format.aliases].includes(extension) ||
      relatives.includes(format.ext) ||
      alsoHolds(extension, format) ||
      bases.some(base => format.id === base.replace(/^(?:text|plain)$/, 'txt'));
    const name = `a${ending}`;
    return formats.filter(type => fits(type) && guard.judge(type, {name}).ok).map(type => ({type, name, mime}));
  });
  expect(uploads.length).toBeGreaterThan(500);
  const refused = uploads.filter(({type, name, mime}) => !guard.judge(type, {name, mime}).ok);
  expect(refused.map(({type, name, mime}) => `${type.id} named ${name} as ${mime}`)).toEqual([]);
});
