import {inflate} from '@filepeek/containers/inflate';
import {defineFormat, type Probe, type Task, type View} from '@filepeek/core';

// Public key algorithms (RFC 9580, 9.1), by what their key starts with.
const RSA = [1, 2, 3];
const ELGAMAL_AND_DSA = [16, 17, 20];
const NAMED_CURVE = [19, 22];
/** Ed25519 and Ed448 keys are bare, and of these lengths. */
const BARE_KEY_LENGTH: Record<number, number | undefined> = {27: 32, 28: 57};

/** Where the algorithm is in each version's packet: behind the time and, before version 4, the days of validity. */
const ALGORITHM_AT: Record<number, number | undefined> = {2: 7, 3: 7, 4: 5, 5: 5, 6: 5};

/** How a secret key is protected: not at all, or in one of three ways (3.7.2.1). */
const S2K_USAGES = [0, 253, 254, 255];

/** The range of the first packet's body, in the old or the new framing (4.2). */
function bodyOf(head: View): [start: number, end: number] {
  const first = head.u8(1);
  if (head.u8(0) < 0xc0) {
    const lengthType = head.u8(0) & 3;
    const start = 1 + 2 ** lengthType;
    return [start, start + (lengthType === 0 ? first : lengthType === 1 ? head.u16(1) : head.u32(1))];
  }
  if (first < 192) return [2, 2 + first];
  if (first < 224) return [3, 3 + (first - 192) * 256 + head.u8(2) + 192];
  return [6, first === 255 ? 6 + head.u32(2) : NaN];
}

/** A count of bits that is a key's size, then an integer of just so many (3.2). */
function isModulus(head: View, at: number, end: number): boolean {
  const bits = head.u16(at);
  return bits >= 384 && bits <= 16_384 && head.u8(at + 2) >> ((bits - 1) % 8) === 1 && at + 2 + bits / 8 < end;
}

/** The length of an object identifier, which is under 1.2 or 1.3 for every curve (9.2). */
function isCurve(head: View, at: number): boolean {
  return head.u8(at) >= 3 && head.u8(at) <= 10 && [0x2a, 0x2b].includes(head.u8(at + 1));
}

/** A secret key packet starts as a public one does (5.5.2 and 5.5.3). */
function isKeyPacket(head: View): boolean {
  const [start, end] = bodyOf(head);
  const version = head.u8(start);
  const algorithmAt = start + (ALGORITHM_AT[version] ?? NaN);
  if (!(algorithmAt < end && end < 16_384)) return false;
  const algorithm = head.u8(algorithmAt);
  // From version 5 on, the key's length comes first.
  const key = algorithmAt + (version < 5 ? 1 : 5);
  if (RSA.includes(algorithm)) return isModulus(head, key, end);
  if (version < 4) return false;
  if (ELGAMAL_AND_DSA.includes(algorithm)) return isModulus(head, key, end);
  if (NAMED_CURVE.includes(algorithm)) return isCurve(head, key);
  const keyEnd = key + (BARE_KEY_LENGTH[algorithm] ?? NaN);
  return keyEnd === end || (keyEnd < end && S2K_USAGES.includes(head.u8(keyEnd)));
}

export const gpg = defineFormat({
  ext: 'gpg',
  mime: 'application/pgp-keys',
  name: 'Binary PGP key',
  kind: 'data',
  aliases: ['pgp', 'pkr', 'skr'],
  // The tags of a secret and of a public key: in the old framing with each size of length, and in the new.
  magic: ['\x94', '\x95', '\x96', '\x98', '\x99', '\x9a', '\xc5', '\xc6'],
  check: isKeyPacket,
});

const TAG = {publicKeySession: 1, passwordSession: 3, onePassSignature: 4};
/** What follows a session key or a one-pass signature: another of them, or the data (5). */
const NEXT_TAGS = [1, 3, 4, 8, 9, 11, 18, 20];
const ENCRYPTING_ALGORITHMS = [1, 2, 16, 18, 25, 26];

const tagOf = (byte: number): number => (byte >= 0xc0 ? byte & 63 : byte >= 0x80 ? (byte >> 2) & 15 : NaN);

function opensMessage(head: View): boolean {
  const [start, end] = bodyOf(head);
  const [tag, version] = [tagOf(head.u8(0)), head.u8(start)];
  if (!NEXT_TAGS.includes(tagOf(head.u8(end)))) return false;
  if (tag === TAG.onePassSignature) return version === 3 && end - start === 13 && head.u8(start + 1) <= 1;
  // A cipher, and how the key comes from the password (5.3.1).
  if (tag === TAG.passwordSession) {
    const isVersion4 = version === 4 && head.u8(start + 1) <= 13 && head.u8(start + 2) <= 4;
    return (
      end - start < 100 &&
      (isVersion4 || ([5, 6].includes(version) && head.u8(start + 1) < 48 && head.u8(start + 2) <= 13))
    );
  }
  // A key id or a fingerprint, and the algorithm (5.1).
  const algorithm = head.u8(version === 3 ? start + 9 : version === 6 ? start + 2 + head.u8(start + 1) : NaN);
  return (
    ENCRYPTING_ALGORITHMS.includes(algorithm) &&
    (algorithm > 16 ? end - start < 256 : head.u16(start + 10) <= 8 * (end - start))
  );
}

/** GnuPG compresses a signed message as a whole: with deflate, or with zlib around it (5.6). */
function* holdsSignedMessage(head: View, probe: Probe): Task<boolean> {
  const [first = 0, length, version] = yield* inflate(probe, {offset: 2 * head.u8(1), compressedSize: Infinity}, 3);
  return tagOf(first) === TAG.onePassSignature && length === 13 && version === 3;
}

export const pgpBinary = defineFormat({
  id: 'pgp-binary',
  ext: 'gpg',
  mime: 'application/pgp-encrypted',
  name: 'Binary PGP message',
  kind: 'data',
  aliases: ['pgp'],
  magic: ['\x84', '\x85', '\x8c', '\x90', '\xc1', '\xc3', '\xc4', '\xa3\x01', '\xa3\x02'],
  check: (head, probe) => (head.has(0, '\xa3') ? holdsSignedMessage(head, probe) : opensMessage(head)),
});
