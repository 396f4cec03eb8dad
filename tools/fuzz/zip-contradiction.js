// Reads a zip without the library, to tell whether a stream may give another answer (docs/api.md, "Sources").

const ZIP64 = 0xffffffff;

/** Where the directory starts, by the last end record that agrees with its own place. */
function directoryOf(data) {
  for (let at = data.length - 22; at >= 0; at--) {
    if (data.readUInt32LE(at) !== 0x06054b50) continue;
    const start = data.readUInt32LE(at + 16);
    if (start + data.readUInt32LE(at + 12) === at) return start;
    if (at < 76 || data.readUInt32LE(at - 20) !== 0x07064b50) continue;
    const record = Number(data.readBigUInt64LE(at - 12));
    if (record + 56 <= at && data.readUInt32LE(record) === 0x06064b50) return Number(data.readBigUInt64LE(record + 48));
  }
  return undefined;
}

/** The fields that both kinds of header have. In a central one they lie two bytes later. */
function headerAt(data, at, isCentral) {
  const fields = at + (isCentral ? 2 : 0);
  const nameAt = at + (isCentral ? 46 : 30);
  const extraAt = nameAt + data.readUInt16LE(fields + 26);
  const end = extraAt + data.readUInt16LE(fields + 28);
  const values = [
    data.readUInt32LE(fields + 22),
    data.readUInt32LE(fields + 18),
    isCentral && data.readUInt32LE(at + 42),
  ];
  let next = extraAt;
  while (values.includes(ZIP64) && next < end && data.readUInt16LE(next) !== 1) next += 4 + data.readUInt16LE(next + 2);
  let count = 0;
  const [, size, offset] = values.map(value =>
    value === ZIP64 && next < end ? Number(data.readBigUInt64LE(next + 4 + 8 * count++)) : value,
  );
  const flags = data.readUInt16LE(fields + 6);
  const identity = [data.toString('latin1', nameAt, extraAt), flags & 9, data.readUInt16LE(fields + 8)].join();
  return {
    identity,
    size,
    offset,
    hasDescriptor: (flags & 8) > 0,
    end: end + (isCentral ? data.readUInt16LE(at + 32) : 0),
  };
}

function listsDiffer(data, directory) {
  const nextHeader = from => {
    const found = data.indexOf('PK\x03\x04', from);
    return found < 0 || found > directory ? directory : found;
  };
  let position = nextHeader(0);
  for (let at = directory; data.readUInt32LE(at) === 0x02014b50; ) {
    const central = headerAt(data, at, true);
    if (central.offset !== position || data.readUInt32LE(position) !== 0x04034b50) return true;
    const local = headerAt(data, position, false);
    if (local.identity !== central.identity || (!local.hasDescriptor && local.size !== central.size)) return true;
    const end = local.end + central.size;
    position = nextHeader(end);
    // Only a descriptor lies between two entries.
    if (end > directory || (position < directory && position - end > (local.hasDescriptor ? 24 : 0))) return true;
    // A signing block may follow the last descriptor, so its size is found from its start, with or without a signature.
    const places = position < directory ? [position - 8, position - 16] : [end + 4, end + 8];
    const stated = places.map(place => place >= end && data.readUInt32LE(place));
    if (local.hasDescriptor && position - end >= 12 && !stated.includes(central.size)) return true;
    at = central.end;
  }
  return position !== directory;
}

/** Whether there is a directory, and the local headers state other entries, or another order, method or size. */
export function contradictsItsDirectory(data) {
  const directory = directoryOf(data);
  try {
    return directory !== undefined && listsDiffer(data, directory);
  } catch (error) {
    // A header or an offset reaches beyond the file.
    if (error instanceof RangeError) return true;
    throw error;
  }
}
