import {hasBinaryHeader, isTar} from '@filepeek/containers/header';
import {defineFormat} from '@filepeek/core';
import {hasTopLevelKey} from '../binary-plist.js';

/** With times in microseconds or nanoseconds, or with the longer records of some Linux patches, in either byte order. */
export const pcap = defineFormat({
  ext: 'pcap',
  mime: 'application/vnd.tcpdump.pcap',
  name: 'Packet capture',
  kind: 'data',
  aliases: ['cap', 'dmp'],
  magic: ['\xd4\xc3\xb2\xa1', '\xa1\xb2\xc3\xd4', 'M<\xb2\xa1', '\xa1\xb2<M', '4\xcd\xb2\xa1', '\xa1\xb2\xcd4'],
});

export const pcapng = defineFormat({
  ext: 'pcapng',
  mime: 'application/x-pcapng',
  name: 'Pcapng packet capture',
  kind: 'data',
  aliases: ['pcap'],
  magic: '\n\r\r\n',
  check: head => head.has(8, 'M<+\x1a') || head.has(8, '\x1a+<M'),
});

/** A bencoded dictionary (BEP 3). Its keys are sorted, so one of a few comes first. */
export const torrent = defineFormat({
  ext: 'torrent',
  mime: 'application/x-bittorrent',
  name: 'BitTorrent file',
  kind: 'data',
  magic: {bytes: 'd0', mask: '\xff\xf0'},
  check: head =>
    /^d(?:8:announce\d+:|13:announce-listl|7:comment\d+:|10:created by\d+:|13:creation datei\d|8:encoding\d+:|4:infod\d+:)/.test(
      head.text(0, Math.min(head.length, 24)),
    ) && !isTar(head),
});

export const bplist = defineFormat({
  id: 'bplist',
  ext: 'plist',
  mime: 'application/x-bplist',
  name: 'Binary property list',
  kind: 'data',
  aliases: ['bplist', 'webarchive', 'webloc', 'strings', 'application/x-plist'],
  magic: 'bplist0',
  check: hasBinaryHeader,
});

/** Safari runs the scripts of the saved page. Without a trailer, the head decides, where Safari puts the key. */
export const webarchive = defineFormat({
  ext: 'webarchive',
  mime: 'application/x-webarchive',
  name: 'Safari web archive',
  kind: 'document',
  active: true,
  parent: bplist,
  *check(head, probe) {
    const hasKey = yield* hasTopLevelKey(probe, 'WebMainResource');
    return hasKey ?? head.text(0, head.length).includes('_\x10\x0fWebMainResource');
  },
});

/** The major version, after the size and the colour engine's name, is from 2 to 5. */
export const icc = defineFormat({
  ext: 'icc',
  mime: 'application/vnd.iccprofile',
  name: 'ICC colour profile',
  kind: 'data',
  aliases: ['icm'],
  magic: {offset: 36, bytes: 'acsp'},
  check: head => head.u8(8) > 0 && head.u8(8) <= 5,
});

export const mie = defineFormat({
  ext: 'mie',
  mime: 'application/x-mie',
  name: 'Meta information encapsulation',
  kind: 'data',
  magic: {bytes: '~\x10\x04\x000MIE', mask: '\xff\xf7\xff\0'},
});
