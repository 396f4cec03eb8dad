import {type FileTypeResult, matches} from '@filepeek/core';
import {extensionOf} from './names/extension.js';
import {keepsExtension} from './names/judge-name.js';

/** File systems allow 255 bytes. The rest is room for the suffix that tells two files of one name apart. */
const MAX_BYTES = 240;

/** Controls, bidi marks, other invisibles and broken surrogates. The joiners stay, since some scripts spell with them. */
const INVISIBLE = /(?![\u200c\u200d])[\p{Cc}\p{Cf}\p{Cs}\p{Zl}\p{Zp}]/gu;
const RESERVED_ON_WINDOWS = /^(?:con|prn|aux|nul|conin\$|conout\$|(?:com|lpt)[\d¹²³]) *(?:\.|$)/i;

/** Some web servers run a file for an extension anywhere in its name. */
const INNER_SCRIPT_EXTENSION =
  /\.(?=(?:php\d?|phtml|phar|aspx?|jsp|cgi|pl|py|sh|exe|bat|cmd|js|s?html?|svg)(?:\.|$))/gi;

const trimEnds = (text: string): string => text.replace(/^[\s.-]+|[\s.]+$/g, '');

/** By its length in UTF-8, counted here because React Native has no `encodeInto`. */
function truncate(text: string, maxBytes: number): string {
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

function cleaned(name: string | null | undefined): string {
  const base = (name ?? '').split(/[/\\]/).pop() as string;
  const shortened = base.length > 1024 ? base.slice(0, 1000) + base.slice(-24) : base;
  return shortened
    .replace(INVISIBLE, '')
    .normalize('NFC')
    .replace(/[<>:"|?*]/g, '_')
    .replace(/[\s.]+$/, '');
}

/** The name made safe, with this extension in place of its own. */
export function withExtension(
  name: string | null | undefined,
  extension: string | undefined,
  type: FileTypeResult | undefined,
): string {
  const clean = cleaned(name);
  const claimed = extensionOf(clean);
  // In "Scan 12.03.2024" the end is no extension.
  const hasExtension =
    claimed !== undefined &&
    (claimed === extension || /^\d?[a-z][a-z\d]{0,4}$/.test(claimed) || matches(type, claimed));
  let stem = hasExtension ? clean.slice(0, -claimed.length - 1) : clean;
  if (extension?.startsWith('tar.')) stem = stem.replace(/\.tar$/i, '');
  const suffix = extension ? `.${extension}` : '';
  stem =
    trimEnds(truncate(trimEnds(stem), MAX_BYTES - suffix.length - 1)).replace(INNER_SCRIPT_EXTENSION, '_') || 'file';
  return `${RESERVED_ON_WINDOWS.test(stem) ? '_' : ''}${stem}${suffix}`;
}

/**
 * A name that is safe to create in a directory on any system. It keeps an inert extension that fits the type, and
 * otherwise ends in the type's. Without a type it keeps its own. It is still untrusted text to a page, a shell or a header.
 */
export function safeName(name: string | null | undefined, type?: FileTypeResult): string {
  const claimed = extensionOf(cleaned(name));
  const isKept = !type || (claimed !== undefined && keepsExtension(claimed, type));
  return withExtension(name, isKept ? claimed : type.ext, type);
}
