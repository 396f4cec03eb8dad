import {bytes, padded, patched, zeros} from './bytes.js';

/** A tar of one file, after POSIX ustar; with `mark: ''`, in the Version 7 dialect. */
export function buildTar(name, content = 'hello\n', {mark = 'ustar\x0000'} = {}) {
  const octal = (value, length) => `${value.toString(8).padStart(length - 1, '0')}\0`;
  const fields = [
    octal(0o644, 8),
    octal(0, 8),
    octal(0, 8),
    octal(content.length, 12),
    octal(0, 12),
    ' '.repeat(8),
    '0',
  ];
  const header = padded(bytes(padded(name, 100), ...fields, zeros(100), mark), 512);
  const checksum = header.reduce((sum, byte) => sum + byte);
  return bytes(
    patched(header, 148, octal(checksum, 7)),
    padded(content, Math.ceil(content.length / 512) * 512),
    zeros(1024),
  );
}
