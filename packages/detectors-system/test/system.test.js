import {FileType, matches} from '@filepeek/core';
import {system} from '@filepeek/detectors-system';
import {expect, test} from 'vitest';
import {be16, be32, bytes, le32, patched, zeros} from '../../../test/builders/bytes.js';
import {sample, samples} from '../../../test/support/samples.js';

const engine = FileType.create(system);
const idOf = data => engine.fromBufferSync(data)?.id;

test.each(samples.filter(({id}) => id.startsWith('p7')))('$name goes by every name of PKCS #7', ({bytes: data}) => {
  const names = ['p7b', 'p7m', 'p7s', 'application/pkcs7-mime', 'application/pkcs7-signature'];
  expect(names.filter(name => !matches(engine.fromBufferSync(data), name))).toEqual([]);
});

test('a PKCS #7 message of more than 16 MiB has a length of four bytes', () => {
  const content = sample('p7m_signed.p7m').bytes.subarray(4);
  expect(idOf(bytes([0x30, 0x84], be32(2 ** 25), content))).toBe('p7m');
});

test.each([0, 4, 14, 18, 5000, 2 ** 32 - 1])('an animated cursor whose first list claims %i bytes', size => {
  const file = bytes(
    'RIFF',
    le32(0),
    'ACONLIST',
    le32(size),
    'INFOINAM',
    le32(4),
    'Fox\0anih',
    le32(36, 36),
    zeros(32),
  );
  expect(engine.fromBufferSync(file)).toMatchObject({id: 'ani'});
  expect(engine.fromBufferSync(file).incomplete).toBeFalsy();
});

const TIME = be32(8e8);
const RSA_KEY = bytes(be16(1023), Buffer.alloc(128, 0x55), be16(5), [17]);
const framings = (tag, body) => [
  bytes([0x80 | (tag << 2), body.length], body),
  bytes([0x81 | (tag << 2)], be16(body.length), body),
  bytes([0x82 | (tag << 2)], be32(body.length), body),
  bytes([0xc0 | tag, body.length], body),
  bytes([0xc0 | tag, 255], be32(body.length), body),
];

test.each([
  ['version 2 RSA', bytes([2], TIME, be16(0), [1], RSA_KEY)],
  ['version 3 RSA', bytes([3], TIME, be16(365), [1], RSA_KEY)],
  ['version 4 RSA', bytes([4], TIME, [1], RSA_KEY)],
  ['version 4 Ed25519', bytes([4], TIME, [27], Buffer.alloc(32, 7))],
  ['version 6 Ed448', bytes([6], TIME, [28], be32(57), Buffer.alloc(57, 7))],
])('an OpenPGP key, %s, public or secret, in each framing', (_, key) => {
  const packets = [...framings(6, key), ...framings(5, bytes(key, zeros(33)))];
  expect(packets.map(idOf)).toEqual(packets.map(() => 'gpg'));
});

test('an OpenPGP modulus has the bits that it states, and fits its packet', () => {
  const key = sample('gpg_version-3.pgp').bytes;
  expect(idOf(patched(key, 13, [0xff]))).toBeUndefined();
  expect(idOf(patched(key, 2, [100]))).toBeUndefined();
});

test('a Type 1 font may go straight to its dictionary', () => {
  expect(idOf(bytes('%!FontType1-1.0: A\n/FontName /A def\n'))).toBe('pfa');
});
