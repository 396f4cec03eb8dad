import {isOnlyText, textMagic} from '@filepeek/containers/text';
import {defineFormat, type Probe, type Task, type View} from '@filepeek/core';
import {leadingTextOf, readLongText, textOnlyMatches} from '../marked-text.js';
import {isSylk} from '../sylk.js';

/** Excel runs its formulas and macros. */
export const sylk = defineFormat({
  ext: 'slk',
  mime: 'application/x-sylk',
  name: 'SYLK spreadsheet',
  kind: 'document',
  aliases: ['sylk', 'text/spreadsheet'],
  active: true,
  magic: textMagic('i'),
  check: isSylk,
});

export const dif = defineFormat({
  ext: 'dif',
  mime: 'application/x-dif',
  name: 'Data interchange format',
  kind: 'document',
  aliases: ['txt'],
  magic: textMagic('t'),
  check: textOnlyMatches(/^TABLE\s+0 ?, ?\d\s+(?:"|VECTORS|\S.*[\r\n]+VECTORS)/i),
});

export const gedcom = defineFormat({
  ext: 'ged',
  mime: 'text/vnd.familysearch.gedcom',
  name: 'GEDCOM family tree',
  kind: 'text',
  aliases: ['txt', 'gedcom'],
  magic: textMagic('0'),
  check: textOnlyMatches(/^0+[ \t]+HEAD(?:ER)?\s+(?:0?1[ \t]+[A-Z_]|0 +(?:@|TRLR))/i),
});

export const variantCalls = defineFormat({
  id: 'variant-call',
  ext: 'vcf',
  mime: 'text/x-variant-call',
  name: 'VCF variant calls',
  kind: 'text',
  aliases: ['txt', 'text/vnd.vcf'],
  magic: textMagic('#'),
  check: textOnlyMatches(/^(?:##.*[\r\n]+)*?##(?:file)?format ?= ?VCF ?v?\d/i),
});

/** A banner in five character sets and a table of characters come before the signature. Lines break anywhere. */
export const spssPortable = defineFormat({
  ext: 'por',
  mime: 'application/x-spss-por',
  name: 'SPSS portable data',
  kind: 'data',
  aliases: ['txt'],
  weak: true,
  magic: [
    {offset: 40, bytes: 'ASCII SPSS PORT FILE'},
    // The banner is free text. Five line ends of up to two bytes come before the signature.
    {offset: 456, bytes: 'SPSSPORT'},
    {offset: 461, bytes: 'SPSSPORT'},
    {offset: 466, bytes: 'SPSSPORT'},
  ],
  check: head =>
    /SPSSPORT[A-Z]\d/.test(head.text(0, 600).replace(/[\r\n]/g, '')) && isOnlyText(head.text(0, head.length)),
});

/** Only the header marks it. Alignments without one are a table. */
export const sam = defineFormat({
  ext: 'sam',
  mime: 'text/x-sam',
  name: 'SAM sequence alignments',
  kind: 'text',
  aliases: ['txt'],
  magic: textMagic('@'),
  check: textOnlyMatches(/^(?:@CO\t.*[\r\n]+)*@(?:HD|SQ|RG|PG)\t[A-Za-z][A-Za-z\d]:/),
});

function* declaresRelation(probe: Probe): Task<boolean> {
  const {text} = yield* probe.once(readLongText);
  return /^\s*@relation(?:[ \t].*)?\n\s*@attribute\s/i.test(text.replace(/^[ \t]*%.*/gm, ''));
}

/** The comments that describe the data are often longer than the head. PostScript and PDF open with `%` too. */
function isArff(head: View, probe: Probe): Task<boolean> | boolean {
  const text = leadingTextOf(head, probe);
  if (!/^(?:@relation|%(?!!|[PF]DF-))/i.test(text)) return false;
  const firstStatement = /^[ \t]*([^%\s].*)/m.exec(text)?.[1] ?? '@';
  return firstStatement[0] === '@' && isOnlyText(text) && declaresRelation(probe);
}

export const arff = defineFormat({
  ext: 'arff',
  mime: 'text/x-arff',
  name: 'Weka data set',
  kind: 'text',
  aliases: ['txt'],
  magic: textMagic('@%'),
  check: isArff,
});
