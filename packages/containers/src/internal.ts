// Shared by filepeek's own packages. Not public API: it may change in any release.

export {hasClearRoot} from './cfb/root.js';
export {viewEbmlDocType} from './ebml/elements.js';
export {PIECE_LENGTH} from './inflate/pieces.js';
export * from './integers.js';
export * from './isobmff/box-reader.js';
export * from './jxl/bits.js';
export * from './jxl/headers.js';
export * from './latin1.js';
export * from './plain-text/iso-2022-jp.js';
export * from './plain-text/utf8.js';
export * from './plain-text/western.js';
export * from './tiff/layout.js';
export * from './xml/elements.js';
export * from './xml/references.js';
export {ParsedRoot} from './xml/root.js';
export * from './xml/scanner.js';
export {listZipEntries} from './zip/directory.js';
export type {Header} from './zip/entry.js';
export {readManifest} from './zip/manifest.js';
