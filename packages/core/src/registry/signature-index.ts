import type {ByteView} from '../bytes/view.js';
import {endOf, maskAt, type Signature} from '../declarations/signature.js';
import {mergeRanks, NO_RANKS, type Ranks} from './ranks.js';

/** A signature, and the candidates that have it. */
interface Entry {
  readonly signature: Signature;
  readonly ranks: number[];
  /** The last byte is compared first: signatures that start alike, as RIFF's do, differ at the end. */
  readonly end: number;
  readonly lastByte: number;
  readonly lastMask: number;
}

function toEntry(signature: Signature, rank: number): Entry {
  const last = signature.bytes.length - 1;
  const lastByte = signature.bytes.charCodeAt(last);
  return {signature, ranks: [rank], end: endOf(signature), lastByte, lastMask: maskAt(signature, last)};
}

const fits = (signature: Signature, at: number, byte: number): boolean =>
  ((signature.bytes.charCodeAt(at) ^ byte) & maskAt(signature, at)) === 0;

/** Compares a signature from its second byte on. */
function hasRest({data, length}: ByteView, {signature, end, lastByte, lastMask}: Entry): boolean {
  if (end > length || ((data[end - 1] as number) ^ lastByte) & lastMask) return false;
  const {offset, bytes} = signature;
  for (let at = bytes.length - 2; at > 0; at--) if (!fits(signature, at, data[offset + at] as number)) return false;
  return true;
}

/** The candidates that have a signature at one offset. */
export class SignatureIndex {
  private readonly added: {readonly rank: number; readonly signature: Signature}[] = [];
  /** Built lazily, for each byte value that a file has at the offset. */
  private readonly byFirstByte: (readonly Entry[] | undefined)[] = new Array(256);

  constructor(
    private readonly offset: number,
    readonly firstRank: number,
  ) {}

  add(rank: number, signature: Signature): void {
    this.added.push({rank, signature});
  }

  /** The candidates whose signature is in the head. */
  matching(head: ByteView): Ranks {
    if (this.offset >= head.length) return NO_RANKS;
    const byte = head.data[this.offset] as number;
    let found = NO_RANKS;
    const entries = this.byFirstByte[byte] ?? this.listFor(byte);
    for (let i = 0; i < entries.length; i++) {
      const entry = entries[i] as Entry;
      if (hasRest(head, entry)) found = mergeRanks(found, entry.ranks);
    }
    return found;
  }

  private listFor(byte: number): readonly Entry[] {
    const entries = new Map<string, Entry>();
    for (const {rank, signature} of this.added.filter(({signature}) => fits(signature, 0, byte))) {
      const key = `${signature.mask.length} ${signature.mask}${signature.bytes}`;
      if (!entries.get(key)?.ranks.push(rank)) entries.set(key, toEntry(signature, rank));
    }
    this.byFirstByte[byte] = [...entries.values()];
    return this.byFirstByte[byte];
  }
}

/** One index for each offset in use, in the order of their first candidates. Offset 0, which usually has the answer, is first. */
export function indexSignatures(candidates: readonly {readonly signatures: readonly Signature[]}[]): SignatureIndex[] {
  const indexes = new Map([[0, new SignatureIndex(0, 0)]]);
  candidates.forEach(({signatures}, rank) => {
    for (const signature of signatures) {
      const index = indexes.get(signature.offset) ?? new SignatureIndex(signature.offset, rank);
      indexes.set(signature.offset, index);
      index.add(rank, signature);
    }
  });
  return [...indexes.values()];
}
