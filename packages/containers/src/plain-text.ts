import {defineFormat, sharedCheck} from '@filepeek/core';
import {readTextSample} from './plain-text/sample.js';

export type {TextSample} from './plain-text/sample.js';
export type {TextEncoding} from './text.js';
export {readTextSample};

export const txt = defineFormat({
  ext: 'txt',
  mime: 'text/plain',
  name: 'Plain text',
  kind: 'text',
  aliases: ['text', 'log', 'md'],
  weak: true,
  check: sharedCheck(readTextSample, sample => sample && {charset: sample.charset}),
});
