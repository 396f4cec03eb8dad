import type {JsonError} from '@filepeek/containers/json';
import type {Trait, FileTypeResult as Type} from '@filepeek/core';
import {isCutShort} from '@filepeek/core/internal';
import type {Policy} from './rules/policy.js';
import type {Rules} from './rules/read-rules.js';
import {type ExplainedRefusal as Refusal, refuse} from './verdict.js';

const found = ({name, ext, mime}: Type): string => `Found ${name} (${ext}, ${mime})`;

const listed = (rules: Rules): string => [rules].flat().join(', ');

/** Shortens "PDF document" to "PDF", and leaves "Word document" as it is. */
const nounOf = ({name}: Type): string => /^[A-Z]+(?= [a-z]+$)/.exec(name)?.[0] ?? name;

const TRAIT_WORDS = new Map([
  ['encrypted', 'is encrypted'],
  ['needsPassword', 'needs a password'],
  ['hasMacros', 'has macros'],
  ['animated', 'is animated'],
]);

const predicateOf = ({id, wording}: Trait): string => wording ?? TRAIT_WORDS.get(id) ?? `has the trait ${id}`;

const unlessTruncated = (type: Type, refusal: Refusal): Refusal =>
  isCutShort(type) ? refuse('truncated', `This ${nounOf(type)} is cut short.`, {type}) : refusal;

export const deniedTrait = (type: Type, trait: Trait): Refusal =>
  refuse('trait', `This ${nounOf(type)} ${predicateOf(trait)}.`, {type, trait: trait.id});

export const unreadTrait = (type: Type, trait: Trait): Refusal =>
  unlessTruncated(
    type,
    refuse('unreadable', `Could not tell whether this ${nounOf(type)} ${predicateOf(trait)}.`, {type, trait: trait.id}),
  );

export const unreadSize = (type: Type): Refusal =>
  unlessTruncated(
    type,
    refuse('unreadable', `Could not tell how many pixels this ${nounOf(type)} has.`, {type, trait: 'width'}),
  );

export const tooManyPixels = (type: Type, width: number, height: number, limit: number): Refusal =>
  refuse('pixels', `This ${nounOf(type)} has ${width} × ${height} pixels, expected at most ${limit} in all.`, {
    type,
    limit,
    actual: width * height,
  });

/** @param type Given only if the limit depends on it. */
export function tooLarge(limit: number, actual?: number, type?: Type): Refusal {
  const bytes = `${actual ?? `more than ${limit}`} bytes, expected at most ${limit}.`;
  const details = actual === undefined ? {limit} : {limit, actual};
  return type
    ? refuse('size', `This ${nounOf(type)} has ${bytes}`, {type, ...details})
    : refuse('size', `Found ${bytes}`, details);
}

export const brokenRule = (type: Type, message: string): Refusal =>
  refuse('rule', message || `This ${nounOf(type)} is not accepted here.`, {type});

/** Builds the refusals whose messages say what the rules expected. */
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
    return refuse('empty', `Found no bytes, ${this.expected}`, {});
  }

  unknown(isText = false, what = isText ? 'plain text' : 'bytes of no known format'): Refusal {
    return refuse(isText ? 'text' : 'unknown', `Found ${what}, ${this.expected}`, {});
  }

  notAllowed(type: Type, extension: string | undefined): Refusal {
    const named = extension && this.policy.deniesName(extension, type) ? ` named .${extension}` : '';
    const isHeldBack = type.active && this.policy.admits({...type, active: false});
    const reason = isHeldBack ? ' It can run code, so only a rule that names it admits it.' : '';
    return refuse('format', `${found(type)}${named}, ${this.expected}${reason}`, {type});
  }

  /** Adds the position of the syntax error, for text that starts like JSON. */
  withJsonError(refusal: Refusal, {line, column}: JsonError): Refusal {
    return {...refusal, message: `${refusal.message} It is not valid JSON at line ${line}, column ${column}.`};
  }

  inconclusive(type: Type): Refusal {
    const doubt = 'but the data ended, was damaged or reached a limit before that was settled';
    return unlessTruncated(type, refuse('unsettled', `${found(type)}, ${doubt}; ${this.expected}`, {type}));
  }

  wrongName(type: Type, extension: string): Refusal {
    return refuse('name', `${found(type)}, but its name ends in .${extension}.`, {type, actual: extension});
  }

  /** @param mime A known MIME type, so the message contains no text chosen by the sender. */
  wrongMime(type: Type, mime: string): Refusal {
    return refuse('mime', `${found(type)}, but it was sent as ${mime}.`, {type, actual: mime});
  }
}
