import {defineFormat} from '@filepeek/core';

/** A format with made-up facts. */
export const format = (ext, rest) =>
  defineFormat({ext, mime: `application/x-${ext}`, name: ext, kind: 'data', ...rest});
