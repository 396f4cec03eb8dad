import {readXmlRoot, xml, xmlRootIs} from '@filepeek/containers/xml';
import {type Check, defineFormat, sharedCheck} from '@filepeek/core';

function isFlatOpenDocument(kind: string): Check {
  const type = `application/vnd.oasis.opendocument.${kind}`;
  return xmlRootIs('document', root => root.attribute('office:mimetype') === type);
}

export const fodt = defineFormat({
  ext: 'fodt',
  mime: 'application/vnd.oasis.opendocument.text-flat-xml',
  name: 'Flat OpenDocument text',
  kind: 'document',
  parent: xml,
  check: isFlatOpenDocument('text'),
});

export const fods = defineFormat({
  ext: 'fods',
  mime: 'application/vnd.oasis.opendocument.spreadsheet-flat-xml',
  name: 'Flat OpenDocument spreadsheet',
  kind: 'document',
  parent: xml,
  check: isFlatOpenDocument('spreadsheet'),
});

export const fodp = defineFormat({
  ext: 'fodp',
  mime: 'application/vnd.oasis.opendocument.presentation-flat-xml',
  name: 'Flat OpenDocument presentation',
  kind: 'document',
  parent: xml,
  check: isFlatOpenDocument('presentation'),
});

export const fodg = defineFormat({
  ext: 'fodg',
  mime: 'application/vnd.oasis.opendocument.graphics-flat-xml',
  name: 'Flat OpenDocument drawing',
  kind: 'document',
  parent: xml,
  check: isFlatOpenDocument('graphics'),
});

/** It can hold macros. */
export const wordXml = defineFormat({
  id: 'word-xml',
  ext: 'xml',
  mime: 'application/vnd.ms-wordml',
  name: 'Word 2003 XML document',
  kind: 'document',
  aliases: ['doc'],
  active: true,
  parent: xml,
  check: sharedCheck(
    readXmlRoot,
    ({namespace}) => namespace === 'http://schemas.microsoft.com/office/word/2003/wordml',
  ),
});

export const excelXml = defineFormat({
  id: 'excel-xml',
  ext: 'xml',
  mime: 'application/vnd.ms-spreadsheetml',
  name: 'Excel 2003 XML workbook',
  kind: 'document',
  aliases: ['xls', 'application/vnd.ms-excel'],
  parent: xml,
  variety: true,
  check: sharedCheck(readXmlRoot, ({namespace}) => namespace === 'urn:schemas-microsoft-com:office:spreadsheet'),
});

export const gnumericXml = defineFormat({
  id: 'gnumeric-xml',
  ext: 'gnumeric',
  mime: 'application/x-gnumeric',
  name: 'Uncompressed Gnumeric workbook',
  kind: 'document',
  parent: xml,
  variety: true,
  check: xmlRootIs('workbook', ({namespace = ''}) => namespace.includes('gnumeric')),
});
