import type {Format} from '../declarations/define-format.js';
import type {Trait} from '../declarations/define-trait.js';
import type {ForeignDetector} from '../declarations/foreign-detector.js';
import type {FileTypeResult} from '../declarations/result.js';

/** A format, a foreign detector, a trait, or a list of them, nested to any depth. */
export type Detector = Format | ForeignDetector | Trait | readonly Detector[];

type ForeignResult<Answer> = Answer extends {ext: infer Ext extends string; mime: infer Mime extends string}
  ? FileTypeResult<Ext, Mime>
  : never;

/** The results that these detectors can give, with literal `ext` and `mime`. */
export type ResultOf<D> = Detector extends D
  ? FileTypeResult
  : D extends Format<infer Ext, infer Mime, infer Parent>
    ?
        | FileTypeResult<Ext, Mime>
        | (Format extends Parent ? FileTypeResult : unknown extends Parent ? FileTypeResult : ResultOf<Parent>)
    : D extends readonly (infer Item)[]
      ? ResultOf<Item>
      : D extends ((tokenizer: never) => infer Answer) | {detect(tokenizer: never): infer Answer}
        ? ForeignResult<Awaited<Answer>>
        : never;

type TraitsIn<D> = Detector extends D
  ? never
  : D extends Trait
    ? D
    : D extends readonly (infer Item)[]
      ? TraitsIn<Item>
      : never;

/** What the traits among these detectors add to a result. */
export type TraitsOf<D> = [TraitsIn<D>] extends [never]
  ? unknown
  : {
      readonly traits: {
        readonly [T in TraitsIn<D> as T['id']]?: T extends Trait<string, infer Value> ? Value | null : never;
      };
    };

export type Bytes = ArrayBufferLike | ArrayBufferView;

/** Structural, because the DOM and Node each declare their own `ReadableStream`. */
export type WebStream = {getReader(): unknown};

export type NodeStream = AsyncIterable<unknown> & {readonly readable: boolean; unpipe(): unknown};

export type ByteStream = WebStream | NodeStream | AsyncIterable<Bytes>;
