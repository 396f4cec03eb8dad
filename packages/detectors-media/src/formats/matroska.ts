import {EBML_MAGIC, findEbmlElement} from '@filepeek/containers/ebml';
import {viewEbmlDocType} from '@filepeek/containers/internal';
import {type Check, defineFormat, type Probe, sharedCheck, type Task, type View} from '@filepeek/core';

// RFC 9559, section 5.1.
const SEGMENT = 0x18538067;
const TRACKS = 0x1654ae6b;
const TRACK_ENTRY = 0xae;
const TRACK_TYPE = 0x83;
const VIDEO = 1;
const AUDIO = 2;

/**
 * NULs may follow the name. A truncated DocType counts as missing data only for a name that it is a prefix of.
 * @__NO_SIDE_EFFECTS__
 */
function hasDocType(name: string): Check {
  return sharedCheck(viewEbmlDocType, type => type?.view.has(0, name) && !type.view.u8(name.length));
}

function* isAudioOnly(_head: View, probe: Probe): Task<boolean> {
  const segment = yield* findEbmlElement(probe, SEGMENT, {start: 0, end: Infinity});
  const tracks = segment && (yield* findEbmlElement(probe, TRACKS, segment));
  if (!tracks) return false;
  let hasAudio = false;
  for (let start = tracks.start; ; ) {
    const entry = yield* findEbmlElement(probe, TRACK_ENTRY, {start, end: tracks.end});
    if (!entry) return hasAudio && !(yield* probe.view(tracks.end - 1, 1)).lacks(1);
    const field = yield* findEbmlElement(probe, TRACK_TYPE, entry);
    const type = field && (yield* probe.view(field.end - 1, 1)).u8(0);
    if (type === VIDEO) return false;
    hasAudio ||= type === AUDIO;
    start = entry.end;
  }
}

export const mkv = defineFormat({
  ext: 'mkv',
  mime: 'video/matroska',
  name: 'Matroska video',
  kind: 'video',
  aliases: ['mk3d', 'video/x-matroska', 'video/matroska-3d'],
  magic: EBML_MAGIC,
  check: hasDocType('matroska'),
});

export const mka = defineFormat({
  ext: 'mka',
  mime: 'audio/matroska',
  name: 'Matroska audio',
  kind: 'audio',
  aliases: ['audio/x-matroska'],
  parent: mkv,
  variety: true,
  check: isAudioOnly,
});

export const webm = defineFormat({
  ext: 'webm',
  mime: 'video/webm',
  name: 'WebM video',
  kind: 'video',
  magic: EBML_MAGIC,
  check: hasDocType('webm'),
});

export const weba = defineFormat({
  ext: 'weba',
  mime: 'audio/webm',
  name: 'WebM audio',
  kind: 'audio',
  parent: webm,
  variety: true,
  check: isAudioOnly,
});
