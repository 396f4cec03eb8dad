import {openCfbStream, readCfbRoot} from '@filepeek/containers/cfb';
import {inflate} from '@filepeek/containers/inflate';
import {toLatin1} from '@filepeek/containers/text';
import type {Probe, Task, View} from '@filepeek/core';

type Kind = 'part' | 'drawing' | 'assembly';

/** The class ids differ only in their first byte. */
const KINDS: Readonly<Record<string, Kind>> = {0: 'part', 4: 'drawing', 6: 'assembly'};
const kindIn = (bytes: string): Kind | undefined => KINDS[/([046])=\xa3\x83\xc5'\xce\x11/.exec(bytes)?.[1] ?? ''];

/** This stream has the class id near its start, in both containers. */
const DEFINITION = 'Contents/Definition';
const DEFINITION_START = 64;

/** Some files have no class id in their root. */
export function* readCompoundKind(_head: View, probe: Probe): Task<Kind | undefined> {
  const root = yield* probe.once(readCfbRoot);
  const kind = kindIn(root.clsid);
  if (kind || !root.has('_MO_VERSION_*')) return kind;
  const definition = yield* openCfbStream(probe, 'Contents', 'Definition');
  return definition && kindIn(toLatin1(yield* definition.read(0, DEFINITION_START)));
}

// Since 2015 a document is a disguised zip after 8 bytes, from which its offsets count. The signatures differ from file
// to file, names have their nibbles swapped, and decoys lie between the records and after the last.
const ZIP_START = 8;
const LOCAL_HEADER_SIZE = 30;
const DIRECTORY_ENTRY_SIZE = 46;
const END_RECORD_SIZE = 22;
/** The version needed, the flags and the method of a local header. */
const DEFLATED = '\x14\0\x06\0\x08\0';
/** Decoys take less than this at either end. */
const DECOYS_SIZE = 2048;

function nameAt(view: View, at: number, length: number): string {
  const stored = view.bytes().subarray(at, at + length);
  return toLatin1(stored.map(byte => (byte << 4) | (byte >> 4)));
}

/** A decoy will do, since it too has a header and a name. */
export function hasDisguisedEntry(head: View): boolean {
  const at = head.text(0, DECOYS_SIZE).indexOf(DEFLATED, ZIP_START + 4) - 4;
  return at > 0 && /^[ -~]{6}$/.test(nameAt(head, at + LOCAL_HEADER_SIZE, 6));
}

/** The true end record is the one that lies where it says that the directory ends. */
function* findDirectory(probe: Probe): Task<View | undefined> {
  const tail = yield* probe.tail(DECOYS_SIZE);
  for (let at = tail.length - END_RECORD_SIZE; at >= 0; at--) {
    const size = tail.u32(at + 12, true);
    const start = ZIP_START + tail.u32(at + 16, true);
    if (size > 0 && start + size === tail.offset + at) return yield* probe.view(start, size);
  }
  return undefined;
}

export function* readDisguisedZipKind(_head: View, probe: Probe): Task<Kind | undefined> {
  const directory = yield* findDirectory(probe);
  for (let at = 0; directory && at + DIRECTORY_ENTRY_SIZE <= directory.length && probe.spend('maxEntries', 1); ) {
    const nameLength = directory.u16(at + 28, true);
    if (nameLength === DEFINITION.length && nameAt(directory, at + DIRECTORY_ENTRY_SIZE, nameLength) === DEFINITION) {
      const local = yield* probe.view(ZIP_START + directory.u32(at + 42, true), LOCAL_HEADER_SIZE);
      const offset = local.offset + LOCAL_HEADER_SIZE + local.u16(26, true) + local.u16(28, true);
      const compressedSize = directory.u32(at + 20, true);
      return kindIn(toLatin1(yield* inflate(probe, {offset, compressedSize}, DEFINITION_START)));
    }
    at += DIRECTORY_ENTRY_SIZE + nameLength + directory.u16(at + 30, true) + directory.u16(at + 32, true);
  }
  probe.giveUp();
  return undefined;
}
