/** Many times as fast as the language, where there is one. React Native has neither this nor a `TextDecoder`. */
export const NodeBuffer: BufferConstructor | undefined = globalThis.Buffer;

const MAX_ARGUMENTS = 4096;

/** One character for each byte. */
export function toLatin1(bytes: Uint8Array): string {
  if (NodeBuffer) return NodeBuffer.from(bytes.buffer, bytes.byteOffset, bytes.length).toString('latin1');
  let text = '';
  for (let at = 0; at < bytes.length; at += MAX_ARGUMENTS)
    text += Reflect.apply(String.fromCharCode, undefined, bytes.subarray(at, at + MAX_ARGUMENTS));
  return text;
}
