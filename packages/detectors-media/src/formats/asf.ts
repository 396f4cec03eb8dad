// Advanced Systems Format 01.20.03, section 3. The first eight bytes of a GUID tell it from all others there.
import {defineFormat, type Probe, sharedCheck, type Task, type View} from '@filepeek/core';

const STREAM_PROPERTIES = '\x91\x07\xdc\xb7\xb7\xa9\xcf\x11';
const AUDIO_MEDIA = '@\x9ei\xf8M[\xcf\x11';
const VIDEO_MEDIA = '\xc0\xef\x19\xbcM[\xcf\x11';

function* readContent(head: View, probe: Probe): Task<'audio' | 'video' | undefined> {
  let content: 'audio' | undefined;
  const end = head.u64(16, true);
  for (let offset = 30; offset < end; ) {
    const object = yield* probe.view(offset, 32);
    const size = object.u64(16, true);
    if (!(size >= 24)) break;
    if (object.has(0, STREAM_PROPERTIES)) {
      if (object.has(24, VIDEO_MEDIA)) return 'video';
      if (object.has(24, AUDIO_MEDIA)) content = 'audio';
    }
    offset += size;
  }
  return content;
}

export const asf = defineFormat({
  ext: 'asf',
  mime: 'application/vnd.ms-asf',
  name: 'ASF container',
  kind: 'data',
  magic: '0&\xb2u\x8ef\xcf\x11\xa6\xd9',
});

export const wmv = defineFormat({
  id: 'wmv',
  ext: 'asf',
  mime: 'video/x-ms-asf',
  name: 'Windows Media video',
  kind: 'video',
  aliases: ['wmv', 'video/x-ms-wmv'],
  parent: asf,
  variety: true,
  check: sharedCheck(readContent, content => content === 'video'),
});

export const wma = defineFormat({
  id: 'wma',
  ext: 'asf',
  mime: 'audio/x-ms-asf',
  name: 'Windows Media audio',
  kind: 'audio',
  aliases: ['wma', 'audio/x-ms-wma'],
  parent: asf,
  variety: true,
  check: sharedCheck(readContent, content => content === 'audio'),
});
