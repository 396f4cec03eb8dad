export * from './languages/compiled.js';
export * from './languages/data.js';
export * from './languages/documents.js';
export * from './languages/scripts.js';
export * from './languages/shells.js';
