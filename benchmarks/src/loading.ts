import {basename} from 'node:path';
import {gzipSync} from 'node:zlib';
import {buildSync} from 'esbuild';
import {packageFolder, runFresh} from './child.js';
import {median} from './measure.js';
import type {Section} from './report.js';

const COLD_STARTS = 61;

const coldStart = (statement: string): Promise<number> =>
  runFresh(`
    const bytes = process.getBuiltinModule('fs').readFileSync('../samples/image/png_rgb.png');
    const start = performance.now();
    ${statement};
    const time = performance.now() - start;
    console.log(time);`);

const FIRST_ANSWERS = {
  'file-type': "(await import('file-type')).fileTypeFromBuffer(bytes)",
  filepeek: "(await import('filepeek')).fileType.fromBuffer(bytes)",
  'filepeek/common': "(await import('filepeek/common')).fileType.fromBuffer(bytes)",
  'filepeek/file-type': "(await import('filepeek/file-type')).fileTypeFromBuffer(bytes)",
  'filepeek/guard': "(await import('filepeek/guard')).createGuard({allow: 'png'}).check(bytes)",
  'filepeek/download, import only': "import('filepeek/download')",
};

export async function benchmarkColdStart(): Promise<Section> {
  const entries = Object.entries(FIRST_ANSWERS).map(([entry, call]) => ({entry, call, times: [] as number[]}));
  for (let i = 0; i < COLD_STARTS; i++)
    for (const {call, times} of entries) times.push(await coldStart(`await ${call}`));
  const peer = median(entries[0]?.times ?? []);
  const rows = entries.map(({entry, times}) => ({entry, ms: median(times), '× file-type': peer / median(times)}));
  return {title: 'Cold start', rows};
}

const engineOf = (formats: string): string =>
  `import {FileType} from '@filepeek/core'; import {${formats}} from '@filepeek/detectors-image'; export default FileType.create([${formats}]);`;

const formGuardOf = (traits = ''): string =>
  `import {createFormGuard} from 'filepeek/guard/core'; import {jpg, png} from 'filepeek/image';
  import {pdf} from 'filepeek/office'; import {${traits}} from 'filepeek/traits';
  export default createFormGuard({formats: [jpg, png, pdf, ${traits}]});`;

const PROGRAMS = {
  'png and jpg': engineOf('png, jpg'),
  'all images': engineOf('image'),
  'filepeek/common': "export {fileType} from 'filepeek/common';",
  'filepeek/file-type': "export * from 'filepeek/file-type';",
  everything: "export {fileType} from 'filepeek';",
  'form guard': formGuardOf(),
  'form guard, 3 traits': formGuardOf('width, height, needsPassword'),
  'filepeek/guard': "export {createGuard} from 'filepeek/guard';",
  'file-type': "export {fileTypeFromBuffer} from 'file-type';",
};

/** With splitting, as bundlers do by default, the traits and what only a plug-in needs are not loaded at the start. */
export function gzippedKilobytes(contents: string, splitting: boolean): number {
  const {outputFiles, metafile} = buildSync({
    stdin: {contents, resolveDir: packageFolder},
    tsconfigRaw: {},
    bundle: true,
    minify: true,
    format: 'esm',
    platform: 'browser',
    splitting,
    outdir: 'dist',
    metafile: true,
    write: false,
  });
  const atStart = new Set(['dist/stdin.js']);
  for (const file of atStart)
    for (const {path, kind} of metafile.outputs[file]?.imports ?? [])
      if (kind === 'import-statement') atStart.add(path);
  const loaded = outputFiles.filter(({path}) => atStart.has(`dist/${basename(path)}`));
  return loaded.reduce((sum, file) => sum + gzipSync(file.contents, {level: 9}).length, 0) / 1000;
}

export function benchmarkBundles(): Section {
  const rows = Object.entries(PROGRAMS).map(([bundle, contents]) => ({
    bundle,
    'kB loaded': gzippedKilobytes(contents, true),
    'kB as one file': gzippedKilobytes(contents, false),
  }));
  return {title: 'Browser bundles', rows};
}
