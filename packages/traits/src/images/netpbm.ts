// Netpbm's manual pages pbm(5), pgm(5), ppm(5), pfm(5) and pam(5).
import type {Probe, View} from '@filepeek/core';
import {noteCutShort} from '@filepeek/core/internal';
import {NO_SIZE, type Size} from './size.js';

/**
 * Decoders differ on whether a comment ends the number that it touches, and on whether a lone carriage return ends a
 * comment. So neither is accepted.
 */
const SIDES = /^P.(?:[\t-\r ]|#[^\r\n]*\r*\n)+(\d{1,15})[\t-\r ](?:[\t-\r ]|#[^\r\n]*\r*\n)*(\d{1,15})[\t-\r ]/;

/** Netpbm reads the rest of a line that is longer as a new line. */
const LONGEST_PAM_LINE = 254;
const PAM_LINE = /^(?:#[^\r]*|[\t ]*(?:(WIDTH|HEIGHT|DEPTH|MAXVAL)[\t ]+(\d{1,15})|TUPLTYPE[\t ]+[!-~]*)?[\t ]*)\r?$/;

export function readNetpbmSize(head: View): Size {
  const sides = SIDES.exec(head.text(0, head.length));
  return sides ? {width: Number(sides[1]), height: Number(sides[2])} : NO_SIZE;
}

export function readPamSize(head: View, probe: Probe): Size {
  const text = head.text(0, head.length);
  const end = text.search(/\nENDHDR\r?\n/);
  if (end < 0) {
    noteCutShort(probe, head.length + 1);
    return NO_SIZE;
  }
  const fields = new Map<string, number>();
  for (const line of text.slice('P7\n'.length, end).split('\n')) {
    const match = line.length <= LONGEST_PAM_LINE && PAM_LINE.exec(line);
    if (!match) return NO_SIZE;
    const [, name, value] = match;
    if (name && fields.has(name)) return NO_SIZE;
    if (name) fields.set(name, Number(value));
  }
  return {width: fields.get('WIDTH') ?? 0, height: fields.get('HEIGHT') ?? 0};
}
