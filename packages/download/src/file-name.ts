import {percentDecoded} from './percent.js';

function decodeLeniently(bytes: Buffer): string {
  const text = bytes.toString('utf8');
  return text.includes('\ufffd') ? bytes.toString('latin1') : text;
}

/** The name that the server suggests (RFC 6266), or else the end of the URL's path. Not yet safe. */
export function suggestedName({headers}: Response, url: URL): string {
  const parameters = new Map<string, string>();
  for (const [, key = '', quoted, bare = ''] of (headers.get('content-disposition') ?? '').matchAll(
    /([\w*]+)\s*=\s*(?:"((?:[^"\\]|\\.)*)"|([^;]*))/g,
  )) {
    parameters.set(key.toLowerCase(), quoted?.replace(/\\(["\\])/g, '$1') ?? bare.trim());
  }
  const extended = parameters.get('filename*')?.replace(/^[\w-]*'[\w-]*'/, '');
  const plain = parameters.get('filename');
  if (plain && !extended) return decodeLeniently(Buffer.from(plain, 'latin1'));
  return decodeLeniently(percentDecoded(extended || (url.pathname.split('/').at(-1) as string)));
}
