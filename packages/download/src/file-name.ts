import {charsetOf, contentTypeOf} from './content-type.js';
import {decodeExtended, decodeLeniently, decodePlain} from './header-text.js';
import {percentDecoded} from './percent.js';

const PARAMETER = /(?:^|[;\s])([^\s;="]+)\s*=\s*(?:"((?:[^"\\]|\\.)*)"|([^;]*))/g;

/** `fetch` joins a repeated header with a comma, which a bare name may have too. */
const NEXT_HEADER = /, (?:(?:attachment|inline|form-data)\s*(?:,|$)|filename\*?\s*=).*/is;

/**
 * The name that the server suggests (RFC 6266), not yet safe. It is the first of these that decodes:
 * 1. Content-Disposition's `filename*` (RFC 8187).
 * 2. Its `filename`, as in Chromium: raw or percent-encoded UTF-8, or RFC 2047. Other bytes are read in the
 *    Content-Type's charset and, failing that, raw ones as Latin-1.
 * 3. The end of the URL's path.
 */
export function suggestedName(response: Response, url: URL): string {
  const {headers} = response;
  const charset = charsetOf(contentTypeOf(response))?.replaceAll('"', '').trim();
  const parameters = [...(headers.get('content-disposition') ?? '').matchAll(PARAMETER)];
  const valuesOf = (name: string): string[] =>
    parameters
      .filter(([, key]) => key?.toLowerCase() === name)
      .map(([, , quoted, bare = '']) => quoted?.replace(/\\(["\\])/g, '$1') ?? bare.replace(NEXT_HEADER, '').trim());
  return (
    valuesOf('filename*').map(decodeExtended).find(Boolean) ??
    valuesOf('filename')
      .map(value => decodePlain(value, charset))
      .find(Boolean) ??
    decodeLeniently(percentDecoded(url.pathname.split('/').at(-1) as string))
  );
}
