// What the portable entry and Node's have in common.

export type {DetectOptions} from './bytes/abort.js';
export {DetectorError} from './bytes/errors.js';
export type {Limits} from './bytes/limits.js';
export type {Probe, Reader, Task, Token} from './bytes/probe-types.js';
export type {Cursor, Tokenizer} from './bytes/tokenizer-types.js';
export type {View} from './bytes/view.js';
export {
  type Check,
  defineFormat,
  type Format,
  type FormatDeclaration,
  sharedCheck,
  type Verdict,
} from './declarations/define-format.js';
export {defineTrait, type Trait, type TraitDeclaration, type TraitReader} from './declarations/define-trait.js';
export type {ForeignDetector} from './declarations/foreign-detector.js';
export {type KeyFinder, keyedCheck} from './declarations/keyed-check.js';
export {matches} from './declarations/matches.js';
export type {FileTypeResult, Kind} from './declarations/result.js';
export type {Magic, Signature} from './declarations/signature.js';
export type {ByteStream, Detector, ResultOf, TraitsOf} from './engine/engine-types.js';
export type {Ranges} from './sources/ranges.js';
