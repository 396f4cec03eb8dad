// Splits images into their parts. Each layout gives `parts`, `join(parts)` and the changes that `rearranged` may make.
import {box, chunk} from '../../builders/boxes.js';
import {be16, be32, bytes, le16, le32, zeros} from '../../builders/bytes.js';
import {pick} from './rearrange.js';

/** For parts of the shape `{type, content}`, which `write` turns into bytes. */
function typed(parts, write, types, wrap) {
  return {
    parts,
    join: list => wrap(Buffer.concat(list.map(write))),
    empty: ({type}) => ({type, content: bytes()}),
    nest: ({type, content}, inner) => ({type, content: bytes(content, ...inner.map(write))}),
    rename: ({content}, random) => ({type: pick(types, random), content}),
  };
}

/** `read(at)` gives a part and where it ends. */
function split(start, end, read) {
  const parts = [];
  for (let at = start; at < end; at = parts.at(-1).end) parts.push(read(at));
  return parts;
}

function crc32(data) {
  let crc = -1;
  for (const byte of data) {
    crc ^= byte;
    for (let bit = 0; bit < 8; bit++) crc = (crc >>> 1) ^ (crc & 1 ? 0xedb88320 : 0);
  }
  return ~crc >>> 0;
}

export function png(file) {
  const parts = split(8, file.length, at => {
    const end = at + 12 + file.readUInt32BE(at);
    return {type: file.toString('latin1', at + 4, at + 8), content: file.subarray(at + 8, end - 4), end};
  });
  const write = ({type, content}) => bytes(be32(content.length), type, content, be32(crc32(bytes(type, content))));
  return typed(parts, write, ['IHDR', 'IDAT', 'IEND', 'acTL', 'fdAT', 'prVt'], all => bytes(file.subarray(0, 8), all));
}

export function webp(file) {
  const parts = split(12, file.length, at => {
    const length = file.readUInt32LE(at + 4);
    const content = file.subarray(at + 8, at + 8 + length);
    return {type: file.toString('latin1', at, at + 4), content, end: at + 8 + length + (length % 2)};
  });
  const types = ['VP8 ', 'VP8L', 'VP8X', 'ALPH', 'ANIM', 'ANMF', 'JUNK'];
  const write = ({type, content}) => chunk(type, content);
  return typed(parts, write, types, all => chunk('RIFF', 'WEBP', all));
}

/** A scan's data stays with its header. */
export function jpeg(file) {
  const parts = split(2, file.length - 2, at => {
    const type = file[at + 1];
    const end = at + 2 + file.readUInt16BE(at + 2);
    const content = file.subarray(at + 4, end);
    return type === 0xda ? {type, content, data: file.subarray(end), end: file.length} : {type, content, end};
  });
  const write = ({type, content, data = ''}) => bytes([0xff, type], be16(content.length + 2), content, data);
  const types = [0x01, 0xc0, 0xc2, 0xc8, 0xd0, 0xd8, 0xd9, 0xdc, 0xde, 0xe1, 0xf0, 0xfe];
  return typed(parts, write, types, all => bytes('\xff\xd8', all));
}

export function gif(file) {
  const tableLength = flags => (flags & 0x80 ? 6 << (flags & 7) : 0);
  const start = 13 + tableLength(file[10]);
  const parts = split(start, file.length - 1, at => {
    const data = at + (file[at] === 0x2c ? 11 + tableLength(file[at + 9]) : 2);
    let end = data;
    while (file[end] > 0) end += 1 + file[end];
    return {type: file.subarray(at, data), content: file.subarray(data, end), end: end + 1};
  });
  const write = ({type, content}) => bytes(type, content, [0]);
  const types = ['!\x01', '!\xf9', '!\xfe', '!\xff', '!\x02', ';'];
  return {
    ...typed(parts, write, types, all => bytes(file.subarray(0, start), all, ';')),
    nest({type, content}, inner) {
      const data = bytes(...inner.map(write)).subarray(0, 255);
      return {type, content: bytes(content, [data.length], data)};
    },
  };
}

/** The fields of the first directory of a little-endian file. The new directory goes at the end. */
export function tiff(file) {
  const start = file.readUInt32LE(4) + 2;
  const parts = split(start, start + 12 * file.readUInt16LE(start - 2), at => ({
    field: file.subarray(at, at + 12),
    end: at + 12,
  }));
  const changed = ({field}, at, value) => ({field: bytes(field.subarray(0, at), le16(value), field.subarray(at + 2))});
  return {
    parts,
    join: list =>
      bytes('II*\0', le32(file.length), file.subarray(8), le16(list.length), ...list.map(each => each.field), zeros(4)),
    empty: part => changed(part, 4, 0),
    // Another tag, another type or another count.
    rename: (part, random) =>
      pick(
        [
          changed(part, 0, pick([254, 256, 257, 322, 323, 330], random)),
          changed(part, 2, pick([1, 3, 4, 5, 8, 9, 11, 16], random)),
          changed(part, 4, 2),
        ],
        random,
      ),
  };
}

/** The boxes inside the box at `path`. */
export const boxesAt = (...path) =>
  function layout(file, depth = 0) {
    const parts = split(0, file.length, at => {
      const end = at + file.readUInt32BE(at);
      return {type: file.toString('latin1', at + 4, at + 8), content: file.subarray(at + 8, end), end};
    });
    const write = ({type, content}) => box(type, content);
    const types = ['free', 'meta', 'moov', 'pitm', 'iprp', 'ipco', 'ipma', 'ispe', 'iref'];
    if (depth === path.length) return typed(parts, write, types, all => all);
    const parent = parts.find(({type}) => type === path[depth]);
    const fields = parent.content.subarray(0, parent.type === 'meta' ? 4 : 0);
    const inner = layout(parent.content.subarray(fields.length), depth + 1);
    const join = list =>
      bytes(...parts.map(part => (part === parent ? box(part.type, fields, inner.join(list)) : write(part))));
    return {...inner, join};
  };
