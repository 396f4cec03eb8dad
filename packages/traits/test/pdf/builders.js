import {createHash} from 'node:crypto';
import {deflateSync} from 'node:zlib';

export const latin1 = text => Buffer.from(text, 'latin1');
export const HEADER = '%PDF-1.7\n';
export const CATALOG = '<</Type/Catalog>>';

const PADDING = Buffer.from('28bf4e5e4e758a4164004e56fffa01082e2e00b6d0683e802f0ca9fe6453697a', 'hex');
const md5 = (...parts) => createHash('md5').update(Buffer.concat(parts)).digest();
const padded = password => Buffer.concat([latin1(password), PADDING], 32);

function rc4(key, data) {
  const state = Array.from({length: 256}, (_, i) => i);
  let j = 0;
  const swap = (i, extra) => {
    j = (j + state[i] + extra) % 256;
    [state[i], state[j]] = [state[j], state[i]];
    return state[(state[i] + state[j]) % 256];
  };
  for (let i = 0; i < 256; i++) swap(i, key[i % key.length]);
  j = 0;
  return data.map((byte, i) => byte ^ swap(i + 1, 0));
}

function encrypt(seed, stretched, keyLength, data) {
  let hash = seed;
  let result = data;
  for (let i = 0; i < 50; i++) hash = md5(hash.subarray(0, stretched));
  for (let i = 0; i < 20; i++)
    result = rc4(
      hash.subarray(0, keyLength).map(byte => byte ^ i),
      result,
    );
  return result;
}

/** /O and /U of revision 3 or 4, with /P -4, for what no tool writes. */
export function passwordEntries({user = '', owner = 'owner', id = '', keyLength = 16} = {}) {
  const O = encrypt(md5(padded(owner)), 16, keyLength, padded(user));
  const seed = md5(padded(user), O, Buffer.from('fcffffff', 'hex'), latin1(id));
  return {O, U: Buffer.concat([encrypt(seed, keyLength, keyLength, md5(PADDING, latin1(id)))], 32)};
}

export const hex = bytes => `<${bytes.toString('hex')}>`;

/** `entries` replace the usual ones of the same names. */
export function handler(entries = '', options = {}, write = hex) {
  const {O, U} = passwordEntries(options);
  const usual = {Filter: '/Standard', V: 2, R: 3, Length: 128, P: -4, O: write(O), U: write(U)};
  const kept = Object.entries(usual).filter(([key]) => !entries.split('<<')[0].includes(`/${key} `));
  return `<<${kept.map(([key, value]) => `/${key} ${value}`).join('')}${entries}>>`;
}

function withObjects(before, objects) {
  let text = before;
  const offsets = Object.entries(objects).map(([number, value]) => {
    const offset = text.length;
    text += `${number} 0 obj\n${value}\nendobj\n`;
    return [number, offset];
  });
  return {text, offsets};
}

/** Appends objects and a table, with a subsection for each run of numbers. */
export function withTable(before, objects, trailer, lineEnd = () => ' \n') {
  const {text, offsets} = withObjects(before, objects);
  const lines = offsets.map(([number, offset], i) => {
    let count = 0;
    if (!(number - 1 in objects)) while (Number(number) + count in objects) count++;
    return `${count ? `${number} ${count}\n` : ''}${String(offset).padStart(10, '0')} 00000 n${lineEnd(i)}`;
  });
  return `${text}xref\n${lines.join('')}trailer\n<</Size 1000/Root 1 0 R${trailer}>>\nstartxref\n${text.length}\n%%EOF\n`;
}

function predict(filter, left, up, corner) {
  const distance = value => Math.abs(left + up - corner - value);
  const paeth = [left, up, corner].sort((a, b) => distance(a) - distance(b))[0];
  return [0, left, up, (left + up) >> 1, paeth][filter];
}

/** Appends objects and a cross-reference stream, whose rows take the PNG filters in turn. */
export function withStream(before, objects, trailer, predictor = 15) {
  const {text, offsets} = withObjects(before, objects);
  const rows = offsets.map(([, offset]) => [1, offset >> 16, (offset >> 8) & 255, offset & 255]);
  const data = rows.flatMap((row, y) => {
    const filter = predictor === 2 ? 1 : y % 5;
    const above = rows[y - 1] ?? [0, 0, 0, 0];
    const stored = row.map((byte, x) => byte - predict(filter, row[x - 1] ?? 0, above[x], above[x - 1] ?? 0));
    return predictor === 2 ? stored : [filter, ...stored];
  });
  const packed = deflateSync(Buffer.from(data)).toString('latin1');
  const layout = `/W[1 3 0]/Index[${offsets.map(([number]) => `${number} 1`).join(' ')}]/Length ${packed.length}`;
  const filter = `/Filter[/FlateDecode]/DecodeParms[<</Predictor ${predictor}/Columns 4>>]`;
  const stream = `<</Type/XRef/Size 1000/Root 1 0 R${layout}${filter}${trailer}>>stream\r\n${packed}\nendstream`;
  return `${text}999 0 obj${stream}\nendobj\nstartxref\n${text.length}\n%%EOF\n`;
}

export const startOf = text => Number(/(\d+)\s+%%EOF\s*$/.exec(text)[1]);
