import {textMagic, textMatches} from '@filepeek/containers/text';
import {defineFormat} from '@filepeek/core';
import {textOnlyMatches} from '../marked-text.js';

/** The first line may go on with any text, but then a cue or a block has to follow. */
export const vtt = defineFormat({
  ext: 'vtt',
  mime: 'text/vtt',
  name: 'WebVTT subtitles',
  kind: 'text',
  magic: textMagic('w'),
  check: textMatches(/^WEBVTT(?:[ \t]*(?:$|[\r\n])|[ \t][\s\S]*?(?:\d[ \t]+-->|[\r\n](?:NOTE|STYLE|REGION)\s))/i),
});

export const srt = defineFormat({
  ext: 'srt',
  mime: 'application/x-subrip',
  name: 'SubRip subtitles',
  kind: 'text',
  aliases: ['text/srt'],
  magic: textMagic('0123456789'),
  check: textMatches(/^\d+\s+\d+:\d\d?:\d\d?(?:[,.:]\d+)? *--> *\d/),
});

export const ass = defineFormat({
  ext: 'ass',
  mime: 'text/x-ssa',
  name: 'SubStation subtitles',
  kind: 'text',
  aliases: ['ssa'],
  magic: textMagic('['),
  check: textMatches(
    /^\[(?:Script Info\] *[\r\n]|V4\+? Styles\]\s+(?:Format|Style):|Events\]\s+Format: *(?:Layer|Marked),)/i,
  ),
});

export const m3u = defineFormat({
  ext: 'm3u',
  mime: 'audio/x-mpegurl',
  name: 'M3U playlist',
  kind: 'text',
  aliases: ['m3u8', 'audio/mpegurl'],
  magic: textMagic('#'),
  check: textMatches(/^#EXTM3U(?:[ \t]*(?:$|[\r\n])|[ \t]+[\w-]+=)/i),
});

export const m3u8 = defineFormat({
  ext: 'm3u8',
  mime: 'application/vnd.apple.mpegurl',
  name: 'HLS playlist',
  kind: 'text',
  aliases: ['application/x-mpegurl'],
  parent: m3u,
  variety: true,
  check: textMatches(/[\r\n]#EXT-X-/i),
});

export const sami = defineFormat({
  ext: 'smi',
  mime: 'application/x-sami',
  name: 'SAMI subtitles',
  kind: 'text',
  aliases: ['txt', 'sami'],
  magic: textMagic('<'),
  check: textOnlyMatches(/^(?:<!--(?:[^-]|-(?!->))*-->\s*)*<sami\s*>\s*</i),
});

/** It looks like XML, but need not be well-formed. */
export const asx = defineFormat({
  ext: 'asx',
  mime: 'video/x-ms-asx',
  name: 'Windows Media playlist',
  kind: 'text',
  aliases: ['txt', 'xml', 'wax', 'wvx', 'audio/x-ms-asx'],
  magic: textMagic('<'),
  check: textOnlyMatches(
    /^(?:<!--(?:[^-]|-(?!->))*-->\s*)*<asx(?:\s*>\s*<|\s+(?:version|bannerbar|previewmode)\s*=(?![^>]*xmlns))/i,
  ),
});
