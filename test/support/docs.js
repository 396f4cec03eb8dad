// The docs' pages, and the TypeScript examples in them.
import {mkdirSync, readdirSync, readFileSync, writeFileSync} from 'node:fs';
import {join} from 'node:path';
import {root, sample} from './samples.js';

// The names that stand for the reader's own files, and the sample behind each.
const READERS_FILES = {
  'photo.jpg': 'jpg_baseline.jpg',
  'photo.png': 'png_rgb.png',
  'picture.gif': 'gif_still.gif',
  'drawing.svg': 'svg_draw.svg',
  'report.pdf': 'pdf_writer.pdf',
  'report.doc': 'doc_writer.doc',
  'report.docx': 'docx_writer.docx',
  'budget.xls': 'xls_calc.xls',
  'setup.exe': 'exe_console.exe',
  'library.jar': 'jar_jdk.jar',
};

export const pages = [
  ...readdirSync(root).filter(name => name.endsWith('.md')),
  ...readdirSync(join(root, 'docs'))
    .filter(name => name.endsWith('.md'))
    .map(name => `docs/${name}`),
  ...readdirSync(join(root, 'packages')).map(name => `packages/${name}/README.md`),
].map(page => ({page, text: readFileSync(join(root, page), 'utf8')}));

export const snippets = pages.flatMap(({page, text}) =>
  [...text.matchAll(/^```ts\n(.*?)^```/gms)].map(([, code], index) => ({
    name: `${page.replace(/\W/g, '-')}-${index}`,
    page,
    code,
  })),
);

/** What an example's `//=>` comments say that it prints. */
export const statedOutput = code => [...code.matchAll(/\/\/=> (.*\n)/g)].map(match => match[1]).join('');

export function writeReadersFiles(folder) {
  mkdirSync(folder, {recursive: true});
  for (const [name, source] of Object.entries(READERS_FILES)) writeFileSync(join(folder, name), sample(source).bytes);
}
