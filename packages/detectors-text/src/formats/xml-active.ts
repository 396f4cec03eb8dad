// Documents that can run code by what stands deep inside them.
import {decodeText} from '@filepeek/containers/text';
import {readXmlRoot, xml} from '@filepeek/containers/xml';
import {defineFormat, type Probe, type Task, type View} from '@filepeek/core';
import {LONG_TEXT_LENGTH, leadingTextOf} from '../marked-text.js';
import {searchXml} from '../xml-search.js';
import {plist} from './xml-dialects.js';

/** The content type, the relationship or the usual name of a VBA part, or the type of a part that may have macros. */
const MACRO_PART =
  /ms-office\.vbaProject|relationships\/vbaProject|\/vbaProject\.bin["']|macroEnabled(?:Template)?\.main\+xml|macrosheet\+xml/i;

/** In these encodings, ASCII can be written with other bytes. */
const SHIFTING_ENCODING = /^<\?xml[^>]*encoding\s*=\s*["'](?:(?:cs)?iso-?2022|hz|[\w-]*utf-?7)/i;

function hasMacroPart(head: View, probe: Probe): Task<boolean> | boolean {
  const root = probe.known(readXmlRoot)?.value;
  if (root?.name !== 'package' || root.namespace !== 'http://schemas.microsoft.com/office/2006/xmlPackage')
    return false;
  // Entities, too, could spell a part's type.
  const mayBeHidden = root.doctype !== undefined || SHIFTING_ENCODING.test(leadingTextOf(head, probe));
  return searchPackage(head, probe, mayBeHidden);
}

function* searchPackage(head: View, probe: Probe, mayBeHidden: boolean): Task<boolean> {
  if (yield* searchXml(head, probe, MACRO_PART, /<\/(?:[^\s<>:]+:)?package\s*>/)) return true;
  if (mayBeHidden) probe.giveUp();
  return false;
}

/** All parts of a Word, Excel or PowerPoint file in one XML document. Without macros it is plain `xml`. */
export const flatOpcMacros = defineFormat({
  id: 'flat-opc-macros',
  ext: 'xml',
  mime: 'application/x-flat-opc+xml',
  name: 'Office XML document with macros',
  kind: 'document',
  active: true,
  parent: xml,
  check: hasMacroPart,
});

const WEB_ARCHIVE_KEYS = ['WebMainResource', 'WebSubresources', 'WebSubframeArchives'];

/** Safari sorts the main resource first. Other writers may put it after long subresources. */
function* hasMainResource(head: View, probe: Probe): Task<boolean> {
  const text = decodeText(yield* probe.view(0, LONG_TEXT_LENGTH));
  const mayHaveIt =
    WEB_ARCHIVE_KEYS.some(key => text.includes(key)) || (text.includes('&#') && /<key>[^<]*&#/.test(text));
  return mayHaveIt && (yield* searchXml(head, probe, /<key\s*>(?:<!\[CDATA\[)?WebMainResource[<\]]/, /<\/plist\s*>/));
}

/** Safari runs its scripts as those of the site that it names. */
export const webarchiveXml = defineFormat({
  id: 'webarchive-xml',
  ext: 'webarchive',
  mime: 'application/x-webarchive',
  name: 'Safari web archive as XML',
  kind: 'document',
  active: true,
  parent: plist,
  check: hasMainResource,
});
