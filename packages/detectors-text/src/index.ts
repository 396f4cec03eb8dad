export * from './family.js';
export * from './plain/formats.js';
export * from './plain/json-dialects.js';
