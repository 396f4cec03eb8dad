// Splits a PDF into its parts, rearranges them, and joins them with right or wrong offsets.
import {readFileSync} from 'node:fs';
import {pick, rearranged} from './rearrange.js';

const SAMPLES = new URL('../../../packages/traits/test/pdf/samples/', import.meta.url);
const sample = name => readFileSync(new URL(`${name}.pdf`, SAMPLES), 'latin1');

const LOCKED = ['locked-r3', 'locked-r2', 'locked-r4-aes', 'locked-r3-linearized', 'locked-r4-xref-stream'].map(sample);
const OTHERS = ['open-r3', 'open-r4-xref-stream', 'plain-linearized', 'plain-xref-stream'].map(sample);

const partsOf = text => text.split(/(?<=\n)(?=\d+ 0 obj|xref\n|trailer|startxref)/);
const escaped = name => name.replace(/(?<=\/.)./, letter => `#${letter.charCodeAt(0).toString(16)}`);
const keyIn = (part, random) =>
  pick(part.match(/\/(?:Encrypt|O|U|P|ID|Root|Size|Prev|Type)\b/g) ?? ['/Encrypt'], random);

const RENAMES = [
  (part, key) => part.replace(key, escaped),
  (part, key) => part.replace(key, '/Other'),
  (part, key) => part.replace(key, `${key} null ${key}`),
  (part, key) => part.replace(key, `/Odd ${key}`),
  (part, key) => part.replace(/>>(?=\s*(?:endobj)?\s*$)/, `${key} null >>`),
  part => part.replace(/^/gm, '%'),
  part => part.replace(/\d+/, number => Number(number) + 1),
];

const CHANGES = {
  empty: part => part.replace(/<<[\s\S]*>>/, '<< >>'),
  rename: (part, random) => pick(RENAMES, random)(part, keyIn(part, random)),
  nest(outer, inner) {
    const data = inner.join('');
    return `${outer}90 0 obj\n<< /Length ${data.length} >>\nstream\n${data}\nendstream\nendobj\n`;
  },
};

const CATALOG = '91 0 obj\n<< /Type /Catalog /Pages 92 0 R >>\nendobj\n';
const PAGES = '92 0 obj\n<< /Type /Pages /Kids [] /Count 0 >>\nendobj\n';

/** Appends a catalog and a section that names no encryption. */
function withPlainUpdate(text, random) {
  const offsets = [text.length, text.length + CATALOG.length];
  const previous = pick(['', `/Prev ${/(\d+)\s+%%EOF\s*$/.exec(text)?.[1] ?? 9}`], random);
  const trailer = `/Size 94 /Root 91 0 R ${previous}`;
  const lines = offsets.map(offset => `${String(offset).padStart(10, '0')} 00000 n \n`).join('');
  const rows = offsets.map(offset => String.fromCharCode(1, offset >> 8, offset & 255)).join('');
  const table = `xref\n91 2\n${lines}trailer\n<< ${trailer} >>\n`;
  const stream = `93 0 obj\n<< /Type /XRef /W [1 2 0] /Index [91 2] /Length 6 ${trailer} >>\nstream\n${rows}\nendstream\nendobj\n`;
  const update = `${pick([table, stream], random)}startxref\n${offsets[1] + PAGES.length}\n%%EOF\n`;
  const words = update.split(/(?<=[ \n])/);
  const changed = random() < 0.2 ? words : rearranged(words, random, {rename: word => `%${word}`}).parts;
  return text + CATALOG + PAGES + changed.join('');
}

function withRightStart(text, random) {
  const starts = [...text.matchAll(/^xref\n|^\d+ 0 obj\n<< \/Type \/XRef/gm)].map(({index}) => index);
  return `${text}startxref\n${pick(starts, random) ?? 0}\n%%EOF\n`;
}

const ENDINGS = [
  text => text,
  withRightStart,
  withPlainUpdate,
  withPlainUpdate,
  (text, random) => text + pick(OTHERS, random),
  (text, random) => pick(OTHERS, random) + text,
  text => `junk\n${text}`,
];

export function rearrangedPdf(random) {
  const locked = pick(LOCKED, random);
  const other = pick(OTHERS, random);
  const [base, donor] = random() < 0.75 ? [locked, other] : [other, locked];
  const [header, ...body] = partsOf(base);
  const {parts, steps} =
    random() < 0.3
      ? {parts: body, steps: []}
      : rearranged(body, random, {...CHANGES, donors: partsOf(donor).slice(-5)});
  return {bytes: Buffer.from(pick(ENDINGS, random)(header + parts.join(''), random), 'latin1'), steps};
}
