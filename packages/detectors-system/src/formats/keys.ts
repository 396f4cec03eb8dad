import {defineFormat, type View} from '@filepeek/core';
import {behind, contentOf, INTEGER, SEQUENCE} from '../asn1.js';
import {
  CMS_TYPE,
  COMPRESSED_DATA,
  CONTENT,
  DATA,
  hasContentType,
  PKCS7_TYPE,
  SIGNED_DATA,
  signedDataAt,
} from '../cms.js';

const CERTIFICATE_VERSION = 0xa0;

/** A sequence whose length takes more than one byte, as that of any certificate does. */
const LONG_SEQUENCE = {bytes: '0\x80', mask: '\xff\xf8'} as const;

/** The last bytes of the types of authenticated, compressed and authenticated-enveloped data. */
const CMS_MESSAGES = [2, 9, 23];

/** Serial number, algorithm, issuer and validity: unlike a request or a revocation list (RFC 5280, 4.1). */
function isCertificate(head: View): boolean {
  let at = contentOf(head, contentOf(head, 0, SEQUENCE), SEQUENCE);
  if (head.u8(at) === CERTIFICATE_VERSION) at = behind(head, at, CERTIFICATE_VERSION);
  for (const tag of [INTEGER, SEQUENCE, SEQUENCE]) at = behind(head, at, tag);
  // UTCTime or GeneralizedTime.
  return [0x17, 0x18].includes(head.u8(contentOf(head, at, SEQUENCE)));
}

export const der = defineFormat({
  ext: 'cer',
  mime: 'application/pkix-cert',
  name: 'DER certificate',
  kind: 'data',
  aliases: ['der', 'crt', 'application/x-x509-ca-cert'],
  magic: LONG_SEQUENCE,
  check: isCertificate,
});

/** Version 3, then the authenticated safe (RFC 7292, section 4). */
export const p12 = defineFormat({
  ext: 'p12',
  mime: 'application/pkcs12',
  name: 'PKCS #12 key store',
  kind: 'data',
  aliases: ['pfx', 'jks', 'keystore', 'application/x-pkcs12'],
  magic: '0',
  check(head) {
    const version = contentOf(head, 0, SEQUENCE);
    return head.has(version, '\x02\x01\x03') && hasContentType(head, version + 3, PKCS7_TYPE);
  },
});

/** A ContentInfo (RFC 5652, section 3). Its length may be short, long or, in BER, indefinite. */
export const p7b = defineFormat({
  ext: 'p7b',
  mime: 'application/pkcs7-mime',
  name: 'PKCS #7 message',
  kind: 'data',
  aliases: ['p7c', 'p7m', 'p7s', 'cat', 'application/pkcs7-signature', 'application/cms'],
  magic: '0',
  check(head) {
    const type = contentOf(head, 0, SEQUENCE);
    return (
      head.has(type, PKCS7_TYPE) || (head.has(type, CMS_TYPE) && CMS_MESSAGES.includes(head.u8(type + CMS_TYPE.length)))
    );
  },
});

/** Signed data may also be just certificates, a detached signature or a catalogue (RFC 5652, 5.1). */
function holdsMessage(head: View): boolean {
  if (!hasContentType(head, 0, SIGNED_DATA)) return true;
  const {digestAlgorithms, encapsulated} = signedDataAt(head, 0);
  const contentType = contentOf(head, encapsulated, SEQUENCE);
  const hasSigners = head.u8(digestAlgorithms + 1) > 0;
  if (!hasSigners || !head.has(contentType, DATA)) return false;
  // Certificates have the same tag as content, so a definite length has to say that there is more.
  return head.u8(encapsulated + 1) !== DATA.length && head.u8(contentType + DATA.length) === CONTENT;
}

export const p7m = defineFormat({
  ext: 'p7m',
  mime: 'application/pkcs7-mime',
  name: 'Signed or encrypted PKCS #7 message',
  kind: 'data',
  aliases: ['p7c', 'p7s', 'p7z', 'application/pkcs7-signature', 'application/x-pkcs7-mime', 'application/cms'],
  parent: p7b,
  variety: true,
  check: holdsMessage,
});

/** RFC 3274. */
export const p7z = defineFormat({
  ext: 'p7z',
  mime: 'application/pkcs7-mime',
  name: 'Compressed CMS message',
  kind: 'data',
  aliases: ['p7b', 'p7c', 'p7s', 'application/pkcs7-signature', 'application/x-pkcs7-mime', 'application/cms'],
  parent: p7m,
  variety: true,
  check: head => hasContentType(head, 0, COMPRESSED_DATA),
});

export const jks = defineFormat({
  ext: 'jks',
  mime: 'application/x-java-keystore',
  name: 'Java key store',
  kind: 'data',
  aliases: ['keystore'],
  magic: '\xfe\xed\xfe\xed\0\0\0',
});

export const jceks = defineFormat({
  ext: 'jceks',
  mime: 'application/x-java-jce-keystore',
  name: 'Java JCE key store',
  kind: 'data',
  magic: ['\xce\xce\xce\xce\0\0\0\x01', '\xce\xce\xce\xce\0\0\0\x02'],
});

export const kdbx = defineFormat({
  ext: 'kdbx',
  mime: 'application/x-keepass2',
  name: 'KeePass database',
  kind: 'data',
  // The second signature is that of KeePass 2's pre-release versions.
  magic: ['\x03\xd9\xa2\x9ag\xfbK\xb5', '\x03\xd9\xa2\x9af\xfbK\xb5'],
});
