import {archive} from '@filepeek/detectors-archive';
import {data} from '@filepeek/detectors-data';
import {image} from '@filepeek/detectors-image';
import {media} from '@filepeek/detectors-media';
import {office} from '@filepeek/detectors-office';
import {system} from '@filepeek/detectors-system';
import {text} from '@filepeek/detectors-text';

export const families: readonly [
  typeof image,
  typeof office,
  typeof archive,
  typeof media,
  typeof system,
  typeof data,
  typeof text,
] = [image, office, archive, media, system, data, text];
