import {be32, bytes, le32, zeros} from './bytes.js';

/** An ISO base media box. */
export function box(type, ...content) {
  const body = bytes(...content);
  return bytes(be32(8 + body.length), type, body);
}

export const ftyp = (major, ...compatible) => box('ftyp', major, zeros(4), ...compatible);

export const track = handler =>
  box('trak', box('tkhd', zeros(84)), box('mdia', box('mdhd', zeros(24)), box('hdlr', zeros(8), handler, zeros(13))));

/** A RIFF chunk. */
export function chunk(id, ...content) {
  const body = bytes(...content);
  return bytes(id, le32(body.length), body, zeros(body.length % 2));
}
