import {readdirSync, readFileSync, statSync} from 'node:fs';
import {join} from 'node:path';
import {fileType} from 'filepeek';

export interface InputFile {
  readonly path: string;
  readonly bytes: Buffer;
  /** As filepeek detects it. */
  readonly ext: string | undefined;
}

/** Larger files would measure the memory bus. */
const MAX_FILE_SIZE = 64 * 1024 * 1024;

export function loadFiles(folder: string): InputFile[] {
  return readdirSync(folder, {recursive: true, encoding: 'utf8'})
    .sort()
    .map(name => join(folder, name))
    .filter(path => {
      const stats = statSync(path, {throwIfNoEntry: false});
      return stats?.isFile() && stats.size <= MAX_FILE_SIZE;
    })
    .map(path => {
      const bytes = readFileSync(path);
      return {path, bytes, ext: fileType.fromBufferSync(bytes)?.ext};
    });
}

export function withExtension(files: readonly InputFile[], extensions: string): InputFile[] {
  return files.filter(({ext}) => extensions.split('/').includes(ext ?? ''));
}

/** The URL of one of the tests' builders, which have no types. */
export const builders = (name: string): string => new URL(`../../test/builders/${name}.js`, import.meta.url).href;
