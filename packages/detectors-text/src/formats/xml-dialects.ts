// A dialect with `xml` among its aliases is one that people save under that extension.
import {readXmlRoot, xml, xmlRootIs} from '@filepeek/containers/xml';
import {defineFormat, sharedCheck} from '@filepeek/core';

export {xml} from '@filepeek/containers/xml';

/** RSS 2.0 and 0.9x, or the RDF of RSS 1.0. */
export const rss = defineFormat({
  ext: 'rss',
  mime: 'application/rss+xml',
  name: 'RSS feed',
  kind: 'text',
  aliases: ['rdf'],
  parent: xml,
  variety: true,
  check: xmlRootIs(
    ['rss', 'rdf'],
    root => root.name === 'rss' || root.attribute('xmlns') === 'http://purl.org/rss/1.0/',
  ),
});

export const atom = defineFormat({
  ext: 'atom',
  mime: 'application/atom+xml',
  name: 'Atom feed',
  kind: 'text',
  parent: xml,
  variety: true,
  check: xmlRootIs(['feed', 'entry'], ({namespace = ''}) => /\/2005\/Atom$|\/atom\/ns#$/i.test(namespace)),
});

export const opml = defineFormat({
  ext: 'opml',
  mime: 'text/x-opml',
  name: 'OPML outline',
  kind: 'text',
  parent: xml,
  variety: true,
  check: xmlRootIs('opml'),
});

export const kml = defineFormat({
  ext: 'kml',
  mime: 'application/vnd.google-earth.kml+xml',
  name: 'KML map',
  kind: 'data',
  parent: xml,
  check: xmlRootIs('kml', '/kml'),
});

export const gpx = defineFormat({
  ext: 'gpx',
  mime: 'application/gpx+xml',
  name: 'GPX track',
  kind: 'data',
  parent: xml,
  check: xmlRootIs('gpx', '/gpx'),
});

/** A browser runs the scripts of any document whose root is in the XHTML namespace. */
export const xhtml = defineFormat({
  ext: 'xhtml',
  mime: 'application/xhtml+xml',
  name: 'XHTML page',
  kind: 'text',
  aliases: ['html', 'htm', 'xht'],
  active: true,
  parent: xml,
  check: sharedCheck(readXmlRoot, ({name, namespace, doctype}) =>
    namespace ? /\/1999\/xhtml$/i.test(namespace) : name === 'html' || doctype === 'html',
  ),
});

export const plist = defineFormat({
  ext: 'plist',
  mime: 'application/x-plist',
  name: 'XML property list',
  kind: 'data',
  parent: xml,
  variety: true,
  check: xmlRootIs('plist'),
});

export const xliff = defineFormat({
  ext: 'xlf',
  mime: 'application/xliff+xml',
  name: 'XLIFF translations',
  kind: 'text',
  aliases: ['xliff', 'xml'],
  parent: xml,
  variety: true,
  check: xmlRootIs('xliff', 'xliff'),
});

export const ttml = defineFormat({
  ext: 'ttml',
  mime: 'application/ttml+xml',
  name: 'TTML subtitles',
  kind: 'text',
  aliases: ['dfxp', 'xml'],
  parent: xml,
  variety: true,
  check: xmlRootIs('tt', '/tt'),
});

export const fb2 = defineFormat({
  ext: 'fb2',
  mime: 'application/x-fictionbook+xml',
  name: 'FictionBook',
  kind: 'document',
  parent: xml,
  check: xmlRootIs('fictionbook', 'fictionbook'),
});

export const musicxml = defineFormat({
  ext: 'musicxml',
  mime: 'application/vnd.recordare.musicxml+xml',
  name: 'MusicXML score',
  kind: 'document',
  parent: xml,
  variety: true,
  check: xmlRootIs(['score-partwise', 'score-timewise']),
});

export const dae = defineFormat({
  ext: 'dae',
  mime: 'model/vnd.collada+xml',
  name: 'COLLADA model',
  kind: 'model',
  parent: xml,
  check: xmlRootIs('collada', 'collada'),
});
