import {bytes, le16, le32, padded} from './bytes.js';

/** A little-endian TIFF from `{tag: number | string | {subdirectory}}`, after TIFF 6.0. */
export function buildTiff(fields) {
  const directory = (entries, start) => {
    const tags = Object.keys(entries);
    let rest = bytes();
    const records = tags.map(tag => {
      const value = entries[tag];
      const next = start + 6 + tags.length * 12 + rest.length;
      if (typeof value === 'number') return bytes(le16(tag, 4), le32(1, value));
      const isText = typeof value === 'string';
      const data = isText ? bytes(value, '\0') : directory(value, next);
      if (isText && data.length <= 4) return bytes(le16(tag, 2), le32(data.length), padded(data, 4));
      rest = bytes(rest, data);
      return bytes(le16(tag, isText ? 2 : 4), le32(isText ? data.length : 1, next));
    });
    return bytes(le16(tags.length), ...records, le32(0), rest);
  };
  return bytes('II*\0', le32(8), directory({256: 8, 257: 8, ...fields}, 8));
}
