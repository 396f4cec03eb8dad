import {zip, zipDeclares} from '@filepeek/containers/zip';
import {defineFormat} from '@filepeek/core';

export const odt = defineFormat({
  ext: 'odt',
  mime: 'application/vnd.oasis.opendocument.text',
  name: 'OpenDocument text',
  kind: 'document',
  parent: zip,
  check: zipDeclares('application/vnd.oasis.opendocument.text'),
});

export const ott = defineFormat({
  ext: 'ott',
  mime: 'application/vnd.oasis.opendocument.text-template',
  name: 'OpenDocument text template',
  kind: 'document',
  parent: zip,
  check: zipDeclares('application/vnd.oasis.opendocument.text-template'),
});

export const odm = defineFormat({
  ext: 'odm',
  mime: 'application/vnd.oasis.opendocument.text-master',
  name: 'OpenDocument master document',
  kind: 'document',
  parent: zip,
  check: zipDeclares('application/vnd.oasis.opendocument.text-master'),
});

export const otm = defineFormat({
  ext: 'otm',
  mime: 'application/vnd.oasis.opendocument.text-master-template',
  name: 'OpenDocument master document template',
  kind: 'document',
  parent: zip,
  variety: true,
  check: zipDeclares('application/vnd.oasis.opendocument.text-master-template'),
});

export const oth = defineFormat({
  ext: 'oth',
  mime: 'application/vnd.oasis.opendocument.text-web',
  name: 'OpenDocument web template',
  kind: 'document',
  parent: zip,
  check: zipDeclares('application/vnd.oasis.opendocument.text-web'),
});

export const ods = defineFormat({
  ext: 'ods',
  mime: 'application/vnd.oasis.opendocument.spreadsheet',
  name: 'OpenDocument spreadsheet',
  kind: 'document',
  parent: zip,
  check: zipDeclares('application/vnd.oasis.opendocument.spreadsheet'),
});

export const ots = defineFormat({
  ext: 'ots',
  mime: 'application/vnd.oasis.opendocument.spreadsheet-template',
  name: 'OpenDocument spreadsheet template',
  kind: 'document',
  parent: zip,
  check: zipDeclares('application/vnd.oasis.opendocument.spreadsheet-template'),
});

export const odp = defineFormat({
  ext: 'odp',
  mime: 'application/vnd.oasis.opendocument.presentation',
  name: 'OpenDocument presentation',
  kind: 'document',
  parent: zip,
  check: zipDeclares('application/vnd.oasis.opendocument.presentation'),
});

export const otp = defineFormat({
  ext: 'otp',
  mime: 'application/vnd.oasis.opendocument.presentation-template',
  name: 'OpenDocument presentation template',
  kind: 'document',
  parent: zip,
  check: zipDeclares('application/vnd.oasis.opendocument.presentation-template'),
});

export const odg = defineFormat({
  ext: 'odg',
  mime: 'application/vnd.oasis.opendocument.graphics',
  name: 'OpenDocument drawing',
  kind: 'document',
  parent: zip,
  check: zipDeclares('application/vnd.oasis.opendocument.graphics'),
});

export const otg = defineFormat({
  ext: 'otg',
  mime: 'application/vnd.oasis.opendocument.graphics-template',
  name: 'OpenDocument drawing template',
  kind: 'document',
  parent: zip,
  check: zipDeclares('application/vnd.oasis.opendocument.graphics-template'),
});

export const odf = defineFormat({
  ext: 'odf',
  mime: 'application/vnd.oasis.opendocument.formula',
  name: 'OpenDocument formula',
  kind: 'document',
  parent: zip,
  check: zipDeclares('application/vnd.oasis.opendocument.formula'),
});

export const odc = defineFormat({
  ext: 'odc',
  mime: 'application/vnd.oasis.opendocument.chart',
  name: 'OpenDocument chart',
  kind: 'document',
  parent: zip,
  check: zipDeclares('application/vnd.oasis.opendocument.chart'),
});

export const odb = defineFormat({
  ext: 'odb',
  mime: 'application/vnd.oasis.opendocument.base',
  name: 'OpenDocument database',
  kind: 'document',
  aliases: ['application/vnd.oasis.opendocument.database'],
  parent: zip,
  check: zipDeclares('application/vnd.oasis.opendocument.base'),
});
