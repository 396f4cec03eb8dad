import {FileType, type ResultOf} from '@filepeek/core';
import {archive} from '@filepeek/detectors-archive';
import {data} from '@filepeek/detectors-data';
import {image} from '@filepeek/detectors-image';
import {media} from '@filepeek/detectors-media';
import {office} from '@filepeek/detectors-office';
import {system} from '@filepeek/detectors-system';
import {text} from '@filepeek/detectors-text';

export * from '@filepeek/core';
export {plainText} from '@filepeek/detectors-text';

/** The result for any built-in format. */
export type BuiltInResult = ResultOf<
  typeof image | typeof office | typeof archive | typeof media | typeof system | typeof data | typeof text
>;

/** An engine with every built-in format, but for plain text. */
export const fileType: FileType<BuiltInResult> = /* @__PURE__ */ FileType.create([
  image,
  office,
  archive,
  media,
  system,
  data,
  text,
]);
