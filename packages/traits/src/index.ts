import {defineTrait} from '@filepeek/core';
import * as archives from './archives/readers.js';
import * as documents from './documents/readers.js';
import * as images from './images/readers.js';
import * as orientations from './orientation/readers.js';
import * as pdf from './pdf/readers.js';
import {merged} from './readers.js';

/** Any of its content is encrypted. */
export const encrypted = defineTrait({
  name: 'encrypted',
  readers: merged(pdf.encrypted, documents.encrypted, archives.encrypted),
});

/** It cannot be opened without a password. */
export const needsPassword = defineTrait({
  name: 'needsPassword',
  readers: merged(pdf.needsPassword, documents.needsPassword, archives.needsPassword),
});

/** It holds a VBA project, a Basic library or an Excel 4 macro sheet. */
export const hasMacros = defineTrait({name: 'hasMacros', readers: documents.hasMacros});

/** It has more than one frame in time. */
export const animated = defineTrait({name: 'animated', readers: images.animated});

/** In pixels, as stored, of the main image or the canvas. */
export const width = defineTrait({name: 'width', readers: images.width});

/** In pixels, as stored, of the main image or the canvas. */
export const height = defineTrait({name: 'height', readers: images.height});

/** How the stored image is to be turned or mirrored: 1 to 8, as in EXIF. It is 1 if the file states none. */
export const orientation = defineTrait({name: 'orientation', readers: orientations.orientation});

/** Every built-in trait: `fileType.append(traits)`. They are read in this order, and share one set of limits. */
export const traits = [width, height, animated, encrypted, needsPassword, hasMacros, orientation] as const;
