import {fileType, plainText} from 'filepeek';
import {compare, eachSync} from './measure.js';
import type {Row, Section} from './report.js';

const LENGTH = 32 * 1024;

const WORDS = 'the quick brown fox jumps over a lazy dog, and then it runs home to sleep'.split(' ');
const word = (index: number): string => WORDS[(index * 7) % WORDS.length] as string;

function repeat(line: (index: number) => string, separator: string): string {
  const lines: string[] = [];
  for (let length = 0; length < LENGTH - 200; length += (lines.at(-1) as string).length + separator.length)
    lines.push(line(lines.length));
  return lines.join(separator);
}

const record = (id: number): object => ({
  id,
  name: `${word(id)} ${id}`,
  price: id / 4,
  tags: [word(id + 1), word(id + 2)],
  sold: id % 2 === 0,
});

const TEXTS = {
  json: `[${repeat(id => JSON.stringify(record(id)), ',\n')}]`,
  csv: `id,name,price,city\n${repeat(id => `${id},"${word(id)} ${id}",${id / 4},City ${id % 9}`, '\n')}`,
  txt: repeat(line => `${Array.from({length: 9 + (line % 5)}, (_, index) => word(line * 3 + index)).join(' ')}.`, '\n'),
};

export async function benchmarkPlainText(): Promise<Section> {
  const engine = fileType.append(plainText);
  const json = Buffer.from(TEXTS.json).toString();
  const rows: Row[] = [];
  for (const [id, text] of Object.entries(TEXTS)) {
    const bytes = Buffer.from(text);
    if (engine.fromBufferSync(bytes)?.id !== id) throw new Error(`The text for ${id} is not detected as that`);
    const {ours, parse} = await compare(
      {ours: eachSync([bytes], engine.fromBufferSync), parse: eachSync([json], JSON.parse)},
      1,
    );
    rows.push({'32 KiB of': id, µs: ours, 'time ÷ JSON.parse': ours / parse});
  }
  return {title: 'Plain text', rows};
}
