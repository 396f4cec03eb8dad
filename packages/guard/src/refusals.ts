import type {JsonError} from '@filepeek/containers/json';
import type {FileTypeResult} from '@filepeek/core';
import type {Policy} from './rules/policy.js';
import type {Rules} from './rules/read-rules.js';
import {type Refusal, refuse} from './verdict.js';

const found = ({name, ext, mime}: FileTypeResult): string => `Found ${name} (${ext}, ${mime})`;

const listed = (rules: Rules): string => [rules].flat().join(', ');

/** "PDF document" is "PDF" to an uploader, and "Word document" stays. */
const nounOf = ({name}: FileTypeResult): string => /^[A-Z]+(?= [a-z]+$)/.exec(name)?.[0] ?? name;

const TRAIT_WORDS = new Map([
  ['encrypted', 'is encrypted'],
  ['needsPassword', 'needs a password'],
  ['hasMacros', 'has macros'],
  ['animated', 'is animated'],
]);

const predicateOf = (trait: string): string => TRAIT_WORDS.get(trait) ?? `has the trait ${trait}`;

export const deniedTrait = (type: FileTypeResult, trait: string): Refusal =>
  refuse('not-allowed', `This ${nounOf(type)} ${predicateOf(trait)}.`, type);

export const unreadTrait = (type: FileTypeResult, trait: string): Refusal =>
  refuse('inconclusive', `Could not tell whether this ${nounOf(type)} ${predicateOf(trait)}.`, type);

export const unreadSize = (type: FileTypeResult): Refusal =>
  refuse('inconclusive', `Could not tell how many pixels this ${nounOf(type)} has.`, type);

export const tooManyPixels = (type: FileTypeResult, width: number, height: number, maxPixels: number): Refusal =>
  refuse(
    'too-large',
    `This ${nounOf(type)} has ${width} × ${height} pixels, expected at most ${maxPixels} in all.`,
    type,
  );

/** Words a guard's refusals. */
export class Refusals {
  private readonly expected: string;

  constructor(
    private readonly policy: Policy,
    allow: Rules | undefined,
    deny: Rules,
  ) {
    const wanted = allow === undefined ? 'any known format' : listed(allow) || 'nothing';
    this.expected = `expected ${wanted}${deny.length > 0 ? `, but not ${listed(deny)}` : ''}.`;
  }

  empty(): Refusal {
    return refuse('empty', `Found no bytes, ${this.expected}`);
  }

  unknown(what = 'bytes of no known format'): Refusal {
    return refuse('unknown-type', `Found ${what}, ${this.expected}`);
  }

  notAllowed(type: FileTypeResult, extension: string | undefined): Refusal {
    const named = extension && this.policy.deniesName(extension, type) ? ` named .${extension}` : '';
    const isHeldBack = type.active && this.policy.admits({...type, active: false});
    const reason = isHeldBack ? ' It can run code, so only a rule that names it admits it.' : '';
    return refuse('not-allowed', `${found(type)}${named}, ${this.expected}${reason}`, type);
  }

  /** Adds to the refusal of text that opens as JSON does. */
  withJsonError(refusal: Refusal, {line, column}: JsonError): Refusal {
    return {...refusal, message: `${refusal.message} It is not valid JSON at line ${line}, column ${column}.`};
  }

  inconclusive(type: FileTypeResult): Refusal {
    const doubt = 'but the data ended, was damaged or reached a limit before that was settled';
    return refuse('inconclusive', `${found(type)}, ${doubt}; ${this.expected}`, type);
  }

  wrongName(type: FileTypeResult, extension: string): Refusal {
    return refuse('mismatch', `${found(type)}, but its name ends in .${extension}.`, type);
  }

  /** @param mime A type that we know, so it holds none of the sender's own text. */
  wrongMime(type: FileTypeResult, mime: string): Refusal {
    return refuse('mismatch', `${found(type)}, but it was sent as ${mime}.`, type);
  }
}
