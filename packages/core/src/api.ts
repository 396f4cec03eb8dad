// What the portable entry and Node's have in common.
export type {DetectOptions} from './drivers.js';
export {DetectorError} from './errors.js';
export type {ByteStream, Detector, ResultOf} from './file-type.js';
export type {ForeignDetector} from './foreign.js';
export {type Check, defineFormat, type Format, type FormatDeclaration, sharedCheck, type Verdict} from './format.js';
export type {Limits} from './limits.js';
export {matches} from './matches.js';
export type {Probe, Reader, Task, Token} from './probe.js';
export type {FileTypeResult, Kind} from './result.js';
export type {Magic, Signature} from './signature.js';
export type {Tokenizer} from './tokenizer.js';
export type {View} from './view.js';
