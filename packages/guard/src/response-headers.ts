// The headers with which a stored file is served, so that a browser runs none of it.
import {cleaned, withExtension} from './clean-name.js';
import {extensionOf} from './facts/extensions.js';
import {essenceOf} from './facts/mime-types.js';

/** A detection result, or the fields of one that a database stored. */
export interface ServedType {
  readonly mime: string;
  readonly charset?: string | null | undefined;
  readonly active?: boolean | null | undefined;
}

export interface ResponseOptions {
  /** The name under which a browser saves the file. */
  readonly name?: string | null | undefined;
  /** Makes the browser save the file even if it could show it. */
  readonly download?: boolean | undefined;
}

export type ResponseHeaders = Record<'Content-Type' | 'Content-Disposition' | 'X-Content-Type-Options', string>;

/** RFC 6838, 4.2. */
const MIME_TYPE = /^[a-z\d][\w!#$&^.+-]*\/[a-z\d][\w!#$&^.+-]*$/;
const CHARSET = /^[\w.+-]{1,40}$/;
const CHARSET_PARAMETER = /; *charset="?([^";]*)/i;

/**
 * Types that take effect even in an attachment: JavaScript (MIME Sniffing, 4.6), CSS and WebAssembly, which a page can
 * load, and multipart bodies, whose parts bring their own headers.
 */
const RUNS_WHEN_LOADED = /(?:java|ecma|j|live)script|^text\/css$|^application\/wasm$|^multipart\//;

/** What browsers show without running it as a page. */
const SHOWN = [
  /^image\/(?:jpeg|a?png|gif|webp|avif|bmp|x-icon|vnd\.microsoft\.icon)$/,
  /^audio\/(?:mpeg|mp4|x-m4a|aac|ogg|webm|wav|flac)$/,
  /^video\/(?:mp4|webm|ogg)$/,
  /^(?:application\/(?:pdf|json)|text\/plain)$/,
];

function contentType(essence: string, type: ServedType | null | undefined): string {
  if (!type || !MIME_TYPE.test(essence) || RUNS_WHEN_LOADED.test(essence)) return 'application/octet-stream';
  const charset = type.charset ?? CHARSET_PARAMETER.exec(type.mime)?.[1];
  return charset && CHARSET.test(charset) ? `${essence}; charset=${charset}` : essence;
}

/** RFC 6266, appendix D: no quotes, backslashes or `%`, which browsers read in different ways. */
const inAscii = (name: string): string =>
  name
    .normalize('NFD')
    .replace(/\p{M}/gu, '')
    .replace(/[^\w .,()+-]/gu, '_');

/** RFC 8187, 3.2.1, allows fewer characters than `encodeURIComponent` does. */
const percentEncoded = (name: string): string =>
  encodeURIComponent(name).replace(/['()*]/g, character => `%${character.charCodeAt(0).toString(16).toUpperCase()}`);

function nameParameters(given: string): string {
  const name = withExtension(given, extensionOf(cleaned(given)), () => true);
  const fallback = inAscii(name);
  return `; filename="${fallback}"${fallback === name ? '' : `; filename*=UTF-8''${percentEncoded(name)}`}`;
}

/**
 * The headers for serving a stored file. It is `inline` only if browsers show its type without running it. Neither the
 * type nor the name has to be trusted.
 */
export function responseHeaders(
  type: ServedType | null | undefined,
  {name, download}: ResponseOptions = {},
): ResponseHeaders {
  const essence = essenceOf(type?.mime);
  const isInline = !download && !type?.active && SHOWN.some(types => types.test(essence));
  return {
    'Content-Type': contentType(essence, type),
    'Content-Disposition': (isInline ? 'inline' : 'attachment') + (name ? nameParameters(name) : ''),
    'X-Content-Type-Options': 'nosniff',
  };
}
