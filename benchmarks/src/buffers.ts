import {fileType} from 'filepeek';
import {type InputFile, withExtension} from './files.js';
import {compare, eachAsync, eachSync} from './measure.js';
import {randomBuffers} from './noise.js';
import {askFileType, askMagicBytes, askWasmagic} from './peers.js';
import type {Row, Section} from './report.js';

export const COMMON = 'jpg/png/gif/webp/pdf';

export async function benchmarkBuffers(files: readonly InputFile[]): Promise<Section> {
  const bytesOf = (list: readonly InputFile[]): Buffer[] => list.map(file => file.bytes);
  const groups: [string, Buffer[]][] = [
    ...[COMMON, 'docx/xlsx/pptx', 'doc/xls/ppt'].map((group): [string, Buffer[]] => [
      group,
      bytesOf(withExtension(files, group)),
    ]),
    ['all files', bytesOf(files)],
    ['unknown bytes', [...randomBuffers(200)]],
  ];
  const rows: Row[] = [];
  for (const [work, buffers] of groups.filter(([, list]) => list.length > 0)) {
    const passes = {
      ours: eachSync(buffers, fileType.fromBufferSync),
      'file-type': eachAsync(buffers, askFileType),
      'magic-bytes.js': eachSync(buffers, askMagicBytes),
      wasmagic: eachSync(buffers, askWasmagic),
    };
    const {ours, ...peers} = await compare(passes, buffers.length);
    const ratios = Object.entries(peers).map(([name, time]) => [`× ${name}`, time / ours]);
    rows.push({work, files: buffers.length, 'µs a file': ours, ...Object.fromEntries(ratios)});
  }
  return {title: 'From memory', rows};
}
