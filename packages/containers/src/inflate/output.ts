const POOL_LENGTH = 131_072;
const LEAST_ROOM = 16_384;

/** Outputs are cut from this, as allocating one costs as much as inflating a small part. */
let pool: DataView | undefined;
let poolUsed = 0;

/** Where a decoder writes: in the pool, until it outgrows that. */
export class Output {
  memory: DataView;
  start: number;
  /** Where the next byte goes. */
  at: number;

  constructor() {
    if (!pool || poolUsed > POOL_LENGTH - LEAST_ROOM) {
      pool = new DataView(new ArrayBuffer(POOL_LENGTH));
      poolUsed = 0;
    }
    this.memory = pool;
    this.start = this.at = poolUsed;
  }

  get length(): number {
    return this.at - this.start;
  }

  makeRoom(count: number): void {
    const {length} = this;
    if (this.at + count <= this.memory.byteLength) return;
    const larger = new Uint8Array(2 * (length + count));
    larger.set(new Uint8Array(this.memory.buffer, this.start, length));
    this.memory = new DataView(larger.buffer);
    this.start = 0;
    this.at = length;
  }

  append(bytes: Uint8Array): void {
    this.makeRoom(bytes.length);
    new Uint8Array(this.memory.buffer).set(bytes, this.at);
    this.at += bytes.length;
  }

  /** Ends the output. No later one is written over it. */
  take(maxLength: number): Uint8Array {
    if (this.memory === pool) poolUsed = this.at;
    return new Uint8Array(this.memory.buffer, this.start, Math.min(this.length, maxLength));
  }
}
