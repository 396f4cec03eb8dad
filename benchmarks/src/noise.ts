import {createCipheriv} from 'node:crypto';
import {existsSync, readFileSync} from 'node:fs';
import {fileType} from 'filepeek';
import {loadMimeInfo} from 'filepeek/mime-info';
import type {Section} from './report.js';

const DATABASE = '/usr/share/mime/packages/freedesktop.org.xml';
const BUFFERS = 200_000;

/** A key stream: random-looking, and the same in every run. */
export function* randomBuffers(count: number): Generator<Buffer> {
  const cipher = createCipheriv('aes-128-ctr', Buffer.alloc(16), Buffer.alloc(16));
  for (let i = 0; i < count; i++) yield cipher.update(Buffer.alloc(8192));
}

export function benchmarkNoise(): Section {
  const engines = {
    'built-in formats': fileType,
    ...(existsSync(DATABASE) && {
      'with shared-mime-info': fileType.append(loadMimeInfo(readFileSync(DATABASE, 'utf8'))),
    }),
  };
  const rows = Object.entries(engines).map(([name, engine]) => {
    let answers = 0;
    for (const bytes of randomBuffers(BUFFERS)) if (engine.fromBufferSync(bytes)) answers++;
    return {engine: name, answers, of: BUFFERS};
  });
  return {title: 'Answers on noise', rows};
}
