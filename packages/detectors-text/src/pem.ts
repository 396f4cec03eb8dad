// PEM (RFC 7468), which allows text in front of a block.
import {decodeText} from '@filepeek/containers/text';
import type {Probe, Task, View} from '@filepeek/core';
import {leadingTextOf} from './marked-text.js';

export const PEM_ALIASES: readonly string[] = [
  'crt',
  'cer',
  'key',
  'csr',
  'pub',
  'application/pem-certificate-chain',
  'application/x-x509-ca-cert',
];

const BEGIN = '-----BEGIN ';

/** Any label but OpenPGP's, and then Base64 or the header fields of RFC 1421. */
export const PEM_BLOCK =
  /^-----BEGIN (?!PGP)[ -~]{0,80}?-----\s+(?:[\w+/]{16}|[\w+/]{2,15}={0,2}\s+-----END |Proc-Type:|(?:[\w-]+: .*[\r\n]+){1,9}[\w+/]{16})/i;

/** How OpenSSL opens its description of a certificate, a request, a revocation list, a key or parameters. */
const DUMP_TITLE =
  /^(?:Certificate(?: Request)?:\s+Data:|Certificate Revocation List \(CRL\):|Bag Attributes|subject=|(?:[\w-]+ ){0,2}(?:(?:Private|Public)-Key|[\w-]*Parameters):(?: \(\d+ bit|\s+(?:priv|pub):))/;

/** A comment, a field, an underline, or an indented line that goes on with a field. */
const NOTE = /^(?:#|[\w .()/-]{1,40}(?::\s+\S|=\S)|[-=]+$|\s|$)/;

/** Up to this many other lines may introduce a block. A text with more is about something else. */
const MAX_FREE_LINES = 4;

const BUNDLE_LENGTH = 32_768;
const DUMP_LENGTH = 262_144;

function isIntroduction(text: string): boolean {
  if (DUMP_TITLE.test(text.trimStart())) return true;
  const free = text.split(/[\r\n]+/).filter(line => !NOTE.test(line));
  const isMarkdown = free.length > 0 && /^#+ .*\r?\n\r?\n/.test(text);
  return free.length <= MAX_FREE_LINES && !isMarkdown && !/```|~~~|"""|'''|<<|(?:[`{(]|= ?["'])\\?\r?\n$/.test(text);
}

/** A document or a program goes on after the block that it quotes. A PEM file ends, or has another block. */
function endsAsPem(text: string, begin: number, isWhole: boolean): boolean {
  const end = text.indexOf('-----END ', begin);
  if (end < 0) return !isWhole;
  const rest = text.slice(end).replace(/^.*/, '');
  const next = rest.indexOf(BEGIN);
  return next < 0 ? /^[\s\0\x1a]*$/.test(rest.replace(/^#.*/gm, '')) : isIntroduction(rest.slice(0, next));
}

function* readOnToBlock(probe: Probe, isDump: boolean): Task<boolean> {
  const length = isDump ? DUMP_LENGTH : BUNDLE_LENGTH;
  const view = yield* probe.view(0, length);
  const text = decodeText(view).trimStart();
  const begin = text.indexOf(BEGIN);
  if (!/[\r\n]/.test(text[begin - 1] ?? '') || !PEM_BLOCK.test(text.slice(begin, begin + 2048))) return false;
  return isDump || (isIntroduction(text.slice(0, begin)) && endsAsPem(text, begin, view.length < length));
}

/** Reads beyond the head only if that has a block, or opens as a dump. */
export function hasBlockBehindText(head: View, probe: Probe): Task<boolean> | boolean {
  const text = leadingTextOf(head, probe);
  if (text === '') return false;
  const isDump = DUMP_TITLE.test(text);
  return (isDump || text.includes(BEGIN)) && readOnToBlock(probe, isDump);
}
