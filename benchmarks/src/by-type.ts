import {supportedExtensions} from 'file-type';
import {fileType} from 'filepeek';
import type {InputFile} from './files.js';
import {compare, eachAsync, eachSync} from './measure.js';
import {askFileType} from './peers.js';
import type {Row, Section} from './report.js';

const WORST_ROWS = 5;

/** Each of some 200 types gets a few milliseconds, after the files as a whole have warmed both up. */
const BRIEF = {warmUp: 30, round: 6};

const geometricMean = (rows: readonly {'× file-type': number}[]): number =>
  Math.exp(rows.reduce((sum, row) => sum + Math.log(row['× file-type']), 0) / rows.length);

/** By our extension, the files for which both give an answer. */
async function groupByType(files: readonly InputFile[]): Promise<Map<string, Buffer[]>> {
  const groups = new Map<string, Buffer[]>();
  for (const {bytes, ext} of files) {
    if (ext && (await askFileType(bytes))) groups.set(ext, [...(groups.get(ext) ?? []), bytes]);
  }
  return groups;
}

export async function benchmarkByType(files: readonly InputFile[]): Promise<Section> {
  const groups = await groupByType(files);
  const passesOf = (buffers: Buffer[]) => ({
    ours: eachSync(buffers, fileType.fromBufferSync),
    theirs: eachAsync(buffers, askFileType),
  });
  await compare(passesOf([...groups.values()].flat()), 1);
  const rows: {type: string; files: number; 'µs a file': number; 'file-type µs': number; '× file-type': number}[] = [];
  for (const [type, buffers] of groups) {
    const {ours, theirs} = await compare(passesOf(buffers), buffers.length, BRIEF);
    rows.push({type, files: buffers.length, 'µs a file': ours, 'file-type µs': theirs, '× file-type': theirs / ours});
  }
  rows.sort((a, b) => a['× file-type'] - b['× file-type']);
  const summaryOf = (title: string, some: typeof rows): Row => ({
    type: `geometric mean of ${some.length} types ${title}`,
    files: some.reduce((sum, row) => sum + row.files, 0),
    'µs a file': undefined,
    'file-type µs': undefined,
    '× file-type': geometricMean(some),
  });
  const known = rows.filter(({type}) => supportedExtensions.has(type));
  const summaries = [summaryOf('that both know', known), summaryOf('that both answer', rows)];
  return {title: 'By type', rows: [...summaries, ...rows.slice(0, WORST_ROWS)], details: rows};
}
