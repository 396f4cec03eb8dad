import {cfb, cfbHas} from '@filepeek/containers/cfb';
import {hasBinaryHeader} from '@filepeek/containers/header';
import {zip, zipDeclares} from '@filepeek/containers/zip';
import {defineFormat} from '@filepeek/core';

export const idml = defineFormat({
  ext: 'idml',
  mime: 'application/vnd.adobe.indesign-idml-package',
  name: 'InDesign markup',
  kind: 'document',
  aliases: ['zip'],
  parent: zip,
  check: zipDeclares('application/vnd.adobe.indesign-idml-package'),
});

export const pageMaker = defineFormat({
  ext: 'pmd',
  mime: 'application/x-pagemaker',
  name: 'PageMaker document',
  kind: 'document',
  aliases: ['cfb', 'p65', 'pm6'],
  parent: cfb,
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

/** The preamble has TeX's unit of length. */
export const dvi = defineFormat({
  ext: 'dvi',
  mime: 'application/x-dvi',
  name: 'TeX DVI document',
  kind: 'document',
  magic: '\xf7\x02\x01\x83\x92\xc0',
});
