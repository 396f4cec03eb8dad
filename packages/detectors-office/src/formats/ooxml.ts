// The content type of the main part tells the kind, and is the same in Strict and Transitional files. A second type is
// that of the betas of Office 2007, whose templates are still in use.

import {zip, zipDeclares, zipHas} from '@filepeek/containers/zip';
import {defineFormat} from '@filepeek/core';

export const docx = defineFormat({
  ext: 'docx',
  mime: 'application/vnd.openxmlformats-officedocument.wordprocessingml.document',
  name: 'Word document',
  kind: 'document',
  parent: zip,
  check: zipDeclares(
    'application/vnd.openxmlformats-officedocument.wordprocessingml.document.main+xml',
    'application/vnd.ms-word.document.main+xml',
  ),
});

export const dotx = defineFormat({
  ext: 'dotx',
  mime: 'application/vnd.openxmlformats-officedocument.wordprocessingml.template',
  name: 'Word template',
  kind: 'document',
  parent: zip,
  check: zipDeclares(
    'application/vnd.openxmlformats-officedocument.wordprocessingml.template.main+xml',
    'application/vnd.ms-word.template.main+xml',
  ),
});

export const docm = defineFormat({
  ext: 'docm',
  mime: 'application/vnd.ms-word.document.macroenabled.12',
  name: 'Word document with macros',
  kind: 'document',
  active: true,
  parent: zip,
  check: zipDeclares('application/vnd.ms-word.document.macroenabled.main+xml'),
});

export const dotm = defineFormat({
  ext: 'dotm',
  mime: 'application/vnd.ms-word.template.macroenabled.12',
  name: 'Word template with macros',
  kind: 'document',
  active: true,
  parent: zip,
  check: zipDeclares(
    'application/vnd.ms-word.template.macroenabledtemplate.main+xml',
    'application/vnd.ms-word.template.macroenabled.main+xml',
  ),
});

export const xlsx = defineFormat({
  ext: 'xlsx',
  mime: 'application/vnd.openxmlformats-officedocument.spreadsheetml.sheet',
  name: 'Excel workbook',
  kind: 'document',
  parent: zip,
  check: zipDeclares(
    'application/vnd.openxmlformats-officedocument.spreadsheetml.sheet.main+xml',
    'application/vnd.ms-excel.sheet.main+xml',
  ),
});

export const xltx = defineFormat({
  ext: 'xltx',
  mime: 'application/vnd.openxmlformats-officedocument.spreadsheetml.template',
  name: 'Excel template',
  kind: 'document',
  parent: zip,
  check: zipDeclares(
    'application/vnd.openxmlformats-officedocument.spreadsheetml.template.main+xml',
    'application/vnd.ms-excel.template.main+xml',
  ),
});

export const xlsm = defineFormat({
  ext: 'xlsm',
  mime: 'application/vnd.ms-excel.sheet.macroenabled.12',
  name: 'Excel workbook with macros',
  kind: 'document',
  active: true,
  parent: zip,
  check: zipDeclares('application/vnd.ms-excel.sheet.macroenabled.main+xml'),
});

export const xltm = defineFormat({
  ext: 'xltm',
  mime: 'application/vnd.ms-excel.template.macroenabled.12',
  name: 'Excel template with macros',
  kind: 'document',
  active: true,
  parent: zip,
  check: zipDeclares('application/vnd.ms-excel.template.macroenabled.main+xml'),
});

export const xlam = defineFormat({
  ext: 'xlam',
  mime: 'application/vnd.ms-excel.addin.macroenabled.12',
  name: 'Excel add-in',
  kind: 'document',
  active: true,
  parent: zip,
  check: zipDeclares('application/vnd.ms-excel.addin.macroenabled.main+xml'),
});

export const xlsb = defineFormat({
  ext: 'xlsb',
  mime: 'application/vnd.ms-excel.sheet.binary.macroenabled.12',
  name: 'Excel binary workbook',
  kind: 'document',
  active: true,
  parent: zip,
  check: zipDeclares('application/vnd.ms-excel.sheet.binary.macroenabled.main'),
});

export const pptx = defineFormat({
  ext: 'pptx',
  mime: 'application/vnd.openxmlformats-officedocument.presentationml.presentation',
  name: 'PowerPoint presentation',
  kind: 'document',
  parent: zip,
  check: zipDeclares(
    'application/vnd.openxmlformats-officedocument.presentationml.presentation.main+xml',
    'application/vnd.ms-powerpoint.presentation.main+xml',
  ),
});

export const potx = defineFormat({
  ext: 'potx',
  mime: 'application/vnd.openxmlformats-officedocument.presentationml.template',
  name: 'PowerPoint template',
  kind: 'document',
  parent: zip,
  check: zipDeclares(
    'application/vnd.openxmlformats-officedocument.presentationml.template.main+xml',
    'application/vnd.ms-powerpoint.template.main+xml',
  ),
});

export const ppsx = defineFormat({
  ext: 'ppsx',
  mime: 'application/vnd.openxmlformats-officedocument.presentationml.slideshow',
  name: 'PowerPoint slide show',
  kind: 'document',
  parent: zip,
  check: zipDeclares(
    'application/vnd.openxmlformats-officedocument.presentationml.slideshow.main+xml',
    'application/vnd.ms-powerpoint.slideshow.main+xml',
  ),
});

export const pptm = defineFormat({
  ext: 'pptm',
  mime: 'application/vnd.ms-powerpoint.presentation.macroenabled.12',
  name: 'PowerPoint presentation with macros',
  kind: 'document',
  active: true,
  parent: zip,
  check: zipDeclares('application/vnd.ms-powerpoint.presentation.macroenabled.main+xml'),
});

export const potm = defineFormat({
  ext: 'potm',
  mime: 'application/vnd.ms-powerpoint.template.macroenabled.12',
  name: 'PowerPoint template with macros',
  kind: 'document',
  active: true,
  parent: zip,
  check: zipDeclares('application/vnd.ms-powerpoint.template.macroenabled.main+xml'),
});

export const ppsm = defineFormat({
  ext: 'ppsm',
  mime: 'application/vnd.ms-powerpoint.slideshow.macroenabled.12',
  name: 'PowerPoint slide show with macros',
  kind: 'document',
  active: true,
  parent: zip,
  check: zipDeclares('application/vnd.ms-powerpoint.slideshow.macroenabled.main+xml'),
});

export const ppam = defineFormat({
  ext: 'ppam',
  mime: 'application/vnd.ms-powerpoint.addin.macroenabled.12',
  name: 'PowerPoint add-in',
  kind: 'document',
  active: true,
  parent: zip,
  check: zipDeclares('application/vnd.ms-powerpoint.addin.macroenabled.main+xml'),
});

export const thmx = defineFormat({
  ext: 'thmx',
  mime: 'application/vnd.ms-officetheme',
  name: 'Office theme',
  kind: 'document',
  parent: zip,
  check: zipDeclares(
    'application/vnd.openxmlformats-officedocument.thememanager+xml',
    'application/vnd.ms-office.thememanager+xml',
  ),
});

export const vsdx = defineFormat({
  ext: 'vsdx',
  mime: 'application/vnd.visio',
  name: 'Visio drawing',
  kind: 'document',
  aliases: ['application/vnd.ms-visio.drawing.main+xml', 'application/vnd.ms-visio.drawing'],
  parent: zip,
  check: zipDeclares('application/vnd.ms-visio.drawing.main+xml'),
});

export const vstx = defineFormat({
  ext: 'vstx',
  mime: 'application/vnd.ms-visio.template.main+xml',
  name: 'Visio template',
  kind: 'document',
  parent: zip,
  check: zipDeclares('application/vnd.ms-visio.template.main+xml'),
});

export const vssx = defineFormat({
  ext: 'vssx',
  mime: 'application/vnd.ms-visio.stencil.main+xml',
  name: 'Visio stencil',
  kind: 'document',
  parent: zip,
  check: zipDeclares('application/vnd.ms-visio.stencil.main+xml'),
});

export const vsdm = defineFormat({
  ext: 'vsdm',
  mime: 'application/vnd.ms-visio.drawing.macroenabled.main+xml',
  name: 'Visio drawing with macros',
  kind: 'document',
  active: true,
  parent: zip,
  check: zipDeclares('application/vnd.ms-visio.drawing.macroenabled.main+xml'),
});

export const vstm = defineFormat({
  ext: 'vstm',
  mime: 'application/vnd.ms-visio.template.macroenabled.main+xml',
  name: 'Visio template with macros',
  kind: 'document',
  active: true,
  parent: zip,
  check: zipDeclares('application/vnd.ms-visio.template.macroenabled.main+xml'),
});

export const vssm = defineFormat({
  ext: 'vssm',
  mime: 'application/vnd.ms-visio.stencil.macroenabled.main+xml',
  name: 'Visio stencil with macros',
  kind: 'document',
  active: true,
  parent: zip,
  check: zipDeclares('application/vnd.ms-visio.stencil.macroenabled.main+xml'),
});

export const xps = defineFormat({
  ext: 'xps',
  mime: 'application/vnd.ms-xpsdocument',
  name: 'XPS document',
  kind: 'document',
  aliases: ['oxps', 'application/oxps'],
  parent: zip,
  check: zipDeclares('application/vnd.ms-package.xps-fixeddocumentsequence+xml'),
  // A printer driver may split every part, the content types too, into interleaved pieces.
  fallback: zipHas('*.fdseq', '*.fdseq/[0].piece'),
});
