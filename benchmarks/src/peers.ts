import {fileTypeFromBuffer} from 'file-type';
import {filetypeinfo} from 'magic-bytes.js';
import {WASMagic} from 'wasmagic';

interface Answer {
  readonly ext?: string | undefined;
  readonly mime?: string | undefined;
}

const libmagic = await WASMagic.create();

/** file-type throws on some damaged files, which counts as no answer. */
export const askFileType = (bytes: Uint8Array): Promise<Answer | undefined> =>
  fileTypeFromBuffer(bytes).catch(() => undefined);

export function askMagicBytes(bytes: Uint8Array): Answer | undefined {
  const [guess] = filetypeinfo(bytes);
  return guess && {ext: guess.extension, mime: guess.mime};
}

export const askWasmagic = (bytes: Uint8Array): Answer => ({mime: libmagic.detect(bytes)});
