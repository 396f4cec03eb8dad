// The RC4 encryption of Office's binary files, [MS-OFFCRYPTO] 2.3.5 and 2.3.6.
import {u16le, u32le} from '@filepeek/containers/internal';
import {md5, sha1} from '@noble/hashes/legacy.js';
import {concatBytes} from '@noble/hashes/utils.js';
import {Rc4} from '../rc4.js';

/** Each block of a stream has a key of its own. */
export type Ciphers = (block: number) => Rc4;

type Hash = (bytes: Uint8Array) => Uint8Array;

const SALT_LENGTH = 16;
const VERIFIER_LENGTH = 16;

const le32 = (value: number): Uint8Array => Uint8Array.of(value, value >> 8, value >> 16, value >> 24);

const utf16 = (ascii: string): Uint8Array =>
  Uint8Array.from({length: ascii.length * 2}, (_, i) => (i % 2 ? 0 : ascii.charCodeAt(i / 2)));

function verified(ciphers: Ciphers, hash: Hash, verifier: Uint8Array, verifierHash: Uint8Array): Ciphers | false {
  const cipher = ciphers(0);
  const expected = hash(cipher.decrypt(verifier, 0));
  return cipher.decrypt(verifierHash, VERIFIER_LENGTH).every((byte, i) => byte === expected[i]) && ciphers;
}

/** 2.3.6.1 and 2.3.6.2 */
function tryPlainRc4(header: Uint8Array, password: Uint8Array): Ciphers | false | null {
  if (header.length < 52) return null;
  const salted = concatBytes(md5(password).subarray(0, 5), header.subarray(4, 20));
  const base = md5(concatBytes(...new Array<Uint8Array>(16).fill(salted))).subarray(0, 5);
  const ciphers: Ciphers = block => new Rc4().start(md5(concatBytes(base, le32(block))));
  return verified(ciphers, md5, header.subarray(20, 36), header.subarray(36, 52));
}

/** 2.3.5.1 and 2.3.5.2 */
function tryCryptoApi(header: Uint8Array, password: Uint8Array): Ciphers | false | null {
  const keyBits = u32le(header, 28) || 40;
  const saltAt = 12 + u32le(header, 8) + 4;
  const verifierAt = saltAt + SALT_LENGTH;
  const hashAt = verifierAt + VERIFIER_LENGTH + 4;
  if (!(hashAt + sha1.outputLen <= header.length) || keyBits < 40 || keyBits > 128) return null;
  const base = sha1(concatBytes(header.subarray(saltAt, verifierAt), password));
  const ciphers: Ciphers = block => {
    const key = sha1(concatBytes(base, le32(block))).subarray(0, keyBits >> 3);
    return new Rc4().start(keyBits === 40 ? concatBytes(key, new Uint8Array(11)) : key);
  };
  const verifier = header.subarray(verifierAt, verifierAt + VERIFIER_LENGTH);
  return verified(ciphers, sha1, verifier, header.subarray(hashAt, hashAt + sha1.outputLen));
}

/** The ciphers if this ASCII password is right, `false` if it is wrong, and `null` if the header cannot be read. */
export function tryPassword(header: Uint8Array, password: string): Ciphers | false | null {
  const minorVersion = u16le(header, 2);
  if (minorVersion === 1) return tryPlainRc4(header, utf16(password));
  return minorVersion === 2 ? tryCryptoApi(header, utf16(password)) : null;
}
