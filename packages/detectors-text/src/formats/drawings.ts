import {textMagic, textMatches} from '@filepeek/containers/text';
import {defineFormat} from '@filepeek/core';
import {textOnlyMatches} from '../marked-text.js';

export const xbm = defineFormat({
  ext: 'xbm',
  mime: 'image/x-xbitmap',
  name: 'X bitmap',
  kind: 'image',
  aliases: ['txt'],
  magic: textMagic('#/'),
  check: textOnlyMatches(/^(?:\/\*[^*]*\*\/\s*)?#define \S*width \d+\s+#define \S*height \d+\s[^{]*bits ?\[/),
});

/** The clear text encoding, or the character encoding with its escapes (ISO/IEC 8632-4 and -2). */
export const cgmText = defineFormat({
  id: 'cgm-text',
  ext: 'cgm',
  mime: 'image/cgm',
  name: 'Computer graphics metafile as text',
  kind: 'image',
  aliases: ['txt'],
  magic: textMagic('b0'),
  check: textOnlyMatches(/^(?:BEGMF\s*["']|0 \x1b[\\X])/i),
});

export const vrml = defineFormat({
  ext: 'wrl',
  mime: 'model/vrml',
  name: 'VRML scene',
  kind: 'model',
  aliases: ['txt', 'vrml'],
  magic: textMagic('#'),
  check: textOnlyMatches(/^#VRML V\d\.\d+c? (?:utf8|ascii)/i),
});

export const directX = defineFormat({
  ext: 'x',
  mime: 'model/x-directx',
  name: 'DirectX model',
  kind: 'model',
  aliases: ['txt'],
  magic: textMagic('x'),
  check: textOnlyMatches(/^xof 03\d\dtxt 00/),
});

/** Each line has its section's letter in column 73, and then its number. */
export const iges = defineFormat({
  ext: 'igs',
  mime: 'model/iges',
  name: 'IGES model',
  kind: 'model',
  aliases: ['txt', 'iges'],
  weak: true,
  magic: {offset: 72, bytes: 'S'},
  check: head =>
    /^.{72}S[ 0]{6}1\s*.{72}[SG][ 0]{6}[12]/.test(head.text(0, 170)) && !/[\0-\b]/.test(head.text(0, head.length)),
});

export const vtk = defineFormat({
  ext: 'vtk',
  mime: 'model/x-vtk',
  name: 'VTK data',
  kind: 'model',
  aliases: ['txt'],
  magic: textMagic('#'),
  check: textOnlyMatches(/^# vtk DataFile Version \d.*\r?\n.*\r?\n\s*ASCII/i),
});

export const vtkBinary = defineFormat({
  id: 'vtk-binary',
  ext: 'vtk',
  mime: 'model/x-vtk',
  name: 'Binary VTK data',
  kind: 'model',
  magic: textMagic('#'),
  check: textMatches(/^# vtk DataFile Version \d.*\r?\n.*\r?\n\s*BINARY/i),
});
