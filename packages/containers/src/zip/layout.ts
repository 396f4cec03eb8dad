// Where the fields are in a zip's records (APPNOTE 6.3.10, section 4.3). All numbers are little-endian.

export interface HeaderLayout {
  readonly signature: string;
  readonly flags: number;
  readonly method: number;
  readonly compressedSize: number;
  readonly size: number;
  readonly nameLength: number;
  readonly extraLength: number;
  /** The name is the first field of variable length, so this is also the length of the fixed part. */
  readonly name: number;
}

/** 4.3.7: in front of each entry's data. */
export const LOCAL: HeaderLayout = {
  signature: 'PK\x03\x04',
  flags: 6,
  method: 8,
  compressedSize: 18,
  size: 22,
  nameLength: 26,
  extraLength: 28,
  name: 30,
};

/** 4.3.12: in the central directory. */
export const CENTRAL: HeaderLayout = {
  signature: 'PK\x01\x02',
  flags: 8,
  method: 10,
  compressedSize: 20,
  size: 24,
  nameLength: 28,
  extraLength: 30,
  name: 46,
};

export const CENTRAL_ONLY = {commentLength: 32, localHeaderOffset: 42} as const;

/** 4.4.4 */
export const FLAG = {encrypted: 1, hasDescriptor: 8} as const;

/** 4.4.5 */
export const METHOD = {stored: 0, deflated: 8} as const;

/** 4.5.3: a size or an offset equal to `placeholder` has its real value in this extra field. */
export const ZIP64_EXTRA = {id: 1, placeholder: 0xffffffff} as const;

/** 4.6.9: a name that some programs take instead of the header's. */
export const UNICODE_PATH_EXTRA = {id: 0x7075, name: 5} as const;

/** 4.3.16 */
export const END = {signature: 'PK\x05\x06', count: 10, directorySize: 12, directoryOffset: 16, length: 22} as const;

/** 4.3.15 */
export const ZIP64_LOCATOR = {signature: 'PK\x06\x07', recordOffset: 8, length: 20} as const;

/** 4.3.14 */
export const ZIP64_END = {
  signature: 'PK\x06\x06',
  count: 32,
  directorySize: 40,
  directoryOffset: 48,
  length: 56,
} as const;

/** 4.3.13 */
export const DIGITAL_SIGNATURE = 'PK\x05\x05';

/** Every signature starts with these two. */
export const LETTER_P = 0x50;
export const LETTER_K = 0x4b;
