export * from './family.js';
export * from './plain/formats.js';
