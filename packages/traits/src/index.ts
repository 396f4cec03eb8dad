import {defineTrait} from '@filepeek/core';
import * as archives from './archives/readers.js';
import * as documents from './documents/readers.js';
import * as images from './images/readers.js';
import * as orientations from './orientation/readers.js';
import * as pdf from './pdf/readers.js';
import {merged} from './readers.js';

/** Some or all of the file's content is encrypted. */
export const encrypted = defineTrait({
  name: 'encrypted',
  readers: merged(pdf.encrypted, documents.encrypted, archives.encrypted),
});

/** The file cannot be opened without a password. */
export const needsPassword = defineTrait({
  name: 'needsPassword',
  readers: merged(pdf.needsPassword, documents.needsPassword, archives.needsPassword),
});

/** The file holds a VBA project, a Basic library or an Excel 4 macro sheet. */
export const hasMacros = defineTrait({name: 'hasMacros', readers: documents.hasMacros});

/** The image has more than one animation frame. */
export const animated = defineTrait({name: 'animated', readers: images.animated});

/** The width of the main image or canvas in pixels, as stored: orientation is not applied. */
export const width = defineTrait({name: 'width', readers: images.width});

/** The height of the main image or canvas in pixels, as stored: orientation is not applied. */
export const height = defineTrait({name: 'height', readers: images.height});

/** How the stored image must be rotated or mirrored: 1 to 8, as in EXIF. It is 1 if the file states none. */
export const orientation = defineTrait({name: 'orientation', readers: orientations.orientation});

/** Every built-in trait: `fileType.append(traits)`. They are read in this order, and share one set of limits. */
export const traits = [width, height, animated, encrypted, needsPassword, hasMacros, orientation] as const;
