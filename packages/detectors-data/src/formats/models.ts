import {hasBinaryHeader} from '@filepeek/containers/header';
import {isOnlyText, readLeadingText, textMagic, textMatches} from '@filepeek/containers/text';
import {zip, zipDeclares, zipHas, zipStartsWith} from '@filepeek/containers/zip';
import {defineFormat, sharedCheck} from '@filepeek/core';

export const glb = defineFormat({
  ext: 'glb',
  mime: 'model/gltf-binary',
  name: 'Binary glTF model',
  kind: 'model',
  aliases: ['vrm'],
  magic: ['glTF\x02\0\0\0', 'glTF\x01\0\0\0'],
});

export const threeMf = defineFormat({
  ext: '3mf',
  mime: 'model/3mf',
  name: '3MF model',
  kind: 'model',
  parent: zip,
  check: zipDeclares('application/vnd.ms-package.3dmanufacturing-3dmodel+xml'),
  fallback: zipHas('3D/*.model'),
});

export const usdz = defineFormat({
  ext: 'usdz',
  mime: 'model/vnd.usdz+zip',
  name: 'USDZ scene',
  kind: 'model',
  parent: zip,
  check: zipStartsWith('*.usdc', '*.usda', '*.usd'),
});

export const ply = defineFormat({
  ext: 'ply',
  mime: 'model/x-ply',
  name: 'PLY model',
  kind: 'model',
  magic: textMagic('p'),
  check: textMatches(/^ply *[\r\n]+(?:comment.*[\r\n]+)*format (?:ascii|binary_\w+) 1/i),
});

/** The comment that Autodesk's library starts with, or any comments and then the first node. */
const isTextFbx = textMatches(
  /^(?:; FBX \d[\d.]* project file *[\r\n]|(?:;[^\r\n]*[\r\n]\s*)*FBXHeaderExtension:\s*\{)/,
);

export const fbx = defineFormat({
  ext: 'fbx',
  mime: 'application/x-ft-fbx',
  name: 'FBX model',
  kind: 'model',
  magic: textMagic('K;F'),
  check: (head, probe) => head.has(0, 'Kaydara FBX Binary  \0\x1a') || isTextFbx(head, probe),
});

export const fbxText = defineFormat({
  id: 'fbx-text',
  ext: 'fbx',
  mime: 'application/x-ft-fbx',
  name: 'FBX model as text',
  kind: 'model',
  aliases: ['txt'],
  parent: fbx,
  variety: true,
  check: sharedCheck(readLeadingText, text => text !== '' && isOnlyText(text)),
});

export const blend = defineFormat({
  ext: 'blend',
  mime: 'application/x-blender',
  name: 'Blender scene',
  kind: 'model',
  magic: 'BLENDER',
  check: head => /^(?:[-_][vV]\d{3}|\d\d-\d\dv)/.test(head.text(7, 6)) && hasBinaryHeader(head),
});

export const drc = defineFormat({
  ext: 'drc',
  mime: 'application/x-ft-draco',
  name: 'Draco model',
  kind: 'model',
  magic: ['DRACO\x01', 'DRACO\x02'],
});

export const skp = defineFormat({
  ext: 'skp',
  mime: 'application/vnd.sketchup.skp',
  name: 'SketchUp model',
  kind: 'model',
  magic: ['\xff\xfe\xff\x0eS\0k\0e\0t\0c\0h\0U\0p\0', '\x0eSketchUp Model'],
});
