import {FileType, type ResultOf} from '@filepeek/core';
import {archive} from '@filepeek/detectors-archive';
import {image} from '@filepeek/detectors-image';
import {office} from '@filepeek/detectors-office';

export * from '@filepeek/core';

/** The result for any built-in format. */
export type BuiltInResult = ResultOf<typeof image | typeof office | typeof archive>;

/** An engine with every built-in format. */
export const fileType: FileType<BuiltInResult> = FileType.create([image, office, archive]);
