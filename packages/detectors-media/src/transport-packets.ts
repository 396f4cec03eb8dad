// Packets of an MPEG transport stream (ISO/IEC 13818-1, 2.4.3.2).
import {hasBinaryHeader} from '@filepeek/containers/header';
import type {View} from '@filepeek/core';

const SYNC_BYTE = 0x47;
const HAS_ADAPTATION_FIELD = 0x20;
const HAS_PAYLOAD = 0x10;
const NULL_PID = 0x1fff;

export const PLAIN_PACKET = 188;
export const TIMED_PACKET = 192;
/** DVB receivers may keep 16 bytes of error correction after each packet. */
const CORRECTED_PACKET = 204;
const PACKET_SIZES = [PLAIN_PACKET, TIMED_PACKET, CORRECTED_PACKET];

/** Each packet starts with the sync byte, and has a payload or an adaptation field. */
export function hasPackets(head: View, start: number, packetSize: number): boolean {
  let count = 0;
  for (let at = start; at + 4 <= head.length && count < 8; at += packetSize, count++) {
    if (head.u8(at) !== SYNC_BYTE || (head.u8(at + 3) & (HAS_ADAPTATION_FIELD | HAS_PAYLOAD)) === 0) return false;
  }
  return count >= 3 && hasBinaryHeader(head);
}

/** Any table of fixed-size records may repeat the sync byte. Only in a stream do the packets of each PID count up. */
function packetsCountUp(head: View, start: number, packetSize: number): boolean {
  const counters = new Map<number, number>();
  let inOrder = 0;
  let outOfOrder = 0;
  for (let at = start; at + 4 <= head.length && head.u8(at) === SYNC_BYTE; at += packetSize) {
    if (!(head.u8(at + 3) & HAS_PAYLOAD)) continue;
    const pid = head.u16(at + 1) & NULL_PID;
    const counter = head.u8(at + 3) & 15;
    const previous = counters.get(pid);
    counters.set(pid, counter);
    if (previous === undefined) continue;
    // Null packets, which fill a stream up to its bit rate, need not count.
    if (head.u16(at + 1) === NULL_PID || counter === (previous + 1) % 16) inOrder++;
    else outOfOrder++;
  }
  // A broadcast loses a packet now and then.
  return inOrder >= 2 && inOrder >= 4 * outOfOrder;
}

/** The packet size of a stream that may start anywhere in a packet, as a capture does. */
export function findPacketSize(head: View, sizes = PACKET_SIZES): number | undefined {
  const end = CORRECTED_PACKET;
  for (let at = head.indexOf(SYNC_BYTE, 0, end); at >= 0; at = head.indexOf(SYNC_BYTE, at + 1, end)) {
    for (const size of sizes) {
      if (at < size && hasPackets(head, at, size) && packetsCountUp(head, at, size)) return size;
    }
  }
  return undefined;
}
