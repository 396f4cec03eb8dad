import {once} from 'node:events';
import {createServer} from 'node:http';
import type {AddressInfo} from 'node:net';
import {Readable} from 'node:stream';
import {PEAK_MEMORY, runFresh} from './child.js';
import {builders} from './files.js';
import {median} from './measure.js';
import type {Row, Section} from './report.js';

const MiB = 1024 * 1024;
const FILLER_IN_MIB = 2048;
const FILLER = FILLER_IN_MIB * MiB;
const ROUNDS = 5;

/** What comes before and after the filler. */
type Ends = [start: Buffer, end: Buffer];

/** Builds a zip whose first entry is empty, and changes its headers as if that entry held the filler (APPNOTE 4.3). */
async function largeZip(entries: Record<string, string>): Promise<Ends> {
  const {buildZip} = await import(builders('zip'));
  const zip: Buffer = buildZip([['a.bin', '', {store: true}], ...Object.entries(entries)]);
  const grow = (at: number): number => zip.writeUInt32LE(zip.readUInt32LE(at) + FILLER, at);
  const nextCentral = (from: number): number => zip.indexOf('PK\x01\x02', from);
  const [localSizes, centralSizes, headerOffset, directoryOffset] = [18, 20, 42, 16];
  for (const sizes of [localSizes, nextCentral(0) + centralSizes]) for (const at of [sizes, sizes + 4]) grow(at);
  for (let at = nextCentral(nextCentral(0) + 1); at > 0; at = nextCentral(at + 1)) grow(at + headerOffset);
  grow(zip.lastIndexOf('PK\x05\x06') + directoryOffset);
  const second = zip.indexOf('PK\x03\x04', 1);
  return [zip.subarray(0, second), zip.subarray(second)];
}

async function largeFiles(): Promise<Record<string, Ends>> {
  const {opcEntries, WORD_MAIN} = await import(builders('zip'));
  const {box, ftyp, track} = await import(builders('boxes'));
  const {bytes, be32} = await import(builders('bytes'));
  return {
    zip: await largeZip({'b.txt': 'b'}),
    docx: await largeZip(opcEntries(WORD_MAIN)),
    mp4: [bytes(ftyp('isom'), be32(FILLER + 8), 'mdat'), box('moov', track('vide'))],
  };
}

interface Run {
  readonly seconds: number;
  readonly peak: number;
}

/** Pipes the URL's body to nowhere, bare or through a guard that allows `ext`. */
function run(url: string, ext?: string): Promise<Run> {
  const guard = `
    import {createGuard} from 'filepeek/guard';
    const guard = createGuard({allow: '${ext}', onInconclusive: 'read-on'});`;
  return runFresh(`
    import {get} from 'node:http';
    import {Writable} from 'node:stream';
    import {pipeline} from 'node:stream/promises';
    ${ext ? guard : ''}
    const start = performance.now();
    const body = await new Promise(resolve => get('${url}', resolve));
    const stream = ${ext ? 'await guard.stream(body)' : 'body'};
    await pipeline(stream, new Writable({write: (chunk, encoding, done) => done()}));
    if (stream.fileType?.incomplete) throw new Error('Not settled');
    console.log(JSON.stringify({seconds: (performance.now() - start) / 1000, peak: ${PEAK_MEMORY}}));`);
}

async function compareWithBare(origin: string, ext: string): Promise<Row> {
  const [bare, guarded]: [Run[], Run[]] = [[], []];
  for (let round = 0; round < ROUNDS; round++) {
    bare.push(await run(`${origin}/${ext}`));
    guarded.push(await run(`${origin}/${ext}`, ext));
  }
  const typical = (runs: Run[], figure: keyof Run): number => median(runs.map(each => each[figure]));
  return {
    '2 GiB on loopback': ext,
    'MiB/s': FILLER_IN_MIB / typical(guarded, 'seconds'),
    '% of bare': (100 * typical(bare, 'seconds')) / typical(guarded, 'seconds'),
    'peak MiB': typical(guarded, 'peak'),
    'above bare': typical(guarded, 'peak') - typical(bare, 'peak'),
  };
}

export async function benchmarkReadOn(): Promise<Section> {
  const files = await largeFiles();
  const filler = new Array(FILLER_IN_MIB).fill(Buffer.alloc(MiB));
  const server = createServer(({url = ''}, response) => {
    const [start, end] = files[url.slice(1)] as Ends;
    response.writeHead(200, {'content-length': start.length + FILLER + end.length});
    Readable.from([start, ...filler, end]).pipe(response);
  }).listen(0, '127.0.0.1');
  await once(server, 'listening');
  const origin = `http://127.0.0.1:${(server.address() as AddressInfo).port}`;
  try {
    const rows: Row[] = [];
    for (const ext of Object.keys(files)) rows.push(await compareWithBare(origin, ext));
    return {title: 'Large streams', rows};
  } finally {
    server.close();
  }
}
