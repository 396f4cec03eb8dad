import {defineFormat} from '@filepeek/core';
import {isJxlCodestream} from '../jxl-codestream.js';

export const jxl = defineFormat({
  ext: 'jxl',
  mime: 'image/jxl',
  name: 'JPEG XL image',
  kind: 'image',
  magic: ['\0\0\0\x0cJXL \r\n\x87\n', '\xff\n'],
  check: head => head.u8(0) === 0 || isJxlCodestream(head),
});
