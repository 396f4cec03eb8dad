import {resolve} from 'node:path';
import {fileURLToPath} from 'node:url';
import {benchmarkBuffers} from './buffers.js';
import {loadFiles} from './files.js';
import {toMarkdown} from './report.js';

const argument = process.argv[2];
const folder = argument
  ? resolve(process.env.INIT_CWD ?? '', argument)
  : fileURLToPath(new URL('../../samples', import.meta.url));
const section = await benchmarkBuffers(loadFiles(folder));
console.log(`${section.title}\n\n${toMarkdown(section)}`);
