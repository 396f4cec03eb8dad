import {percentDecoded} from './percent.js';

/** An encoded word (RFC 2047, 2): its charset, its encoding, its text, and what should be its end. */
const ENCODED_WORD = /^=\?([^?]+)\?([bq])\?([^?]*)(.*)$/i;
const BASE64 = /^[a-z\d+/]*={0,2}$/i;

/** `undefined` if the charset is unknown or, if `fatal`, the bytes are not in it. */
function decode(bytes: Buffer, charset: string, {fatal = true} = {}): string | undefined {
  try {
    return new TextDecoder(charset, {fatal}).decode(bytes);
  } catch {
    return undefined;
  }
}

/** As UTF-8, or else in the response's own charset, if that is ASCII-compatible. */
function decodeUnlabelled(bytes: Buffer, charset: string | undefined): string | undefined {
  const isUsable = charset && decode(Buffer.from('ab'), charset) === 'ab';
  return decode(bytes, 'utf-8') ?? (isUsable ? decode(bytes, charset) : undefined);
}

export function decodeLeniently(bytes: Buffer, charset?: string): string {
  return decodeUnlabelled(bytes, charset) ?? bytes.toString('latin1');
}

/** An RFC 8187 value. Some servers name no charset. */
export function decodeExtended(value: string): string | undefined {
  const [prefix = '', charset] = /^([^']*)'[\w-]*'/.exec(value) ?? [];
  return decode(percentDecoded(value.slice(prefix.length)), charset || 'utf-8');
}

/** RFC 2047, 4. */
function bytesOfEncodedText(text: string, encoding: string): Buffer | undefined {
  if (encoding.toLowerCase() === 'b') return BASE64.test(text) ? Buffer.from(text, 'base64') : undefined;
  if (/=(?![\da-f]{2})/i.test(text)) return undefined;
  return percentDecoded(text.replaceAll('%', '%25').replaceAll('=', '%').replaceAll('_', ' '));
}

function decodeWord(word: string, fallback: string | undefined): string | undefined {
  if (/[\x80-\xff]/.test(word)) return decodeLeniently(Buffer.from(word, 'latin1'), fallback);
  const [isEncoded, charset = '', encoding = '', text = '', end] = ENCODED_WORD.exec(word) ?? [];
  if (!isEncoded) return decodeUnlabelled(percentDecoded(word), fallback);
  const bytes = end === '?=' ? bytesOfEncodedText(text, encoding) : undefined;
  return bytes && decode(bytes, charset, {fatal: false});
}

/**
 * A plain parameter as Chromium reads it: each word is raw bytes, an encoded word or percent-encoded UTF-8, and one
 * that cannot be decoded voids the whole.
 */
export function decodePlain(value: string, charset?: string): string | undefined {
  let decoded = '';
  for (const [, word = '', spaces = ''] of value.matchAll(/([^\t ]+)([\t ]*)/g)) {
    const text = decodeWord(word, charset);
    if (text === undefined) return undefined;
    decoded += ENCODED_WORD.test(word) ? text : text + ' '.repeat(spaces.length);
  }
  return decoded;
}
