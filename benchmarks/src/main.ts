import {mkdirSync, writeFileSync} from 'node:fs';
import {cpus} from 'node:os';
import {dirname, join, resolve} from 'node:path';
import {parseArgs} from 'node:util';
import {benchmarkAccuracy} from './accuracy.js';
import {benchmarkBuffers} from './buffers.js';
import {benchmarkByType} from './by-type.js';
import {benchmarkCharsets} from './charsets.js';
import {packageFolder} from './child.js';
import {benchmarkCommand} from './command.js';
import {benchmarkDownload} from './download.js';
import {loadFiles} from './files.js';
import {benchmarkGuard} from './guard.js';
import {benchmarkHostileInputs} from './hostile.js';
import {benchmarkIo} from './io.js';
import {benchmarkLanguages} from './languages.js';
import {benchmarkBundles, benchmarkColdStart} from './loading.js';
import {benchmarkNoise} from './noise.js';
import {writePage} from './page.js';
import {benchmarkPlainText} from './plain-text.js';
import {benchmarkReadOn} from './read-on.js';
import {benchmarkRemoteTraits} from './remote-traits.js';
import {type Section, toMarkdown} from './report.js';
import {benchmarkScaling} from './scaling.js';
import {benchmarkTraits} from './traits.js';

const {values, positionals} = parseArgs({
  allowPositionals: true,
  options: {
    only: {type: 'string'},
    json: {type: 'string'},
    sources: {type: 'string'},
    'update-docs': {type: 'boolean'},
  },
});
const fromCaller = (path: string | undefined): string | undefined => path && resolve(process.env.INIT_CWD ?? '', path);
const folders =
  positionals.length > 0 ? (positionals.map(fromCaller) as string[]) : [join(packageFolder, '../samples')];
const files = folders.flatMap(loadFiles);
if (files.length === 0) throw new Error(`No files in ${folders.join(', ')}`);

const benchmarks: Record<string, () => Section | Promise<Section>> = {
  buffers: () => benchmarkBuffers(files),
  types: () => benchmarkByType(files),
  text: benchmarkPlainText,
  charsets: benchmarkCharsets,
  ...(values.sources && {languages: () => benchmarkLanguages(fromCaller(values.sources) as string)}),
  guard: benchmarkGuard,
  'remote-traits': benchmarkRemoteTraits,
  io: () => benchmarkIo(files),
  accuracy: () => benchmarkAccuracy(folders[0] as string, files),
  noise: benchmarkNoise,
  start: benchmarkColdStart,
  bundles: benchmarkBundles,
  scaling: () => benchmarkScaling(files),
  hostile: benchmarkHostileInputs,
  download: benchmarkDownload,
  'read-on': benchmarkReadOn,
  command: () => benchmarkCommand(files),
  // Last, because pdf.js changes the built-in objects.
  traits: () => benchmarkTraits(files),
};

const sections: Record<string, Section> = {};
for (const name of values.only?.split(',') ?? Object.keys(benchmarks)) {
  const section = await benchmarks[name]?.();
  if (!section) throw new Error(`Expected --only to name some of ${Object.keys(benchmarks).join(', ')}; got ${name}`);
  sections[name] = section;
  console.log(`${section.title}\n\n${toMarkdown(section)}\n`);
  if (section.notes?.length) console.log(`${toMarkdown({...section, rows: section.notes})}\n`);
}

const machine = `${cpus().length} cores of ${cpus()[0]?.model}, ${process.platform} ${process.arch}, Node ${process.versions.node}`;
const output = fromCaller(values.json) ?? join(packageFolder, 'dist/results.json');
mkdirSync(dirname(output), {recursive: true});
writeFileSync(output, `${JSON.stringify({machine, sections}, undefined, 2)}\n`);
if (values['update-docs']) writePage(machine, sections);
console.log(`${machine}. The figures are in ${output}.`);
