import {hasBinaryHeader} from '@filepeek/containers/header';
import {FTYP_MAGIC, readBrands} from '@filepeek/containers/isobmff';
import {readTiffDirectory, type TiffDirectory} from '@filepeek/containers/tiff';
import {type Check, defineFormat, type Probe, sharedCheck, type Task, type View} from '@filepeek/core';
import {tif} from './tiff.js';

const COMPRESSION = 259;
const PHOTOMETRIC_INTERPRETATION = 262;
const MAKE = 271;
const SUB_DIRECTORIES = 330;
const CFA_PATTERN = 33_422;
const DNG_VERSION = 50_706;
/** Points to Sony's data for developing the picture, which only a raw file needs. */
const SR2_PRIVATE = 50_740;

/** Colour filter array, and linear raw. */
const RAW_INTERPRETATIONS = [32_803, 34_892];
/** Sony's, Samsung's, Nikon's and Pentax's own. */
const RAW_COMPRESSIONS = [32_767, 32_770, 34_713, 65_535];

function* holdsSensorData(directory: TiffDirectory | undefined): Task<boolean> {
  if (!directory) return false;
  const [interpretation = 0] = yield* directory.values(PHOTOMETRIC_INTERPRETATION, 1);
  const [compression = 0] = yield* directory.values(COMPRESSION, 1);
  return (
    RAW_INTERPRETATIONS.includes(interpretation) || RAW_COMPRESSIONS.includes(compression) || directory.has(CFA_PATTERN)
  );
}

/** `DNG`, or the maker in upper case if the file holds sensor data. A camera's developed TIFF has the maker alone. */
function* readRawMaker(head: View, probe: Probe): Task<string> {
  if (head.has(8, 'CR\x02')) return 'CR2';
  const first = yield* readTiffDirectory(head, probe);
  if (first?.has(DNG_VERSION)) return 'DNG';
  if (!first?.has(MAKE)) return '';
  const maker = String.fromCharCode(...(yield* first.values(MAKE, 16))).toUpperCase();
  if (first.has(SR2_PRIVATE) || (yield* holdsSensorData(first))) return maker;
  for (const offset of yield* first.values(SUB_DIRECTORIES, 8)) {
    if (yield* holdsSensorData(yield* readTiffDirectory(head, probe, offset))) return maker;
  }
  return '';
}

/** @__NO_SIDE_EFFECTS__ */
function rawMakerIs(pattern: RegExp): Check {
  return sharedCheck(readRawMaker, maker => pattern.test(maker));
}

export const dng = defineFormat({
  ext: 'dng',
  mime: 'image/x-adobe-dng',
  name: 'Digital negative',
  kind: 'image',
  aliases: ['image/dng'],
  parent: tif,
  check: rawMakerIs(/^DNG/),
});

export const cr2 = defineFormat({
  ext: 'cr2',
  mime: 'image/x-canon-cr2',
  name: 'Canon raw image',
  kind: 'image',
  parent: tif,
  check: rawMakerIs(/^CR2/),
});

export const nef = defineFormat({
  ext: 'nef',
  mime: 'image/x-nikon-nef',
  name: 'Nikon raw image',
  kind: 'image',
  aliases: ['nrw'],
  parent: tif,
  check: rawMakerIs(/^NIKON/),
});

export const arw = defineFormat({
  ext: 'arw',
  mime: 'image/x-sony-arw',
  name: 'Sony raw image',
  kind: 'image',
  aliases: ['sr2'],
  parent: tif,
  check: rawMakerIs(/^SONY/),
});

export const pef = defineFormat({
  ext: 'pef',
  mime: 'image/x-pentax-pef',
  name: 'Pentax raw image',
  kind: 'image',
  parent: tif,
  check: rawMakerIs(/^(?:PENTAX|RICOH|ASAHI)/),
});

export const cr3 = defineFormat({
  ext: 'cr3',
  mime: 'image/x-canon-cr3',
  name: 'Canon raw image',
  kind: 'image',
  magic: FTYP_MAGIC,
  check: sharedCheck(readBrands, brands => brands?.image === 'crx '),
});

export const crw = defineFormat({
  ext: 'crw',
  mime: 'image/x-canon-crw',
  name: 'Canon raw image',
  kind: 'image',
  magic: 'II\x1a\0\0\0HEAPCCDR',
});

export const orf = defineFormat({
  ext: 'orf',
  mime: 'image/x-olympus-orf',
  name: 'Olympus raw image',
  kind: 'image',
  magic: ['IIRO\x08\0\0\0', 'IIRS\x08\0\0\0', 'MMOR\0\0\0\x08'],
});

export const rw2 = defineFormat({
  ext: 'rw2',
  mime: 'image/x-panasonic-rw2',
  name: 'Panasonic raw image',
  kind: 'image',
  aliases: ['rwl', 'raw'],
  magic: ['IIU\0\x18\0\0\0', 'IIU\0\x08\0\0\0'],
});

export const raf = defineFormat({
  ext: 'raf',
  mime: 'image/x-fujifilm-raf',
  name: 'Fujifilm raw image',
  kind: 'image',
  aliases: ['image/x-fuji-raf'],
  magic: 'FUJIFILMCCD-RAW',
  check: hasBinaryHeader,
});
