import {readFileSync} from 'node:fs';
import {box, chunk, ftyp, track} from '../../../test/builders/boxes.js';
import {be16, be32, be64, bytes, le16, le32, le64, padded, patched, zeros} from '../../../test/builders/bytes.js';
import {bySpec, byTool} from '../recipe.js';

const VIDEO = '-f lavfi -i testsrc=s=176x144:r=25:d=0.08 -q:v 31';
const audio = (name, options = '', more) => byTool(name, `ffmpeg -i in.wav ${options} $OUT`, more);
const film = (name, options = '', more) => byTool(name, `ffmpeg -i in.wav ${VIDEO} ${options} $OUT`, more);
const branded = (name, brand, handler) =>
  bySpec(name, 'ISO/IEC 14496-12', () => bytes(ftyp(brand, brand, 'isom'), box('moov', track(handler))));
const oggPage = (flags, packet) => bytes('OggS\0', [flags], zeros(20), [1, packet.length], packet);
const ogg = (name, ...packets) =>
  bySpec(name, 'RFC 3533', () => bytes(...packets.map(packet => oggPage(2, padded(packet, 64))), oggPage(0, 'data')));
const TIME_STAMP_TAG = bytes('ID3\x04\0\0', be32(63), 'PRIV', be32(53), '\0\0com.apple.streaming.transportStreamTimestamp\0', zeros(8));
const packed = (name, frames) =>
  bySpec(name, `RFC 8216, 3.4, and ${frames}`, () =>
    bytes(TIME_STAMP_TAG, readFileSync(new URL(`../../../samples/media/${frames}`, import.meta.url))),
  );
const silk = (name, signature, end) =>
  bySpec(name, "the SILK SDK's encoder", () => bytes(signature, le16(12), zeros(12), le16(12), zeros(12), end));
const SHORT = {keep: 4096};

export const recipes = [
  film('mp4_moov-last.mp4'),
  film('mp4_fragmented.mp4', '-movflags frag_keyframe+empty_moov'),
  film('mp4_audio-brand.mp4', "-brand 'M4A '"),
  film('m4v_itunes.m4v', '-f ipod'),
  film('f4v_flash.f4v'),
  film('mov_ftyp.mov'),
  byTool('mov_no-ftyp.mov', `ffmpeg ${VIDEO} a.mov; tail -c +21 a.mov > $OUT`),
  audio('mov-audio_aac.mov', '-c:a aac'),
  film('3gp_h263.3gp', '-c:a aac'),
  film('3g2_h263.3g2', '-c:a aac'),
  audio('3gp-audio_aac.3gp', '-c:a aac'),
  audio('3g2-audio_aac.3g2', '-c:a aac'),
  audio('m4a_itunes.m4a'),
  audio('m4a_generic-brand.mp4'),
  audio('m4a_fragmented.mp4', '-movflags frag_keyframe+empty_moov'),
  audio('m4b_brand.m4b', "-brand 'M4B '"),
  branded('m4p_brand.m4p', 'M4P ', 'soun'),
  branded('f4p_brand.f4p', 'F4P ', 'vide'),
  film('mkv_audio-first.mkv', '-map 0 -map 1'),
  film('webm_vp9.webm'),
  audio('mka_flac.mka', '-c:a flac'),
  audio('weba_live.webm', '-live 1'),
  film('ogv_audio-first.ogv', '-map 0 -map 1', SHORT),
  audio('ogg_vorbis.ogg'),
  audio('opus_voice.opus'),
  audio('oga_flac.oga'),
  audio('spx_voice.spx'),
  ogg('ogv_skeleton.ogv', 'fishead\0', '\x80theora'),
  ogg('ogm_video.ogm', '\x01video\0\0\0XVID'),
  ogg('ogx_other.ogx', 'CMML\0\0\0\0'),
  film('wmv_film.wmv'),
  audio('wma_sound.wma'),
  bySpec('asf_no-streams.asf', 'ASF 01.20.03', () =>
    bytes('0&\xb2u\x8ef\xcf\x11\xa6\xd9\0\xaa\0b\xcel', le64(30), le32(0), [1, 2]),
  ),
  audio('mp3_tagged.mp3'),
  audio('mp3_bare.mp3', '-ar 44100 -id3v2_version 0'),
  audio('mp2_bare.mp2', '-ar 32000 -b:a 32k'),
  audio('aac_bare.aac', '-ar 44100'),
  audio('aac_tagged.aac', '-write_id3v2 1'),
  audio('aac_one-frame.aac', '-frames:a 1'),
  bySpec('aac_adif.aac', 'ISO/IEC 13818-7', () =>
    // 128 kbit/s, one program of low complexity at 44.1 kHz, with one pair of channels.
    padded(bytes('ADIF', [0x00, 0x3e, 0x80, 0x00, 0x00, 0x00, 0x00, 0xa0, 0x80, 0x00, 0x04]), 64),
  ),
  bySpec('ra_version-3.ra', "FFmpeg's RealMedia reader", () =>
    bytes('.ra\xfd', be16(3, 24), zeros(10), be32(20), zeros(4), '\0\x04lpcJ', zeros(20)),
  ),
  byTool('mts_mid-packet.ts', `ffmpeg ${VIDEO} a.ts; tail -c +101 a.ts > $OUT`, SHORT),
  bySpec('mp1_silence.mp1', 'ISO/IEC 11172-3', () => bytes(...Array(8).fill(padded('\xff\xff\x18\xc4', 48)))),
  byTool('mpg_elementary.m2v', `ffmpeg ${VIDEO} $OUT`),
  film('mpeg1-system_film.mpg', '-an'),
  film('mpeg2-program_film.vob', '-an'),
  film('mts_film.ts', '-an'),
  film('m2ts_film.m2ts', '-an'),
  film('avi_film.avi', '', SHORT),
  film('flv_film.flv', '-an'),
  film('mxf_film.mxf', '-an', SHORT),
  film('rm_film.rm', '-an'),
  byTool('mng_still.mng', 'convert in.png $OUT'),
  film('ivf_film.ivf', '-an'),
  film('y4m_film.y4m', '-an -pix_fmt yuv420p', SHORT),
  film('swf_film.swf', '-an'),
  audio('wav_pcm.wav'),
  audio('rf64_pcm.wav', '-rf64 always'),
  bySpec('rf64_bw64.wav', 'ITU-R BS.2088', () =>
    bytes(
      'BW64',
      le32(0xffffffff),
      'WAVE',
      chunk('ds64', zeros(28)),
      chunk('fmt ', le16(1, 1), le32(8000, 16_000), le16(2, 16)),
      chunk('data'),
    ),
  ),
  ...['w64_pcm.w64', 'aif_pcm.aiff', 'caf_pcm.caf', 'au_pcm.au', 'voc_pcm.voc', 'tta_sound.tta', 'wv_sound.wv'].map(
    name => audio(name),
  ),
  byTool('aifc_pcm.aifc', 'sox in.wav $OUT'),
  byTool('flac_sound.flac', 'flac --no-padding in.wav -o $OUT'),
  byTool('amr_voice.amr', 'sox in.wav -t amr-nb $OUT'),
  bySpec('awb_silence.awb', 'RFC 4867', () => bytes('#!AMR-WB\n', padded([4], 18), padded([4], 18))),
  byTool('mpc_sv8.mpc', 'sox in.wav -r 44100 -c 2 a.wav; mpcenc a.wav $OUT'),
  audio('ac3_sound.ac3', '-ar 44100'),
  audio('eac3_sound.eac3', '-ar 48000'),
  packed('ac3_hls.ac3', 'ac3_sound.ac3'),
  packed('eac3_hls.ec3', 'eac3_sound.eac3'),
  silk('silk_sdk.silk', '#!SILK_V3', le16(0xffff)),
  silk('silk_wechat.silk', '\x02#!SILK_V3', ''),
  audio('dts_sound.dts', '-strict -2 -ar 48000', SHORT),
  bySpec('ape_header.ape', 'the header of a real file', () => padded(bytes('MAC ', le16(3990, 0), le32(52, 24)), 76)),
  bySpec('qcp_header.qcp', 'RFC 3625', () => chunk('RIFF', 'QLCM', chunk('fmt ', zeros(150)))),
  bySpec('dsf_header.dsf', 'DSF 1.01', () => bytes('DSD ', le64(28, 92, 0), padded('fmt 4', 52), 'data', le64(12))),
  bySpec('dff_header.dff', 'DSDIFF 1.5', () => bytes('FRM8', be64(20), 'DSD FVER', be64(4), be32(0x01050000))),
  bySpec('it_header.it', 'the header of a real file', () =>
    padded(bytes(padded('IMPMTune', 32), le16(2, 0, 1, 1, 0x214, 0x214)), 192),
  ),
  bySpec('s3m_header.s3m', 'the header of a real file', () =>
    patched(padded(bytes(padded('Tune', 28), [26, 16]), 96), 44, 'SCRM'),
  ),
  bySpec('xm_header.xm', 'the header of a real file', () =>
    padded(bytes(padded('Extended Module: Tune', 37, 32), [26], padded('Tracker', 20, 32), le16(0x104)), 80),
  ),
  audio('f4a_tool.f4a', "-f mp4 -brand 'F4A '"),
  audio('f4b_tool.f4b', "-f mp4 -brand 'F4B '"),
  byTool('au_little-endian.au', 'sndfile-convert -endian=little in.wav $OUT', {keep: 200}),
  byTool('mid_scale.mid', "printf 'X:1\\nT:Scale\\nK:C\\nCDEF|\\n' > a.abc; abc2midi a.abc -o $OUT"),
  bySpec('rmi_empty.rmi', 'Multimedia Programming Interface and Data Specifications 1.0', () =>
    chunk('RIFF', 'RMID', chunk('data', 'MThd', be32(6), be16(0, 1, 96), 'MTrk', be32(4), [0, 0xff, 0x2f, 0])),
  ),
];
