import {type Budget, Model} from './model.js';
import {Output} from './output.js';
import {RangeDecoder} from './range-decoder.js';

/** Decodes at least `length` bytes, and returns all output so far. It is shorter if the data ends or is damaged. */
export type Decoder = (length: number) => Uint8Array;

export function lzmaDecoder(packed: Uint8Array, properties: number | undefined, budget: Budget): Decoder {
  const input = new RangeDecoder(packed);
  const output = new Output();
  let model = Model.for(properties);
  return length => {
    if (!model?.decode(input, output, length, budget)) model = undefined;
    return output.bytes.subarray(0, output.length);
  };
}

export function lzma2Decoder(packed: Uint8Array, budget: Budget): Decoder {
  const chunks = new Lzma2Chunks(packed);
  const {output} = chunks;
  let hasMore = true;
  return length => {
    while (hasMore && output.length < length) hasMore = chunks.advance(length, budget);
    return output.bytes.subarray(0, output.length);
  };
}

// An LZMA2 chunk's first byte. Each of the last three resets what the one before it does, and more.
const STORED_WITH_NEW_DICTIONARY = 1;
const STORED = 2;
const COMPRESSED = 0x80;
const NEW_STATE = 0xa0;
const NEW_PROPERTIES = 0xc0;
const NEW_DICTIONARY = 0xe0;

/** Each chunk may build a model for one byte of output. Encoders fill a chunk with some 60 kB. */
const MAX_CHUNKS = 256;

class Lzma2Chunks {
  readonly output = new Output();
  private position = 0;
  private chunkCount = 0;
  private properties: number | undefined;
  private model: Model | undefined;
  private input: RangeDecoder | undefined;
  /** The output's length when the compressed chunk is done. */
  private chunkEnd = 0;

  constructor(private readonly packed: Uint8Array) {}

  /** Decodes towards `length`, or starts the next chunk. False if no more can be decoded. */
  advance(length: number, budget: Budget): boolean {
    const {model, input, output, chunkEnd} = this;
    if (model && input && output.length < chunkEnd)
      return model.decode(input, output, Math.min(length, chunkEnd), budget) && output.length <= chunkEnd;
    if (++this.chunkCount > MAX_CHUNKS) return false;
    const control = this.byte();
    if (control === STORED_WITH_NEW_DICTIONARY || control >= NEW_DICTIONARY) {
      output.dictionaryStart = output.length;
      this.model = this.properties = undefined;
    }
    if (control >= COMPRESSED) return this.startCompressed(control);
    if (control !== STORED && control !== STORED_WITH_NEW_DICTIONARY) return false;
    output.append(this.take(this.size()));
    return true;
  }

  private startCompressed(control: number): boolean {
    this.chunkEnd = this.output.length + ((control & 0x1f) << 16) + this.size();
    const packedSize = this.size();
    if (control >= NEW_PROPERTIES) {
      this.properties = this.byte();
      // LZMA2 limits lc + lp, and with them the size of a model.
      if ((this.properties % 9) + (Math.floor(this.properties / 9) % 5) > 4) return false;
    }
    if (control >= NEW_STATE) this.model = Model.for(this.properties);
    this.input = new RangeDecoder(this.take(packedSize));
    return this.model !== undefined;
  }

  private byte(): number {
    return this.packed[this.position++] ?? 0;
  }

  private size(): number {
    return (this.byte() << 8) + this.byte() + 1;
  }

  private take(count: number): Uint8Array {
    this.position += count;
    return this.packed.subarray(this.position - count, this.position);
  }
}
