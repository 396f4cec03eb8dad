import {isOnlyText, readLeadingText, textMagic, textMatches} from '@filepeek/containers/text';
import {defineFormat, sharedCheck} from '@filepeek/core';
import {isPlot} from '../hpgl.js';
import {textOnlyMatches} from '../marked-text.js';

export const xbm = defineFormat({
  ext: 'xbm',
  mime: 'image/x-xbitmap',
  name: 'X bitmap',
  kind: 'image',
  aliases: ['txt'],
  magic: textMagic('#/'),
  check: textOnlyMatches(
    /^(?:\/\*(?:[^*]|\*(?!\/))*\*\/\s*|\/\/.*[\r\n]\s*)*#define\s+\S*width\s+\d+\s+#define\s+\S*height\s+\d+\s[^{]*bits\s*\[/,
  ),
});

/** The clear text encoding, or the character encoding with its escapes (ISO/IEC 8632-4 and -2). */
export const cgmText = defineFormat({
  id: 'cgm-text',
  ext: 'cgm',
  mime: 'image/cgm',
  name: 'Computer graphics metafile as text',
  kind: 'image',
  drawing: true,
  aliases: ['txt'],
  magic: textMagic('b0%'),
  check: textOnlyMatches(/^(?:(?:%[^%]*%\s*)*BEG_?MF\s*["';]|0 \x1b[\\X])/i),
});

export const vrml = defineFormat({
  ext: 'wrl',
  mime: 'model/vrml',
  name: 'VRML scene',
  kind: 'model',
  aliases: ['txt', 'vrml'],
  magic: textMagic('#'),
  check: textOnlyMatches(/^#VRML[ \t]+(?:Draft #\d )?V?\d\.\d+c?(?:[ \t]+(?:utf-?8|ascii)|[ \t]*[\r\n])/i),
});

export const directX = defineFormat({
  ext: 'x',
  mime: 'model/x-directx',
  name: 'DirectX model',
  kind: 'model',
  aliases: ['txt'],
  magic: textMagic('x'),
  check: textOnlyMatches(/^xof 0\d{3}txt 00/),
});

export const hpgl = defineFormat({
  ext: 'hpgl',
  mime: 'application/vnd.hp-hpgl',
  name: 'HP-GL plot',
  kind: 'image',
  drawing: true,
  aliases: ['txt', 'plt', 'hpg', 'hgl'],
  magic: textMagic('\x1b;bcdilprsv'),
  check: sharedCheck(readLeadingText, isPlot),
});

/** Each line has its section's letter in column 73, and then its number. Some writers leave out the start section. */
export const iges = defineFormat({
  ext: 'igs',
  mime: 'model/iges',
  name: 'IGES model',
  kind: 'model',
  aliases: ['txt', 'iges', 'application/iges'],
  weak: true,
  magic: [
    {offset: 72, bytes: 'S'},
    {offset: 72, bytes: 'G'},
  ],
  check: head =>
    /^.{72}[SG][ 0]{0,6}1\s*.{72}[SGD][ 0]{0,6}[12]/.test(head.text(0, 200)) && isOnlyText(head.text(0, head.length)),
});

export const vtk = defineFormat({
  ext: 'vtk',
  mime: 'model/x-vtk',
  name: 'VTK data',
  kind: 'model',
  aliases: ['txt'],
  magic: textMagic('#'),
  check: textOnlyMatches(/^# ?vtk +DataFile +Version.*[\r\n](?:\s*\S.*[\r\n])?\s*ASCII(?!.*[\r\n]\s*BINARY\s)/i),
});

export const vtkBinary = defineFormat({
  id: 'vtk-binary',
  ext: 'vtk',
  mime: 'model/x-vtk',
  name: 'Binary VTK data',
  kind: 'model',
  magic: textMagic('#'),
  check: textMatches(/^# ?vtk +DataFile +Version.*[\r\n](?:\s*\S.*[\r\n])?\s*BINARY(?!.*[\r\n]\s*ASCII\s)/i),
});
