import {cfb, cfbHas, cfbNeeds, readCfbRoot} from '@filepeek/containers/cfb';
import {readManifest} from '@filepeek/containers/internal';
import {readDeclaredType, zip, zipHasAll} from '@filepeek/containers/zip';
import {type Check, defineFormat, type Probe, sharedCheck, type Task, type View} from '@filepeek/core';

export const sdw = defineFormat({
  ext: 'sdw',
  mime: 'application/vnd.stardivision.writer',
  name: 'StarWriter document',
  kind: 'document',
  aliases: ['sgl', 'vor'],
  parent: cfb,
  variety: true,
  check: cfbHas('StarWriterDocument'),
});

export const sdc = defineFormat({
  ext: 'sdc',
  mime: 'application/vnd.stardivision.calc',
  name: 'StarCalc spreadsheet',
  kind: 'document',
  aliases: ['vor'],
  parent: cfb,
  variety: true,
  check: cfbHas('StarCalcDocument'),
});

/** How the class ids of StarDraw 3 and 5 start. Version 4 had only StarImpress, which writes the same stream. */
const STARDRAW_CLASSES = ['\xe0\xaa\x10\xaf', '\xa0\x05\x89.'];

export const sda = defineFormat({
  ext: 'sda',
  mime: 'application/vnd.stardivision.draw',
  name: 'StarDraw drawing',
  kind: 'document',
  aliases: ['sdd', 'vor'],
  parent: cfb,
  variety: true,
  check: cfbNeeds(
    ['StarDrawDocument*'],
    sharedCheck(
      readCfbRoot,
      root => STARDRAW_CLASSES.includes(root.clsid.slice(0, 4)) && root.has('StarDrawDocument*'),
    ),
  ),
});

export const sdd = defineFormat({
  ext: 'sdd',
  mime: 'application/vnd.stardivision.impress',
  name: 'StarImpress presentation',
  kind: 'document',
  aliases: ['sda', 'sdp', 'vor'],
  parent: cfb,
  variety: true,
  check: cfbHas('StarDrawDocument*'),
});

export const smf = defineFormat({
  ext: 'smf',
  mime: 'application/vnd.stardivision.math',
  name: 'StarMath formula',
  kind: 'document',
  parent: cfb,
  variety: true,
  check: cfbHas('StarMathDocument'),
});

export const sds = defineFormat({
  ext: 'sds',
  mime: 'application/vnd.stardivision.chart',
  name: 'StarChart chart',
  kind: 'document',
  parent: cfb,
  variety: true,
  check: cfbHas('StarChartDocument'),
});

const SUN_TYPE = /application\/vnd\.sun\.xml\.(\w+)/;
const EXTENSION_TYPE =
  /vnd\.sun\.star\.(?:configuration-data|uno-|(?:basic|dialog)-library|package-bundle|framework-script)/;

/** The program in a package's media type, or `extension`. OpenOffice.org 1.0 states the type only in the manifest. */
function* readProgram(_head: View, probe: Probe): Task<string | undefined> {
  const declared = yield* probe.once(readDeclaredType);
  if (declared) return declared.endsWith('openofficeorg.extension') ? 'extension' : SUN_TYPE.exec(declared)?.[1];
  const manifest = yield* probe.once(readManifest);
  if (!manifest) return undefined;
  return EXTENSION_TYPE.test(manifest.text) ? 'extension' : SUN_TYPE.exec(manifest.rootType ?? '')?.[1];
}

function programIs(name: string): Check {
  return sharedCheck(readProgram, program => program === name);
}

export const sxw = defineFormat({
  ext: 'sxw',
  mime: 'application/vnd.sun.xml.writer',
  name: 'OpenOffice.org 1 text',
  kind: 'document',
  aliases: ['stw', 'sxg'],
  parent: zip,
  variety: true,
  check: programIs('writer'),
});

export const sxc = defineFormat({
  ext: 'sxc',
  mime: 'application/vnd.sun.xml.calc',
  name: 'OpenOffice.org 1 spreadsheet',
  kind: 'document',
  aliases: ['stc'],
  parent: zip,
  variety: true,
  check: programIs('calc'),
});

export const sxi = defineFormat({
  ext: 'sxi',
  mime: 'application/vnd.sun.xml.impress',
  name: 'OpenOffice.org 1 presentation',
  kind: 'document',
  aliases: ['sti'],
  parent: zip,
  variety: true,
  check: programIs('impress'),
});

export const sxd = defineFormat({
  ext: 'sxd',
  mime: 'application/vnd.sun.xml.draw',
  name: 'OpenOffice.org 1 drawing',
  kind: 'document',
  aliases: ['std'],
  parent: zip,
  variety: true,
  check: programIs('draw'),
});

export const sxm = defineFormat({
  ext: 'sxm',
  mime: 'application/vnd.sun.xml.math',
  name: 'OpenOffice.org 1 formula',
  kind: 'document',
  parent: zip,
  variety: true,
  check: programIs('math'),
});

/** OpenOffice.org Base kept Sun's media type for a while after the other programs had moved to OpenDocument's. */
export const odbSun = defineFormat({
  id: 'odb-sun',
  ext: 'odb',
  mime: 'application/vnd.sun.xml.base',
  name: 'OpenOffice.org 2 database',
  kind: 'document',
  aliases: ['application/vnd.oasis.opendocument.base', 'application/vnd.oasis.opendocument.database'],
  parent: zip,
  variety: true,
  check: programIs('base'),
});

export const oxt = defineFormat({
  ext: 'oxt',
  mime: 'application/vnd.openofficeorg.extension',
  name: 'OpenOffice extension',
  kind: 'archive',
  active: true,
  parent: zip,
  check: programIs('extension'),
  fallback: zipHasAll('META-INF/manifest.xml', 'description.xml'),
});
