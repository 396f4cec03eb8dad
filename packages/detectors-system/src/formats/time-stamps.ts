import {defineFormat, type View} from '@filepeek/core';
import {behind, contentOf, OBJECT_IDENTIFIER, OCTET_STRING, SEQUENCE} from '../asn1.js';
import {hasContentType, SIGNED_DATA, signedDataAt, TIME_STAMP_INFO, TIMESTAMPED_DATA} from '../cms.js';
import {p7b} from './keys.js';

const BIT_STRING = 3;
const UTF8_STRING = 12;

/** Signed data around a TSTInfo (RFC 3161, 2.4.2). */
function isToken(head: View, at: number): boolean {
  return (
    hasContentType(head, at, SIGNED_DATA) && hasContentType(head, signedDataAt(head, at).encapsulated, TIME_STAMP_INFO)
  );
}

export const timestampToken = defineFormat({
  ext: 'tst',
  mime: 'application/vnd.etsi.timestamp-token',
  name: 'Time stamp token',
  kind: 'data',
  aliases: ['tsr', 'p7b', 'p7c', 'p7m', 'p7s', 'application/pkcs7-mime', 'application/pkcs7-signature'],
  parent: p7b,
  variety: true,
  check: head => isToken(head, 0),
});

/** A status, then a token if that is 0 or 1. A refusal has only its reason, as text or as flags (2.4.2). */
function isResponse(head: View): boolean {
  const statusInfo = contentOf(head, 0, SEQUENCE);
  const status = contentOf(head, statusInfo, SEQUENCE);
  if (!head.has(status, '\x02\x01')) return false;
  const end = behind(head, statusInfo, SEQUENCE);
  if (head.u8(status + 2) <= 1) return isToken(head, end);
  if (!(head.u8(status + 2) <= 5 && end === head.length && end === behind(head, 0, SEQUENCE))) return false;
  return head.u8(status + 3) === BIT_STRING || head.u8(contentOf(head, status + 3, SEQUENCE)) === UTF8_STRING;
}

export const timestampResponse = defineFormat({
  ext: 'tsr',
  mime: 'application/timestamp-reply',
  name: 'Time stamp response',
  kind: 'data',
  aliases: ['tst', 'application/timestamp-response'],
  magic: '0',
  check: isResponse,
});

/** Version 1, then an algorithm and a hash of 128 to 512 bits (2.4.1). */
function isQuery(head: View): boolean {
  const version = contentOf(head, 0, SEQUENCE);
  if (!head.has(version, '\x02\x01\x01')) return false;
  const algorithm = contentOf(head, version + 3, SEQUENCE);
  if (head.u8(contentOf(head, algorithm, SEQUENCE)) !== OBJECT_IDENTIFIER) return false;
  const hash = behind(head, algorithm, SEQUENCE);
  const isHash = head.u8(hash + 1) >= 16 && head.u8(hash + 1) <= 64;
  return isHash && behind(head, hash, OCTET_STRING) === behind(head, version + 3, SEQUENCE);
}

export const timestampQuery = defineFormat({
  ext: 'tsq',
  mime: 'application/timestamp-query',
  name: 'Time stamp query',
  kind: 'data',
  magic: '0',
  check: isQuery,
});

/** A file in an envelope with its time stamps (RFC 5544). */
export const timestampedData = defineFormat({
  ext: 'tsd',
  mime: 'application/timestamped-data',
  name: 'Time-stamped data',
  kind: 'data',
  magic: '0',
  check: head => hasContentType(head, 0, TIMESTAMPED_DATA),
});
