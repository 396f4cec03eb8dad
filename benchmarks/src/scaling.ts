import {readFileSync, truncateSync, writeFileSync} from 'node:fs';
import {join} from 'node:path';
import {cfb, cfbHas, textMatches, textStartsWith, xml, xmlRootIs, zip, zipHas} from '@filepeek/containers';
import {defineFormat, type Format, type FormatDeclaration, fileType} from 'filepeek';
import {COMMON} from './buffers.js';
import {inScratchFolder, PEAK_MEMORY, packageFolder, runFresh} from './child.js';
import {builders, type InputFile, withExtension} from './files.js';
import {compare, eachAsync, eachSync} from './measure.js';
import {randomBuffers} from './noise.js';
import type {Row, Section} from './report.js';

const ratioRow = (change: string, {before, after}: {before: number; after: number}, unit = 'µs'): Row => ({
  change,
  unit,
  before,
  after,
  'after ÷ before': after / before,
});

async function moreSignatures(files: readonly InputFile[]): Promise<Row[]> {
  const {noise} = await import(builders('bytes'));
  const magic: Buffer = noise(8000);
  const extra = Array.from({length: 1000}, (_, i) =>
    defineFormat({
      ext: `x${i}`,
      mime: `application/x-${i}`,
      name: 'Extra',
      kind: 'data',
      magic: magic.subarray(i * 8, i * 8 + 8),
    }),
  );
  const buffers = withExtension(files, COMMON).map(file => file.bytes);
  if (buffers.length === 0) return [];
  const {before, appended, prepended} = await compare(
    {
      before: eachSync(buffers, fileType.append().fromBufferSync),
      appended: eachSync(buffers, fileType.append(extra).fromBufferSync),
      prepended: eachSync(buffers, fileType.prepend(extra).fromBufferSync),
    },
    buffers.length,
  );
  return [
    ratioRow('1,000 signatures appended', {before, after: appended}),
    ratioRow('1,000 signatures prepended', {before, after: prepended}),
  ];
}

/** The formats come first, so that each would be tried on the file, which is of none of them. */
async function moreFormats(): Promise<Row[]> {
  const sample = (path: string): Buffer[] => [readFileSync(join(packageFolder, '../samples', path))];
  const kinds: [string, Buffer[], (name: string) => Partial<FormatDeclaration<string, string, Format>>][] = [
    [
      'zip children',
      sample('archive/jar_jdk.jar'),
      name => ({parent: zip, weak: true, check: zipHas(`${name}.json`, `${name}/*`)}),
    ],
    ['CFB children', sample('office/doc_writer.doc'), name => ({parent: cfb, check: cfbHas(name)})],
    ['XML dialects', sample('text/kml_point.kml'), name => ({parent: xml, check: xmlRootIs(name)})],
    ['weak formats with magic', [...randomBuffers(50)], name => ({weak: true, magic: name})],
    [
      'weak text formats without magic',
      [...randomBuffers(50)],
      name => ({weak: true, check: textMatches(new RegExp(name))}),
    ],
    [
      'weak text formats, by their first character',
      [Buffer.from(`\ufeff${'"Name","Town"\n'.repeat(300)}`)],
      name => ({weak: true, check: textStartsWith(name.charAt(0), textMatches(new RegExp(name)))}),
    ],
  ];
  const rows: Row[] = [];
  for (const [kind, buffers, declare] of kinds) {
    const extra = Array.from({length: 1000}, (_, i) => {
      const name = `${String.fromCharCode(97 + (i % 26))}extra${i}`;
      return defineFormat({ext: name, mime: `application/x-${name}`, name, kind: 'data', ...declare(name)});
    });
    const passes = {
      before: eachSync(buffers, fileType.append().fromBufferSync),
      after: eachSync(buffers, fileType.prepend(extra).fromBufferSync),
    };
    rows.push(ratioRow(`1,000 more ${kind}`, await compare(passes, buffers.length)));
  }
  return rows;
}

/** A sparse MP4 with its tracks at the end, so that the whole length has to be crossed. */
async function largerFile(folder: string): Promise<Row[]> {
  const {box, ftyp, track} = await import(builders('boxes'));
  const {bytes, be32, be64} = await import(builders('bytes'));
  const [before, after] = [10e6, 10e9].map(size => {
    const path = join(folder, `${size}`);
    const start: Buffer = ftyp('isom');
    writeFileSync(path, bytes(start, be32(1), 'mdat', be64(size - start.length)));
    truncateSync(path, size);
    writeFileSync(path, box('moov', track('soun')), {flag: 'a'});
    if (fileType.fromFileSync(path)?.ext !== 'm4a') throw new Error(`${path} was not detected`);
    return path;
  }) as [string, string];
  const peak = (path: string): Promise<number> =>
    runFresh(
      `await (await import('filepeek')).fileType.fromFile(${JSON.stringify(path)}); console.log(${PEAK_MEMORY})`,
    );
  const times = await compare(
    {before: eachAsync([before], fileType.fromFile), after: eachAsync([after], fileType.fromFile)},
    1,
  );
  return [
    ratioRow('a file of 10 GB, not 10 MB', times),
    ratioRow('the same, peak memory', {before: await peak(before), after: await peak(after)}, 'MiB'),
  ];
}

async function moreEntries(): Promise<Row[]> {
  const {buildZip} = await import(builders('zip'));
  const {buildCfb, streams} = await import(builders('cfb'));
  const names = (count: number): string[] => Array.from({length: count}, (_, i) => `entry${i}.bin`);
  const containers = {
    zip: (count: number): Buffer =>
      buildZip(
        names(count).map(name => [name, '']),
        {store: true},
      ),
    CFB: (count: number): Buffer => buildCfb(streams(...names(count), 'WordDocument')),
  };
  const rows: Row[] = [];
  for (const [name, build] of Object.entries(containers)) {
    const times = await compare(
      {
        before: eachSync([build(1000)], fileType.fromBufferSync),
        after: eachSync([build(10_000)], fileType.fromBufferSync),
      },
      1,
    );
    rows.push(ratioRow(`10,000 ${name} entries, not 1,000`, times));
  }
  return rows;
}

async function soak(): Promise<Row> {
  const {snapshots} = await runFresh<{snapshots: {memory: number}[]}>(
    `await import(${JSON.stringify(join(packageFolder, '../tools/soak.js'))})`,
    '--expose-gc',
  );
  const megabytes = (index: number): number => (snapshots.at(index)?.memory ?? NaN) / 2 ** 20;
  return ratioRow('memory after 10,000 detections, not 2,500', {before: megabytes(1), after: megabytes(-1)}, 'MiB');
}

export async function benchmarkScaling(files: readonly InputFile[]): Promise<Section> {
  const byKind = [...(await moreSignatures(files)), ...(await moreFormats())];
  const worst = byKind.reduce((a, b) => (Number(b['after ÷ before']) > Number(a['after ÷ before']) ? b : a));
  return {
    title: 'Scaling',
    notes: byKind,
    rows: [
      {...worst, change: `1,000 more formats, the worst of ${byKind.length} kinds`},
      ...(await inScratchFolder(largerFile)),
      ...(await moreEntries()),
      await soak(),
    ],
  };
}
