import {abortable, type Chunks} from '@filepeek/core/internal';

/** In file-type, an abort ends the stream that it is reading, and the answer comes from the bytes that have arrived. */
export function endingOnAbort({read, cancel}: Chunks, signal: AbortSignal): Chunks {
  return {
    read: () => abortable(signal, read).catch(error => (signal.aborted ? undefined : Promise.reject(error))),
    cancel,
  };
}
