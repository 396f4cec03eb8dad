import {type Dirent, readdirSync, type Stats, statSync} from 'node:fs';
import {sep} from 'node:path';
import type {FileType, FileTypeResult} from '@filepeek/core';

/** What is not a file with bytes, under the MIME types that file(1) uses. */
export interface Special {
  readonly name: string;
  readonly mime: string;
}

export interface Subject {
  /** As it is printed. */
  readonly label: string;
  /** What claims an extension. */
  readonly name?: string;
  readonly type?: FileTypeResult | undefined;
  readonly special?: Special;
  readonly error?: Error;
}

const EMPTY: Special = {name: 'empty', mime: 'inode/x-empty'};

function specialOf(entry: Dirent | Stats): Special {
  if (entry.isDirectory()) return {name: 'directory', mime: 'inode/directory'};
  if (entry.isSymbolicLink()) return {name: 'symbolic link', mime: 'inode/symlink'};
  if (entry.isFIFO()) return {name: 'FIFO', mime: 'inode/fifo'};
  if (entry.isSocket()) return {name: 'socket', mime: 'inode/socket'};
  return {name: 'device', mime: entry.isBlockDevice() ? 'inode/blockdevice' : 'inode/chardevice'};
}

export interface Inspector {
  readonly engine: FileType;
  /** The sync call is several times as fast, and an engine with a plug-in has none. */
  readonly canBeSync: boolean;
  readonly isRecursive: boolean;
}

async function* inspectPath(start: string, {engine, canBeSync, isRecursive}: Inspector): AsyncGenerator<Subject> {
  const pending: {path: string; entry?: Dirent}[] = [{path: start}];
  for (let next = pending.pop(); next; next = pending.pop()) {
    const {path, entry} = next;
    try {
      const stats = entry ?? statSync(path);
      if (stats.isFile()) {
        const type = canBeSync ? engine.fromFileSync(path) : await engine.fromFile(path);
        yield !type && statSync(path).size === 0 ? {label: path, special: EMPTY} : {label: path, name: path, type};
      } else if (stats.isDirectory() && isRecursive) {
        const prefix = path.endsWith(sep) ? path : path + sep;
        // Backwards, so that they come off the stack in order.
        const children = readdirSync(path, {withFileTypes: true}).sort((a, b) => (a.name < b.name ? 1 : -1));
        for (const child of children) pending.push({path: prefix + child.name, entry: child});
      } else {
        yield {label: path, special: specialOf(stats)};
      }
    } catch (error) {
      yield {label: path, error: error as Error};
    }
  }
}

async function inspectUrl(address: string, engine: FileType): Promise<Subject> {
  if (!URL.canParse(address)) return {label: 'URL', error: new Error('Not a valid URL')};
  const {origin, pathname} = new URL(address);
  // Without the user, the password and the query, which may be credentials.
  const label = origin + pathname;
  const {detectUrl} = await import('@filepeek/download');
  return detectUrl(address, {fileType: engine}).then(
    type => ({label, name: pathname, type}),
    error => ({label, error}),
  );
}

async function inspectInput(engine: FileType): Promise<Subject> {
  return engine.fromStream(process.stdin).then(
    type => ({label: '-', type}),
    error => ({label: '-', error}),
  );
}

export async function inspect(
  operand: string,
  inspector: Inspector,
): Promise<Iterable<Subject> | AsyncIterable<Subject>> {
  if (operand === '-') return [await inspectInput(inspector.engine)];
  return /^https?:\/\//i.test(operand)
    ? [await inspectUrl(operand, inspector.engine)]
    : inspectPath(operand, inspector);
}
