import {textMatches} from '@filepeek/containers/text';
import {readXmlRoot, xml, xmlRootIs} from '@filepeek/containers/xml';
import {defineFormat, sharedCheck} from '@filepeek/core';

const startsAsPacket = textMatches(/^(?:<\?xml[^>]*>\s*)?<\?xpacket /);

/** The wrapper element is optional inside a packet. */
export const xmp = defineFormat({
  ext: 'xmp',
  mime: 'application/x-xmp',
  name: 'XMP metadata',
  kind: 'data',
  aliases: ['application/rdf+xml'],
  parent: xml,
  variety: true,
  check: sharedCheck(readXmlRoot, ({namespace}) => namespace === 'adobe:ns:meta/'),
  fallback: (head, probe) => probe.known(readXmlRoot)?.value.name === 'rdf' && startsAsPacket(head, probe),
});

/** An RSS 1.0 feed and XMP are RDF too, and come first. */
export const rdf = defineFormat({
  ext: 'rdf',
  mime: 'application/rdf+xml',
  name: 'RDF graph',
  kind: 'data',
  aliases: ['owl', 'rdfs'],
  parent: xml,
  variety: true,
  weak: true,
  check: xmlRootIs('rdf', 'rdf-syntax'),
});

/** An application's schema has a root of its own. */
export const gml = defineFormat({
  ext: 'gml',
  mime: 'application/gml+xml',
  name: 'GML features',
  kind: 'data',
  parent: xml,
  variety: true,
  check: sharedCheck(
    readXmlRoot,
    root =>
      root.namespace?.includes('opengis.net/gml') ||
      root.attribute('gml:id') !== undefined ||
      ((root.name === 'featurecollection' || root.name === 'citymodel') &&
        Array.from(root.attributes.values()).some(value => /opengis\.net\/(?:city)?gml/.test(value))),
  ),
});

export const osm = defineFormat({
  ext: 'osm',
  mime: 'application/vnd.openstreetmap.data+xml',
  name: 'OpenStreetMap data',
  kind: 'data',
  parent: xml,
  variety: true,
  check: xmlRootIs('osm'),
});

export const amf = defineFormat({
  ext: 'amf',
  mime: 'application/x-amf',
  name: 'AMF model',
  kind: 'model',
  parent: xml,
  variety: true,
  check: xmlRootIs('amf'),
});

export const x3d = defineFormat({
  ext: 'x3d',
  mime: 'model/x3d+xml',
  name: 'X3D scene',
  kind: 'model',
  parent: xml,
  variety: true,
  check: xmlRootIs('x3d'),
});

export const metalink = defineFormat({
  ext: 'meta4',
  mime: 'application/metalink4+xml',
  name: 'Metalink download',
  kind: 'data',
  aliases: ['metalink', 'application/metalink+xml'],
  parent: xml,
  variety: true,
  check: xmlRootIs('metalink', 'metalink'),
});

export const nzb = defineFormat({
  ext: 'nzb',
  mime: 'application/x-nzb',
  name: 'Usenet download',
  kind: 'data',
  parent: xml,
  variety: true,
  check: xmlRootIs('nzb', 'nzb'),
});

export const asxXml = defineFormat({
  id: 'asx-xml',
  ext: 'asx',
  mime: 'video/x-ms-asx',
  name: 'Windows Media playlist',
  kind: 'text',
  aliases: ['wax', 'wvx', 'audio/x-ms-asx'],
  parent: xml,
  variety: true,
  check: xmlRootIs('asx'),
});
