import {spawnSync} from 'node:child_process';
import {linkSync, mkdirSync, writeFileSync} from 'node:fs';
import {join} from 'node:path';
import {inScratchFolder, packageFolder} from './child.js';
import type {InputFile} from './files.js';
import {median} from './measure.js';
import type {Section} from './report.js';

const FILE_COUNT = 20_000;
const ROUNDS = 3;

function seconds(command: string, args: string[]): number {
  const start = performance.now();
  const {status} = spawnSync(command, args, {stdio: 'ignore'});
  return status === 0 ? (performance.now() - start) / 1000 : NaN;
}

export function benchmarkCommand(files: readonly InputFile[]): Promise<Section> {
  return inScratchFolder(async folder => {
    const paths: string[] = [];
    for (let i = 0; i < FILE_COUNT; i++) {
      const directory = join(folder, 'tree', `${i % 100}`);
      mkdirSync(directory, {recursive: true});
      const path = join(directory, `${i}`);
      const file = files[i % files.length] as InputFile;
      // Hard links keep the tree small.
      if (i < files.length) writeFileSync(path, file.bytes);
      else linkSync(paths[i % files.length] as string, path);
      paths.push(path);
    }
    writeFileSync(join(folder, 'list'), paths.join('\n'));
    const bin = join(packageFolder, '../packages/filepeek/dist/bin.js');
    const rounds = Array.from({length: ROUNDS}, () => ({
      ours: seconds(process.execPath, [bin, '--recursive', '--mime-type', join(folder, 'tree')]),
      theirs: seconds('file', ['--mime-type', '--files-from', join(folder, 'list')]),
    }));
    const ours = median(rounds.map(round => round.ours));
    const ratio = median(rounds.map(round => round.theirs)) / ours;
    return {
      title: 'Command line',
      rows: [{work: 'a tree of 20,000 files', seconds: ours, '× file --mime-type': ratio || 'file is not installed'}],
    };
  });
}
