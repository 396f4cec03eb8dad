import {type Dirent, fstatSync, readdirSync, realpathSync, type Stats, statSync} from 'node:fs';
import {sep} from 'node:path';
import type {DetectOptions, FileType, FileTypeResult} from '@filepeek/core';
import {type OpenedSource, sources} from '@filepeek/core/internal';
import {readEncoding} from './encoding.js';
import type {Exclusion} from './exclude.js';
import type {Options} from './options.js';
import {openUnsized} from './unsized.js';

/** Anything but a file with content, with the MIME types that file(1) uses. */
export interface Special {
  readonly name: string;
  readonly mime: string;
}

export interface Subject {
  /** As it is printed. */
  readonly label: string;
  /** The name whose extension is checked. */
  readonly name?: string;
  readonly type?: FileTypeResult | undefined;
  /** Only if it was asked for. */
  readonly encoding?: string;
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
  readonly options: Options;
  readonly isExcluded: Exclusion;
}

const timeLimit = ({timeout}: Options): DetectOptions => ({signal: timeout ? AbortSignal.timeout(timeout) : undefined});

type Content = Pick<Subject, 'type' | 'encoding'> & {readonly isEmpty?: boolean};

/** Reads all that is asked for from one source, since a pipe or a URL cannot be read twice, and then releases it. */
async function contentOf(source: OpenedSource, {engine, options}: Inspector, limit: DetectOptions): Promise<Content> {
  try {
    const type = await source.detect(engine, limit);
    const isEmpty = !type && (await source.peek(0, 1, limit)).length === 0;
    if (!options['mime-encoding']) return {type, isEmpty};
    const guessed = options.charsets && type?.charset !== 'utf-8' ? type?.charset : undefined;
    return {type, isEmpty, encoding: guessed ?? (await source.read(readEncoding, limit))};
  } finally {
    await source.release();
  }
}

async function inspectUnsized(path: string, stats: Stats, inspector: Inspector): Promise<Subject> {
  const content = await contentOf(openUnsized(path, stats.isFIFO()), inspector, timeLimit(inspector.options));
  if (content.isEmpty) return {label: path, special: stats.isFIFO() ? specialOf(stats) : EMPTY};
  return {label: path, name: path, ...content};
}

async function inspectFile(path: string, inspector: Inspector): Promise<Subject> {
  const {engine, options} = inspector;
  // The sync call is several times as fast. It cannot run plug-ins, and gives only the type.
  const content =
    options.detector || options['mime-encoding']
      ? await contentOf(await sources.open(path), inspector, {})
      : {type: engine.fromFileSync(path)};
  const stats = content.type ? undefined : statSync(path);
  return stats?.size === 0 ? inspectUnsized(path, stats, inspector) : {label: path, name: path, ...content};
}

async function* inspectPath(start: string, inspector: Inspector): AsyncGenerator<Subject> {
  const {recursive, dereference} = inspector.options;
  const pending: {path: string; entry?: Dirent}[] = [{path: start}];
  const visited = new Set<string>();
  /** Symbolic links can form a cycle. */
  const isNew = (path: string): boolean => !dereference || visited.size < visited.add(realpathSync(path)).size;
  for (let next = pending.pop(); next; next = pending.pop()) {
    const {path, entry} = next;
    const isExcluded = (isDirectory: boolean): boolean => inspector.isExcluded(path, start, isDirectory);
    // Before `statSync`, so that an excluded link may be broken.
    if (isExcluded(false)) continue;
    try {
      const stats = entry && !(dereference && entry.isSymbolicLink()) ? entry : statSync(path);
      if (stats.isDirectory() && isExcluded(true)) continue;
      if (stats.isFile()) {
        yield await inspectFile(path, inspector);
      } else if (stats.isFIFO() && !entry) {
        yield await inspectUnsized(path, stats as Stats, inspector);
      } else if (stats.isDirectory() && recursive && isNew(path)) {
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

async function inspectUrl(address: string, inspector: Inspector): Promise<Subject> {
  if (!URL.canParse(address)) return {label: 'URL', error: new Error('Not a valid URL')};
  const {origin, pathname} = new URL(address);
  // Without the user, the password and the query, which may be credentials.
  const label = origin + pathname;
  const {withUrl} = await import('@filepeek/download/internal');
  const options = {fileType: inspector.engine, timeout: inspector.options.timeout};
  return withUrl(address, options, (source, signal) => contentOf(source, inspector, {signal})).then(
    content => ({label, name: pathname, ...content}),
    error => ({label, error}),
  );
}

async function inspectInput(label: string, inspector: Inspector): Promise<Subject> {
  return contentOf(sources.openStream(process.stdin), inspector, timeLimit(inspector.options)).then(
    content => ({label, ...content}),
    error => ({label, error}),
  );
}

export async function inspect(
  operand: string,
  inspector: Inspector,
): Promise<Iterable<Subject> | AsyncIterable<Subject>> {
  // Standard input may be a socket, which cannot be opened by name.
  if (operand === '-' || (operand === '/dev/stdin' && !fstatSync(0).isFile()))
    return [await inspectInput(operand, inspector)];
  return /^https?:\/\//i.test(operand) ? [await inspectUrl(operand, inspector)] : inspectPath(operand, inspector);
}
