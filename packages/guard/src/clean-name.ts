// Makes a sender's name fit for any file system.
import {extensionOf} from './facts/extensions.js';

/** File systems allow 255 bytes. The rest is room for the suffix that makes a name unique. */
const MAX_BYTES = 240;

/** Controls, bidi marks, other invisibles and broken surrogates. The joiners stay, since some scripts spell with them. */
const INVISIBLE = /(?![\u200c\u200d])[\p{Cc}\p{Cf}\p{Cs}\p{Zl}\p{Zp}]/gu;
const RESERVED_ON_WINDOWS = /^(?:con|prn|aux|nul|conin\$|conout\$|(?:com|lpt)[\d¹²³]) *(?:\.|$)/i;

/** IIS ends an extension at a semicolon. */
const INNER_EXTENSION = /\.([a-z\d]+)(?=[.;]|$)/gi;

const trimEnds = (text: string): string => text.replace(/^[\s.-]+|[\s.]+$/g, '');

/** Counts UTF-8 bytes by hand, because React Native has no `encodeInto`. */
function truncate(text: string, maxBytes: number): string {
  if (text.length * 3 <= maxBytes) return text;
  let kept = '';
  let bytes = 0;
  for (const character of text) {
    const code = character.codePointAt(0) as number;
    bytes += code < 0x80 ? 1 : code < 0x800 ? 2 : code < 0x10000 ? 3 : 4;
    if (bytes > maxBytes) break;
    kept += character;
  }
  return kept;
}

/**
 * Real Latin-1 is valid UTF-8 only where a word ends in an accented letter and a sign follows, as in `CAFÉ®`. Â to Æ and
 * Î to Ð are left out: they start the accented Latin, Greek and Cyrillic letters that do follow a capital, as in `TGFβ`.
 */
const SIGN_AFTER_WORD =
  /(?:[A-Z][Ç-ÍÑ-ÖØ-Þ]|[A-Za-z]ß)(?:[©®°²³¹«»](?![a-z])|[\xa0´])|[A-Za-z][à-ï](?:[©®]\xa0|\xa0[©®»])/g;

/** Form parsers such as multer read a name's UTF-8 as Latin-1. */
function repaired(name: string): string {
  if (!/[\x80-\xff]/.test(name.replace(SIGN_AFTER_WORD, '')) || /[^\0-\xff]/.test(name)) return name;
  try {
    return decodeURIComponent(name.replace(/[%\x80-\xff]/g, byte => `%${byte.charCodeAt(0).toString(16)}`));
  } catch {
    return name;
  }
}

export function cleaned(given: string | null | undefined): string {
  const name = given ?? '';
  const base = repaired(name.slice(Math.max(name.lastIndexOf('/'), name.lastIndexOf('\\')) + 1));
  const shortened = base.length > 1024 ? base.slice(0, 1000) + base.slice(-24) : base;
  return shortened
    .replace(INVISIBLE, '')
    .normalize('NFC')
    .replace(/[<>:"|?*]/g, '_')
    .replace(/[\s.]+$/, '');
}

/** Sanitizes a name, replaces its extension with this one, and turns the dot of an unsafe inner extension into `_`. */
export function withExtension(
  name: string | null | undefined,
  extension: string | undefined,
  isSafeInside: (extension: string, later: string[]) => boolean,
  isExtension?: (word: string) => boolean,
): string {
  const clean = cleaned(name);
  const claimed = extensionOf(clean);
  const hasExtension = claimed !== undefined && (claimed === extension || isExtension?.(claimed));
  let stem = hasExtension ? clean.slice(0, -claimed.length - 1) : clean;
  if (extension?.startsWith('tar.')) stem = stem.replace(/\.tar$/i, '');
  const suffix = extension ? `.${extension}` : '';
  stem = trimEnds(truncate(trimEnds(stem), MAX_BYTES - suffix.length - 1)) || 'file';
  stem = stem.replace(INNER_EXTENSION, (dotted, inner, at) => {
    const later = (stem + suffix)
      .slice(at + dotted.length)
      .toLowerCase()
      .split('.');
    return isSafeInside(inner.toLowerCase(), later) ? dotted : `_${inner}`;
  });
  return `${RESERVED_ON_WINDOWS.test(stem) ? '_' : ''}${stem}${suffix}`;
}
