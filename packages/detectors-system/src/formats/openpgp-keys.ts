import {defineFormat, type View} from '@filepeek/core';
import {bodyOf} from '../openpgp-packet.js';

// Public key algorithms (RFC 9580, 9.1), by what their key starts with.
const RSA = [1, 2, 3];
const ELGAMAL_AND_DSA = [16, 17, 20];
const NAMED_CURVE = [19, 22];
/** Ed25519 and Ed448 keys are bare, and of these lengths. */
const BARE_KEY_LENGTH: Record<number, number | undefined> = {27: 32, 28: 57};

/** Where the algorithm is in each version's packet: after the time and, before version 4, the days of validity. */
const ALGORITHM_AT: Record<number, number | undefined> = {2: 7, 3: 7, 4: 5, 5: 5, 6: 5};

/** How a secret key is protected: not at all, or in one of three ways (3.7.2.1). */
const S2K_USAGES = [0, 253, 254, 255];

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
