/** Joins strings (one byte for each character), lists of bytes and buffers. */
export const bytes = (...parts) =>
  Buffer.concat(parts.map(part => (typeof part === 'string' ? Buffer.from(part, 'latin1') : Buffer.from(part))));

export const zeros = length => Buffer.alloc(length);

export const padded = (content, length, fill = 0) => bytes(content, Buffer.alloc(length - bytes(content).length, fill));

function integers(size, isLittleEndian) {
  return (...values) => {
    const result = zeros(size * values.length);
    for (const [index, value] of values.entries()) {
      for (let i = 0; i < size; i++) {
        result[index * size + (isLittleEndian ? i : size - 1 - i)] = Number((BigInt(value) >> BigInt(8 * i)) & 255n);
      }
    }
    return result;
  };
}

export const [le16, le32, le64] = [2, 4, 8].map(size => integers(size, true));
export const [be16, be32, be64] = [2, 4, 8].map(size => integers(size, false));

export const utf16le = text => Buffer.from(text, 'utf16le');
export const utf16be = text => utf16le(text).swap16();

/** A copy of `content` with `patch` written at `offset`. */
export function patched(content, offset, patch) {
  const copy = Buffer.from(content);
  bytes(patch).copy(copy, offset);
  return copy;
}

/** Mulberry32: gives a function that returns the next whole number below its argument. */
export function seededRandom(seed) {
  let state = seed;
  return (limit = 2 ** 32) => {
    state = (state + 0x6d2b79f5) | 0;
    let mixed = Math.imul(state ^ (state >>> 15), 1 | state);
    mixed ^= mixed + Math.imul(mixed ^ (mixed >>> 7), 61 | mixed);
    return ((mixed ^ (mixed >>> 14)) >>> 0) % limit;
  };
}

export function noise(length, random = seededRandom(length)) {
  const words = new Uint32Array(Math.ceil(length / 4));
  for (let i = 0; i < words.length; i++) words[i] = random();
  return Buffer.from(words.buffer, 0, length);
}
