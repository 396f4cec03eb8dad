import {once} from 'node:events';
import {readFileSync, rmSync} from 'node:fs';
import {createServer} from 'node:http';
import type {AddressInfo} from 'node:net';
import {join} from 'node:path';
import {Readable} from 'node:stream';
import {inScratchFolder, PEAK_MEMORY, packageFolder, runFresh} from './child.js';
import {median} from './measure.js';
import type {Section} from './report.js';

const MiB = 1024 * 1024;
const SIZE_IN_MIB = 1024;
const ROUNDS = 9;

const PIPE = 'await pipeline(Readable.fromWeb((await fetch(url)).body), createWriteStream(path))';

/** Takes the heap over the 8 MB from which V8 marks incrementally, as importing filepeek does. */
const BALLAST = 'globalThis.kept = Array.from({length: 100_000}, (_, index) => ({index}));';

/** Each is an import, and a statement that downloads `url` to `path`. A bare pipe comes before what it is compared with. */
const CONTENDERS = {
  'bare fetch piped to a file': ['', PIPE],
  'the same, with 4 MB more on the heap': [BALLAST, PIPE],
  'download.promise': [
    "import {download} from 'filepeek/download';",
    "await download.promise(url, {allow: ['png'], maxSize: 2e9, target: createWriteStream(path)})",
  ],
  'bare fetch piped to a file, and synced': [
    "import {open} from 'node:fs/promises';",
    `${PIPE}; const file = await open(path, 'r+'); await file.sync(); await file.close()`,
  ],
  downloadFile: [
    "import {downloadFile} from 'filepeek/download';",
    "await downloadFile(url, path, {allow: ['png'], maxSize: 2e9})",
  ],
};

function run([imports, statement]: string[], url: string, path: string): Promise<{seconds: number; peak: number}> {
  return runFresh(`
    import {createWriteStream} from 'node:fs';
    import {Readable} from 'node:stream';
    import {pipeline} from 'node:stream/promises';
    ${imports}
    const [url, path] = ${JSON.stringify([url, path])};
    const start = performance.now();
    ${statement};
    console.log(JSON.stringify({seconds: (performance.now() - start) / 1000, peak: ${PEAK_MEMORY}}));`);
}

export async function benchmarkDownload(): Promise<Section> {
  const chunk = Buffer.alloc(MiB);
  readFileSync(join(packageFolder, '../samples/image/png_rgb.png')).copy(chunk);
  const server = createServer((_, response) => {
    Readable.from(new Array(SIZE_IN_MIB).fill(chunk)).pipe(
      response.writeHead(200, {'content-length': SIZE_IN_MIB * MiB}),
    );
  }).listen(0, '127.0.0.1');
  await once(server, 'listening');
  const url = `http://127.0.0.1:${(server.address() as AddressInfo).port}`;
  const contenders = Object.entries(CONTENDERS).map(([name, code]) => ({
    name,
    code,
    runs: [] as {seconds: number; peak: number}[],
  }));
  await inScratchFolder(async folder => {
    for (let round = 0; round < ROUNDS; round++) {
      // The disk's speed depends on what was written before, so each contender takes each place in turn.
      for (let turn = 0; turn < contenders.length; turn++) {
        const {code, runs} = contenders[(round + turn) % contenders.length] as (typeof contenders)[0];
        runs.push(await run(code, url, join(folder, 'download')));
        rmSync(join(folder, 'download'));
      }
    }
  }).finally(() => server.close());
  const results = contenders.map(({name, runs}) => ({
    name,
    speed: SIZE_IN_MIB / median(runs.map(each => each.seconds)),
    peak: median(runs.map(each => each.peak)),
  }));
  let [bare] = results as [(typeof results)[0]];
  const rows = results.map(result => {
    const {name, speed, peak} = result;
    if (name.startsWith('bare')) bare = result;
    return {
      '1 GiB on loopback': name,
      'MiB/s': speed,
      '% of bare': (100 * speed) / bare.speed,
      'peak MiB': peak,
      'above bare': peak - bare.peak,
    };
  });
  return {title: 'Download', rows};
}
