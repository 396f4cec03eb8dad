import {decodeCharacterReferences, elementsOf, UNKNOWN_MARKUP} from '@filepeek/containers/internal';
import {expect, test} from 'vitest';

const read = xml => [...elementsOf({spend: () => true}, xml)];

test.each([
  ['&#65;&#x41;&#x0041;&#x1F600;&#9;', 'AAA😀\t'],
  ['&#0;&#xD800;&#xFFFE;&#x110000;&#99999999999999999999;', '\ufffd'.repeat(5)],
  ['&#.5;&#X41;&#b1;&#1e2;&#;&#65', '&#.5;&#X41;&#b1;&#1e2;&#;&#65'],
  ['&#38;#65;', '&#65;'],
])('decodes %s', (text, expected) => expect(decodeCharacterReferences(text)).toBe(expected));

test.each([
  '<x:A x:B=" C>&#68;&amp;" xmlns:b="e"/>',
  `<?pi <!-- b="e" ?><a b='c>d&amp;'> b="e" </a>`,
  '<!-- <e/> <? --><a b="c>d&amp;"><![CDATA[<e/><!--]]></a>',
  '<!DOCTYPE a PUBLIC "><e/>" "<!--"><a\nb = "c>d&amp;" />',
])('finds just one element in %s', xml =>
  expect(read(xml)).toEqual([{name: 'a', attributes: new Map([['b', 'c>d&']]), depth: 0}]),
);

test.each([
  '<a/><!-- ',
  '<a/><?pi ',
  '<a><![CDATA[',
  '<!DOCTYPE a [<!ENTITY b "<c/>">]><a>&b;</a>',
  '<!ELEMENT a>',
  '<a b=c/>',
  '<a b="<"/>',
  '<a b="&c;"/>',
  '<a b="1" x:b="2"/>',
  '<a></a b>',
  '<a',
])('reports unknown markup in %s', xml => expect(read(xml)).toContain(UNKNOWN_MARKUP));
