import {cfb, cfbHas} from '@filepeek/containers/cfb';
import {hasBinaryHeader} from '@filepeek/containers/header';
import {zip, zipDeclares} from '@filepeek/containers/zip';
import {defineFormat, type View} from '@filepeek/core';

export const idml = defineFormat({
  ext: 'idml',
  mime: 'application/vnd.adobe.indesign-idml-package',
  name: 'InDesign markup',
  kind: 'document',
  parent: zip,
  variety: true,
  check: zipDeclares('application/vnd.adobe.indesign-idml-package'),
});

export const pageMaker = defineFormat({
  ext: 'pmd',
  mime: 'application/x-pagemaker',
  name: 'PageMaker document',
  kind: 'document',
  aliases: ['p65', 'pm6'],
  parent: cfb,
  variety: true,
  check: cfbHas('PageMaker'),
});

export const quarkXPress = defineFormat({
  ext: 'qxp',
  mime: 'application/vnd.quark.quarkxpress',
  name: 'QuarkXPress document',
  kind: 'document',
  aliases: ['qxd', 'qxt'],
  magic: ['\0\0IIXPR', '\0\0MMXPR'],
});

export const frameMaker = defineFormat({
  ext: 'fm',
  mime: 'application/vnd.framemaker',
  name: 'FrameMaker document',
  kind: 'document',
  aliases: ['book'],
  magic: ['<MakerFile ', '<BookFile '],
  check: hasBinaryHeader,
});

const TEX_UNIT = '\x01\x83\x92\xc0';
/** What may follow the preamble: `nop`, `bop`, the four `fnt_def`s and `post`. */
const FIRST_DVI_COMMANDS = [138, 139, 243, 244, 245, 246, 248];

/** Programs other than TeX, such as groff, choose their own unit. The magnification and a comment follow it. */
function isDviPreamble(head: View): boolean {
  if (head.has(2, TEX_UNIT)) return true;
  const hasUnit = [2, 6].every(at => head.u32(at) > 0 && head.u32(at) < 2 ** 31);
  return (
    hasUnit && head.u32(10) > 0 && head.u32(10) <= 32_768 && FIRST_DVI_COMMANDS.includes(head.u8(15 + head.u8(14)))
  );
}

export const dvi = defineFormat({
  ext: 'dvi',
  mime: 'application/x-dvi',
  name: 'TeX DVI document',
  kind: 'document',
  magic: '\xf7\x02',
  check: isDviPreamble,
});
