import {percentDecoded} from './percent.js';

function decodeLeniently(bytes: Buffer): string {
  const text = bytes.toString('utf8');
  return text.includes('\ufffd') ? bytes.toString('latin1') : text;
}

/** An RFC 8187 value, unless its charset is unknown or its bytes are not in it. Some servers name no charset. */
function decodeExtended(value: string): string | undefined {
  const [prefix = '', charset] = /^([^']*)'[\w-]*'/.exec(value) ?? [];
  try {
    return new TextDecoder(charset || 'utf-8', {fatal: true}).decode(percentDecoded(value.slice(prefix.length)));
  } catch {
    return undefined;
  }
}

/** The name that the server suggests (RFC 6266), or else the end of the URL's path. Not yet safe. */
export function suggestedName({headers}: Response, url: URL): string {
  const parameters = new Map<string, string>();
  for (const [, key = '', quoted, bare = ''] of (headers.get('content-disposition') ?? '').matchAll(
    /(?:^|[;\s])([^\s;="]+)\s*=\s*(?:"((?:[^"\\]|\\.)*)"|([^;]*))/g,
  )) {
    parameters.set(key.toLowerCase(), quoted?.replace(/\\(["\\])/g, '$1') ?? bare.trim());
  }
  const extended = decodeExtended(parameters.get('filename*') ?? '');
  if (extended) return extended;
  const plain = parameters.get('filename');
  return decodeLeniently(
    plain ? Buffer.from(plain, 'latin1') : percentDecoded(url.pathname.split('/').at(-1) as string),
  );
}
