import {defineFormat, type View} from '@filepeek/core';

// All are weak, and so tried after the disk images, which may hold any of these from their first byte on.

const isPowerOfTwo = (value: number): boolean => value > 0 && (value & (value - 1)) === 0;

export const ntfs = defineFormat({
  id: 'ntfs',
  ext: 'img',
  mime: 'application/x-ntfs',
  name: 'NTFS file system',
  kind: 'archive',
  weak: true,
  magic: {offset: 3, bytes: 'NTFS    '},
  check: head => isPowerOfTwo(head.u16(11, true)),
});

export const exfat = defineFormat({
  id: 'exfat',
  ext: 'img',
  mime: 'application/x-exfat',
  name: 'exFAT file system',
  kind: 'archive',
  weak: true,
  magic: '\xebv\x90EXFAT   ',
});

/** The sizes of a sector and a cluster, the reserved sectors, the number of tables and the kind of medium. */
function hasFatParameters(head: View): boolean {
  const sectorSize = head.u16(11, true);
  const hasSizes = sectorSize >= 512 && sectorSize <= 4096 && isPowerOfTwo(sectorSize) && isPowerOfTwo(head.u8(13));
  return hasSizes && head.u16(14, true) > 0 && [1, 2].includes(head.u8(16)) && head.u8(21) >= 0xf0;
}

/** It starts with a jump to the boot code. */
export const fat = defineFormat({
  id: 'fat',
  ext: 'img',
  mime: 'application/x-fat',
  name: 'FAT file system',
  kind: 'archive',
  aliases: ['ima', 'vfd'],
  weak: true,
  magic: ['\xeb', '\xe9'],
  check: hasFatParameters,
});

export const apfs = defineFormat({
  id: 'apfs',
  ext: 'img',
  mime: 'application/x-apfs',
  name: 'APFS container',
  kind: 'archive',
  aliases: ['dmg'],
  weak: true,
  magic: {offset: 32, bytes: 'NXSB'},
  check: head => isPowerOfTwo(head.u32(36, true)),
});

/** The superblock is at 1,024: the block size's exponent, the state and the revision are small numbers. */
export const ext = defineFormat({
  id: 'ext',
  ext: 'img',
  mime: 'application/x-ext2',
  name: 'Ext file system',
  kind: 'archive',
  aliases: ['ext2', 'ext3', 'ext4', 'application/x-ext4'],
  weak: true,
  magic: {offset: 1080, bytes: 'S\xef'},
  check: head =>
    head.u32(1048, true) <= 6 && head.u16(1082, true) <= 7 && head.u32(1100, true) <= 1 && head.u32(1024, true) > 0,
});

/** The old HFS has a short signature: its bitmap starts in block 3, and its blocks are whole sectors. */
export const hfs = defineFormat({
  id: 'hfs',
  ext: 'img',
  mime: 'application/x-hfs',
  name: 'HFS or HFS+ file system',
  kind: 'archive',
  aliases: ['hfs', 'dmg'],
  weak: true,
  magic: [
    {offset: 1024, bytes: 'H+\0\x04'},
    {offset: 1024, bytes: 'HX\0\x05'},
    {offset: 1024, bytes: 'BD'},
  ],
  check: head =>
    head.has(1024, 'H') ? isPowerOfTwo(head.u32(1064)) : head.u16(1038) === 3 && head.u32(1044) % 512 === 0,
});

export const luks = defineFormat({
  ext: 'luks',
  mime: 'application/x-luks',
  name: 'LUKS encrypted volume',
  kind: 'archive',
  aliases: ['img'],
  weak: true,
  magic: 'LUKS\xba\xbe',
});

const BOOT_SIGNATURE = {offset: 510, bytes: 'U\xaa'} as const;
const PARTITIONS = [446, 462, 478, 494];
const PROTECTIVE = 0xee;

/** The types of the partitions in use. There are none unless all four entries are valid. */
function partitionTypes(head: View): number[] {
  const used = PARTITIONS.filter(at => head.u8(at + 4) > 0);
  const isValid = PARTITIONS.every(at => (head.u8(at) & 0x7f) === 0) && used.every(at => head.u32(at + 12, true) > 0);
  return isValid ? used.map(at => head.u8(at + 4)) : [];
}

/** The header is in the second sector, whatever its size. The first has a protective partition (UEFI 2.10, 5.2.3). */
export const gpt = defineFormat({
  id: 'gpt',
  ext: 'img',
  mime: 'application/vnd.efi.img',
  name: 'GPT disk image',
  kind: 'archive',
  aliases: ['gpt', 'application/x-raw-disk-image'],
  weak: true,
  magic: [BOOT_SIGNATURE, {offset: 512, bytes: 'EFI PART\0\0\x01\0'}],
  check: head => partitionTypes(head).includes(PROTECTIVE) || head.has(512, 'EFI PART'),
});

export const mbr = defineFormat({
  id: 'mbr',
  ext: 'img',
  mime: 'application/x-raw-disk-image',
  name: 'MBR disk image',
  kind: 'archive',
  aliases: ['mbr'],
  weak: true,
  magic: BOOT_SIGNATURE,
  check: head => partitionTypes(head).length > 0,
});
