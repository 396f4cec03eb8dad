import {bytes, le16, le32, padded, utf16le, zeros} from './bytes.js';

const FREE = 0xffffffff;
const END_OF_CHAIN = 0xfffffffe;

function listEntries(tree, entries) {
  let first = FREE;
  let previous;
  for (const [name, children] of Object.entries(tree)) {
    const entry = {name, type: children ? 1 : 2, right: FREE, child: FREE};
    const id = entries.push(entry) - 1;
    if (previous) previous.right = id;
    else first = id;
    previous = entry;
    if (children) entry.child = listEntries(children, entries);
  }
  return first;
}

/**
 * A compound file with empty streams, after [MS-CFB]. The tree is `{stream: null, storage: {...}}`.
 * `content`, of up to 64 bytes, is that of the first stream.
 * It is laid out as FAT, DIFAT, `payload` bytes of unused sectors, then the directory with `gap` sectors after each of its own.
 */
export function buildCfb(
  tree,
  {sectorSize = 512, clsid = zeros(16), content, payload = content ? 1 : 0, gap = 0} = {},
) {
  const entries = [{name: 'Root Entry', type: 5, right: FREE}];
  entries[0].child = listEntries(tree, entries);
  const perSector = sectorSize / 4;
  const step = gap + 1;
  const directoryCount = Math.ceil((entries.length * 128) / sectorSize) * step;
  const payloadCount = Math.ceil(payload / sectorSize);
  const fatCount = Math.ceil(((payloadCount + directoryCount) * 1.02 + 1) / perSector);
  const difatCount = Math.ceil(Math.max(0, fatCount - 109) / (perSector - 1));
  const directoryStart = fatCount + difatCount + payloadCount;
  const file = Buffer.alloc((1 + directoryStart + directoryCount) * sectorSize);
  const at = sector => (sector + 1) * sectorSize;
  file.fill(255, 76, 512).fill(255, at(0), at(fatCount + difatCount));

  const isVersion4 = sectorSize === 4096;
  bytes(
    '\xd0\xcf\x11\xe0\xa1\xb1\x1a\xe1',
    zeros(16),
    le16(0x3e, isVersion4 ? 4 : 3, 0xfffe, Math.log2(sectorSize), 6, 0, 0, 0),
    le32(
      isVersion4 ? directoryCount : 0,
      fatCount,
      directoryStart,
      0,
      4096,
      END_OF_CHAIN,
      0,
      difatCount ? fatCount : END_OF_CHAIN,
      difatCount,
    ),
  ).copy(file);
  const setFat = (sector, value) => file.writeUInt32LE(value, at(0) + sector * 4);
  for (let i = 0; i < fatCount; i++) {
    const slot =
      i < 109 ? 76 + i * 4 : at(fatCount + Math.floor((i - 109) / (perSector - 1))) + ((i - 109) % (perSector - 1)) * 4;
    file.writeUInt32LE(i, slot);
    setFat(i, 0xfffffffd);
  }
  for (let i = 0; i < difatCount; i++) {
    file.writeUInt32LE(i + 1 < difatCount ? fatCount + i + 1 : END_OF_CHAIN, at(fatCount + i + 1) - 4);
    setFat(fatCount + i, 0xfffffffc);
  }
  for (let i = 0; i < directoryCount; i += step)
    setFat(directoryStart + i, i + step < directoryCount ? directoryStart + i + step : END_OF_CHAIN);
  for (const [id, {name, type, right, child}] of entries.entries()) {
    const links = le32(FREE, right, child);
    bytes(
      padded(utf16le(name), 64),
      le16(name.length * 2 + 2),
      [type, 1],
      links,
      id === 0 ? clsid : zeros(16),
      zeros(20),
      le32(END_OF_CHAIN),
    ).copy(file, at(directoryStart + Math.floor((id * 128) / sectorSize) * gap) + id * 128);
  }
  if (content) {
    const miniStream = fatCount + difatCount;
    setFat(miniStream, END_OF_CHAIN);
    bytes(content).copy(file, at(miniStream));
    le32(miniStream, 64).copy(file, at(directoryStart) + 116);
    le32(0, content.length).copy(file, at(directoryStart) + 128 + 116);
  }
  return file;
}

export const streams = (...names) => Object.fromEntries(names.map(name => [name, null]));
