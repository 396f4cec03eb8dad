// strtok3's declarations import these from 'node:stream' and 'node:stream/web'. A pattern applies only where a module is
// not found otherwise, so this serves projects that have no types for Node, and changes nothing for the others.
declare module 'node:stream*' {
  export interface Readable extends AsyncIterable<Uint8Array> {}
  export interface ReadableStream<Chunk> extends AsyncIterable<Chunk> {}
}
