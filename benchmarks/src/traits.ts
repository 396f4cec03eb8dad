import {join} from 'node:path';
import {fileType} from 'filepeek';
import {encrypted, height, needsPassword, width} from 'filepeek/traits';
import {imageMeta} from 'image-meta';
import {imageSize} from 'image-size';
import {packageFolder} from './child.js';
import {type InputFile, loadFiles} from './files.js';
import {compare, eachAsync, eachSync} from './measure.js';
import type {Row, Section} from './report.js';

const sizes = fileType.append(width, height);
const passwords = fileType.append(needsPassword);

function succeeds(read: () => unknown): boolean {
  try {
    return !!read();
  } catch {
    return false;
  }
}

const SIZE_PEERS = {'image-size': imageSize, 'image-meta': imageMeta};

/** Each of these has a row of its own. The first rows have the other formats: photos and the web's raster images. */
const FORMATS_APART = {
  SVG: ['svg'],
  'ICO and CUR': ['ico', 'cur'],
  ICNS: ['icns'],
  'JPEG 2000': ['jp2', 'jpx', 'jph', 'j2c'],
  TGA: ['tga'],
  Netpbm: ['pbm', 'pgm', 'ppm', 'pam', 'pfm'],
  'DDS and KTX': ['dds', 'ktx', 'ktx2'],
};

/** Detection is part of our time, since the peers detect too. No row if no file can be read by both. */
async function sizeRow(work: string, files: readonly Buffer[], peer: keyof typeof SIZE_PEERS): Promise<Row[]> {
  const read = SIZE_PEERS[peer];
  const images = files.filter(bytes => sizes.fromBufferSync(bytes)?.traits.width && succeeds(() => read(bytes).width));
  if (images.length === 0) return [];
  const {ours, theirs} = await compare(
    {ours: eachSync(images, sizes.fromBufferSync), theirs: eachSync(images, read)},
    images.length,
  );
  return [{work, files: images.length, 'µs a file': ours, peer, '× the peer': theirs / ours}];
}

async function sizeRows(files: readonly Buffer[]): Promise<Row[]> {
  const isOneOf = (ids: string[], bytes: Buffer): boolean => ids.includes(fileType.fromBufferSync(bytes)?.id ?? '');
  const common = files.filter(bytes => !isOneOf(Object.values(FORMATS_APART).flat(), bytes));
  const rows = [
    ...(await sizeRow('width and height', common, 'image-size')),
    ...(await sizeRow('width and height', common, 'image-meta')),
  ];
  for (const [name, ids] of Object.entries(FORMATS_APART)) {
    const ofFormat = files.filter(bytes => isOneOf(ids, bytes));
    rows.push(...(await sizeRow(`width and height of ${name}`, ofFormat, 'image-size')));
  }
  return rows;
}

/** Its build for Node 20 replaces `Array.prototype.push` with a slow polyfill, which would spoil both sides' timings. */
async function loadPdfJs(): Promise<typeof import('pdfjs-dist')> {
  const {push} = Array.prototype;
  const pdfJs = await import('pdfjs-dist/legacy/build/pdf.mjs');
  // The worker's code is loaded with the first document.
  await pdfJs.getDocument({data: new Uint8Array(1), verbosity: 0}).promise.catch(() => {});
  Array.prototype.push = push;
  return pdfJs;
}

/** pdf.js tells by opening the document. It takes over the bytes that it is given, so it gets a copy. */
async function openWith({getDocument}: typeof import('pdfjs-dist'), bytes: Buffer): Promise<void> {
  const task = getDocument({data: new Uint8Array(bytes), verbosity: 0, isEvalSupported: false});
  await task.promise.catch(() => {});
  await task.destroy();
}

async function passwordRow(work: string, pdfs: readonly Buffer[]): Promise<Row> {
  const pdfJs = await loadPdfJs();
  const {ours, theirs} = await compare(
    {ours: eachSync(pdfs, passwords.fromBufferSync), theirs: eachAsync(pdfs, bytes => openWith(pdfJs, bytes))},
    pdfs.length,
  );
  return {work, files: pdfs.length, 'µs a file': ours, peer: 'pdf.js', '× the peer': theirs / ours};
}

export async function benchmarkTraits(given: readonly InputFile[]): Promise<Section> {
  const ownPdfs = loadFiles(join(packageFolder, '../packages/traits/test/pdf/samples'));
  const files = [...given, ...ownPdfs].map(({bytes}) => bytes);
  const pdfs = files.filter(bytes => fileType.fromBufferSync(bytes)?.ext === 'pdf');
  const encryption = fileType.append(encrypted);
  const where = (isEncrypted: boolean): Buffer[] =>
    pdfs.filter(bytes => encryption.fromBufferSync(bytes)?.traits.encrypted === isEncrypted);
  const rows = [
    ...(await sizeRows(files)),
    await passwordRow('needsPassword, PDFs that are not encrypted', where(false)),
    await passwordRow('needsPassword, encrypted PDFs', where(true)),
  ];
  return {title: 'Traits', rows};
}
