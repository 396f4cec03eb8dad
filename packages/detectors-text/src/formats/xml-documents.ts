import {readXmlRoot, xml, xmlRootIs} from '@filepeek/containers/xml';
import {defineFormat, sharedCheck} from '@filepeek/core';

const namesDita = (identifier: string | undefined): boolean =>
  identifier !== undefined && /DTD (?:LIGHTWEIGHT )?DITA|:tc:dita:/.test(identifier);

/** Topics and maps have many roots. Their DTD or schema names DITA, or they carry its version or class. */
export const dita = defineFormat({
  ext: 'dita',
  mime: 'application/dita+xml',
  name: 'DITA topic or map',
  kind: 'document',
  aliases: ['ditamap'],
  parent: xml,
  variety: true,
  check: sharedCheck(
    readXmlRoot,
    root =>
      namesDita(root.publicId) ||
      namesDita(root.attribute('xsi:nonamespaceschemalocation')) ||
      root.attribute('ditaarch:ditaarchversion') !== undefined ||
      /^- (?:topic\/topic|map\/map) /.test(root.attribute('class') ?? ''),
  ),
});

export const docBook = defineFormat({
  ext: 'dbk',
  mime: 'application/docbook+xml',
  name: 'DocBook document',
  kind: 'document',
  aliases: ['docbook'],
  parent: xml,
  variety: true,
  check: sharedCheck(
    readXmlRoot,
    ({namespace, publicId}) => namespace === 'http://docbook.org/ns/docbook' || publicId?.includes('DocBook'),
  ),
});

export const tei = defineFormat({
  ext: 'tei',
  mime: 'application/tei+xml',
  name: 'TEI text',
  kind: 'document',
  parent: xml,
  variety: true,
  check: sharedCheck(
    readXmlRoot,
    ({name, namespace}) =>
      namespace === 'http://www.tei-c.org/ns/1.0' ||
      name === 'tei.2' ||
      name === 'teicorpus.2' ||
      (name === 'tei' && !namespace),
  ),
});

export const mathml = defineFormat({
  ext: 'mml',
  mime: 'application/mathml+xml',
  name: 'MathML formula',
  kind: 'document',
  aliases: ['mathml', 'application/mathml-presentation+xml', 'application/mathml-content+xml'],
  parent: xml,
  variety: true,
  check: xmlRootIs('math', 'mathml'),
});

/** Open eBook 1.0 has no namespace. */
export const opf = defineFormat({
  ext: 'opf',
  mime: 'application/oebps-package+xml',
  name: 'EPUB package document',
  kind: 'document',
  parent: xml,
  variety: true,
  check: xmlRootIs('package', root =>
    root.namespace
      ? /idpf\.org|openebook\.org/.test(root.namespace)
      : root.attribute('unique-identifier') !== undefined,
  ),
});

export const xdp = defineFormat({
  ext: 'xdp',
  mime: 'application/vnd.adobe.xdp+xml',
  name: 'XFA form package',
  kind: 'document',
  parent: xml,
  variety: true,
  check: xmlRootIs('xdp', '/xdp'),
});

export const xfdf = defineFormat({
  ext: 'xfdf',
  mime: 'application/vnd.adobe.xfdf',
  name: 'PDF form data',
  kind: 'document',
  aliases: ['application/xfdf'],
  parent: xml,
  variety: true,
  check: xmlRootIs('xfdf', '/xfdf'),
});
