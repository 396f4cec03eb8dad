// Shared by filepeek's own packages. No promise covers it.
export * from './latin1.js';
