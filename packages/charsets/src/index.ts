import {txt as usualTxt} from '@filepeek/containers/plain-text';
import {defineFormat, type Format, sharedCheck} from '@filepeek/core';
import {readCharset} from './read-charset.js';

const {mime, name, kind, aliases} = usualTxt.result;

/**
 * Plain text, with its legacy encoding named. It is the same format as the usual `txt`, so put it before `plainText`, and
 * every variety of text has its `charset`.
 */
export const txt: Format<'txt', 'text/plain', never> = defineFormat({
  ext: 'txt',
  mime,
  name,
  kind,
  aliases,
  weak: true,
  check: sharedCheck(readCharset, charset => charset !== undefined && {charset}),
});
