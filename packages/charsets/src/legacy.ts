import {analyse} from 'chardet';

export function legacyCharsetOf(bytes: Uint8Array): string {
  for (const {name} of analyse(bytes)) {
    try {
      const decoder = new TextDecoder(name, {fatal: true});
      decoder.decode(bytes, {stream: true});
      if (!decoder.encoding.startsWith('utf')) return decoder.encoding;
    } catch {
      // The runtime lacks the encoding, or the bytes are not in it.
    }
  }
  return 'unknown-8bit';
}
