import {hasBinaryHeader} from '@filepeek/containers/header';
import {zip, zipStartsWith} from '@filepeek/containers/zip';
import {defineFormat} from '@filepeek/core';

const HDF5_SIGNATURE = '\x89HDF\r\n\x1a\n';

/** The signature may follow a user block of 512 bytes, or twice or four times that. */
export const hdf5 = defineFormat({
  ext: 'h5',
  mime: 'application/x-hdf5',
  name: 'HDF5 data',
  kind: 'data',
  aliases: ['hdf5', 'he5', 'hdf', 'nc', 'nc4'],
  magic: HDF5_SIGNATURE,
  fallback: head => head.has(512, HDF5_SIGNATURE) || head.has(1024, HDF5_SIGNATURE) || head.has(2048, HDF5_SIGNATURE),
});

export const hdf4 = defineFormat({
  ext: 'hdf',
  mime: 'application/x-hdf',
  name: 'HDF4 data',
  kind: 'data',
  aliases: ['h4', 'hdf4'],
  magic: '\x0e\x03\x13\x01',
});

/** Behind the count of records, the list of dimensions is tagged 10, or absent. NetCDF-4 files are HDF5. */
export const netcdf = defineFormat({
  ext: 'nc',
  mime: 'application/x-netcdf',
  name: 'NetCDF data',
  kind: 'data',
  aliases: ['cdf', 'application/netcdf'],
  magic: ['CDF\x01', 'CDF\x02', 'CDF\x05'],
  check: head => [0, 10].includes(head.u32(head.u8(3) === 5 ? 12 : 8)),
});

export const npy = defineFormat({
  ext: 'npy',
  mime: 'application/x-npy',
  name: 'NumPy array',
  kind: 'data',
  magic: '\x93NUMPY',
});

export const npz = defineFormat({
  ext: 'npz',
  mime: 'application/x-npz',
  name: 'NumPy archive',
  kind: 'data',
  parent: zip,
  check: zipStartsWith('*.npy'),
});

export const mat = defineFormat({
  ext: 'mat',
  mime: 'application/x-matlab-data',
  name: 'MATLAB data',
  kind: 'data',
  magic: 'MATLAB ',
  check: head => /^(?:\0[\x01\x02]IM|[\x01\x02]\0MI)/.test(head.text(124, 4)),
});

export const gguf = defineFormat({
  ext: 'gguf',
  mime: 'application/x-gguf',
  name: 'GGUF model',
  kind: 'data',
  magic: 'GGUF',
  check: head => [1, 2, 3].includes(head.u8(4) + head.u8(7)) && head.u16(5) === 0,
});

/** The length of a JSON header, which the format caps at 100 MB, then that header. */
export const safetensors = defineFormat({
  ext: 'safetensors',
  mime: 'application/x-safetensors',
  name: 'Safetensors model',
  kind: 'data',
  magic: {offset: 4, bytes: '\0\0\0\0{'},
  check: head =>
    head.u32(0, true) <= 1e8 &&
    /"(?:data_offsets|__metadata__)"/.test(head.text(8, head.length - 8)) &&
    hasBinaryHeader(head),
});

/** Version 4 has no signature: a decimal type code, two dimensions, a flag for complex numbers, then a name. */
export const mat4 = defineFormat({
  id: 'mat4',
  ext: 'mat',
  mime: 'application/x-matlab-data',
  name: 'MATLAB 4 data',
  kind: 'data',
  weak: true,
  magic: {offset: 13, bytes: '\0\0'},
  check(head) {
    const littleEndian = head.u8(19) === 0;
    const type = head.u32(0, littleEndian);
    const nameLength = head.u32(16, littleEndian);
    const isSound =
      (littleEndian ? /^[1-5]?[0-2]$/ : /^10[0-5][0-2]$/).test(`${type}`) && head.u32(12, littleEndian) <= 1;
    return (
      isSound && nameLength <= 64 && head.u32(4, littleEndian) > 0 && /^[a-z]\w*\0$/i.test(head.text(20, nameLength))
    );
  },
});
