import {textMagic} from '@filepeek/containers/text';
import {defineFormat} from '@filepeek/core';
import {textOnlyMatches} from '../marked-text.js';

/** A line that names the files, and then a hunk in the unified or the context form, or one of git's headers. */
const DIFF =
  /^(?=diff |Index: |--- |\*\*\* )(?:.*\r?\n){0,8}?(?:--- .*\r?\n(?:\+\+\+ .*\r?\n@@ -\d|\*{15})|diff --git .*\r?\n[a-z]+ )/;

export const diff = defineFormat({
  ext: 'diff',
  mime: 'text/x-diff',
  name: 'Patch',
  kind: 'text',
  aliases: ['txt', 'patch', 'text/x-patch'],
  magic: textMagic('di-*'),
  check: textOnlyMatches(DIFF),
});
