import {crc32, deflateRawSync} from 'node:zlib';
import {bytes, le16, le32, le64} from './bytes.js';

const MAX = 0xffffffff;

/**
 * A zip, after APPNOTE 6.3. Entries are `{name: content}` or `[[name, content, options]]`.
 * Options, for all entries or one: `store`, `descriptor` (`'signed'` or `'bare'`), `zip64`, `deflated` (ready-made data),
 * `flags`, and `centralExtra` (extra fields in the directory).
 * For the whole: `comment`, `gap` before the central directory, and `prefix`, which the offsets count.
 */
export function buildZip(entries, options = {}) {
  const locals = [bytes(options.prefix ?? '')];
  const centrals = [];
  let offset = locals[0].length;
  for (const [name, content, own] of Array.isArray(entries) ? entries : Object.entries(entries)) {
    const {store, descriptor, zip64, deflated, flags = 0, centralExtra: fields = ''} = {...options, ...own};
    const plain = bytes(content);
    const data = deflated ?? (store ? plain : deflateRawSync(plain));
    const start = le16(zip64 ? 45 : 20, (descriptor ? 8 : 0) | flags, store ? 0 : 8, 0, 33);
    const crc = crc32(plain);
    const sizes = zip64 ? le32(MAX, MAX) : le32(data.length, plain.length);
    const extra = zip64 ? bytes(le16(1, 16), descriptor ? le64(0, 0) : le64(plain.length, data.length)) : '';
    const trailer = descriptor
      ? bytes(descriptor === 'bare' ? '' : 'PK\x07\x08', le32(crc), (zip64 ? le64 : le32)(data.length, plain.length))
      : '';
    const stated = descriptor && !zip64 ? le32(0, 0, 0) : bytes(le32(crc), sizes);
    const local = bytes('PK\x03\x04', start, stated, le16(name.length, extra.length), name, extra, data, trailer);
    const centralExtra = bytes(zip64 ? bytes(le16(1, 24), le64(plain.length, data.length, offset)) : '', fields);
    const rest = bytes(le16(name.length, centralExtra.length, 0, 0, 0), le32(0, zip64 ? MAX : offset));
    centrals.push(bytes('PK\x01\x02', le16(20), start, le32(crc), sizes, rest, name, centralExtra));
    locals.push(local);
    offset += local.length;
  }
  const {comment = '', gap = '', zip64} = options;
  const directory = Buffer.concat(centrals);
  const start = offset + gap.length;
  const count = centrals.length;
  const end = zip64
    ? bytes(
        'PK\x06\x06',
        le64(44),
        le16(45, 45),
        le32(0, 0),
        le64(count, count, directory.length, start),
        'PK\x06\x07',
        le32(0),
        le64(start + directory.length),
        le32(1),
        'PK\x05\x06',
        le16(0, 0, 0xffff, 0xffff),
        le32(MAX, MAX),
      )
    : bytes('PK\x05\x06', le16(0, 0, count, count), le32(directory.length, start));
  return bytes(Buffer.concat(locals), gap, directory, end, le16(comment.length), comment);
}

export const WORD_MAIN = 'application/vnd.openxmlformats-officedocument.wordprocessingml.document.main+xml';
export const WORD_MACRO_MAIN = 'application/vnd.ms-word.document.macroEnabled.main+xml';

export const contentTypes = inner =>
  `<?xml version="1.0"?><Types xmlns="http://schemas.openxmlformats.org/package/2006/content-types">${inner}</Types>`;

export const override = (part, type) => `<Override PartName="/${part}" ContentType="${type}"/>`;

/** The entries of an OPC package (ECMA-376 part 2) with one main part. */
export function opcEntries(
  type,
  part = 'word/document.xml',
  relationship = 'http://schemas.openxmlformats.org/officeDocument/2006/relationships/officeDocument',
) {
  return {
    '[Content_Types].xml': contentTypes(override(part, type)),
    '_rels/.rels': `<Relationships><Relationship Id="r1" Type="${relationship}" Target="${part}"/></Relationships>`,
    [part]: '<main/>',
  };
}

/** The extra field that gives an entry another name (APPNOTE 4.6.9). */
export const unicodePath = (written, name) => bytes(le16(0x7075, 5 + name.length), [1], le32(crc32(written)), name);
