import type {FileTypeResult, Format} from '@filepeek/core';

/** What a declaration needs in order to report the same as this format. */
export function factsOf({result}: Format): Pick<FileTypeResult, 'id' | 'ext' | 'mime' | 'name' | 'kind'> {
  const {id, ext, mime, name, kind} = result;
  return {id, ext, mime, name, kind};
}
