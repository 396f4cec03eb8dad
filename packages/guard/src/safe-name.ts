import {type FileTypeResult, matches} from '@filepeek/core';
import {extensionOf} from './claims.js';

/** File systems allow 255 bytes. The rest is room for the suffix that tells two files of one name apart. */
const MAX_BYTES = 240;

/** Controls, bidi marks, other invisibles and broken surrogates. The joiners stay, since some scripts spell with them. */
const INVISIBLE = /(?![\u200c\u200d])[\p{Cc}\p{Cf}\p{Cs}\p{Zl}\p{Zp}]/gu;
const RESERVED_ON_WINDOWS = /^(?:con|prn|aux|nul|conin\$|conout\$|(?:com|lpt)[\d¹²³]) *(?:\.|$)/i;

/** Some web servers run a file for an extension anywhere in its name. */
const INNER_SCRIPT_EXTENSION =
  /\.(?=(?:php\d?|phtml|phar|aspx?|jsp|cgi|pl|py|sh|exe|bat|cmd|js|s?html?|svg)(?:\.|$))/gi;

const trimEnds = (text: string): string => text.replace(/^[\s.-]+|[\s.]+$/g, '');

function truncate(text: string, maxBytes: number): string {
  return text.slice(0, new TextEncoder().encodeInto(text, new Uint8Array(maxBytes)).read);
}

/**
 * A name that is safe to create in a directory on any system. It ends in the type's extension or, without a type, in
 * its own. It is still untrusted text to a page, a shell or a header.
 */
export function safeName(name: string | null | undefined, type?: FileTypeResult): string {
  const base = (name ?? '').split(/[/\\]/).at(-1) as string;
  const shortened = base.length > 1024 ? base.slice(0, 1000) + base.slice(-24) : base;
  const clean = shortened
    .replace(INVISIBLE, '')
    .normalize('NFC')
    .replace(/[<>:"|?*]/g, '_')
    .replace(/[\s.]+$/, '');
  const claimed = extensionOf(clean);
  // Where formats share an extension, the claimed one may say more: a .wma is ASF, an encrypted .xlsx is not any OOXML.
  const keepsClaimed = !type || (claimed !== undefined && type.id !== type.ext && matches(type, claimed));
  const extension = keepsClaimed ? claimed : type?.ext;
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
