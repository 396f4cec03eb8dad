/** The values of a header, separated by commas outside quoted strings (Fetch, "get, decode, and split"). */
const VALUE = /,((?:"(?:[^"\\]|\\.)*"?|[^",])*)/g;
const ESSENCE = /^[\w!#$%&'*+.^`|~-]+\/[\w!#$%&'*+.^`|~-]+(?=[\t ]*(?:;|$))/;
const PARAMETER = /;[\t ]*([^;=]*)(?:=("(?:[^"\\]|\\.)*"?|[^;]*))?/g;

/** In lower case; `undefined` if this is no MIME type. */
export const essenceOf = (type: string): string | undefined => ESSENCE.exec(type)?.[0].toLowerCase();

export function charsetOf(type: string): string | undefined {
  return [...type.matchAll(PARAMETER)].find(([, name, value]) => name?.toLowerCase() === 'charset' && value)?.[2];
}

/**
 * The Content-Type as it was sent. Of several, the last valid one, which inherits the charset of the same type before it
 * (Fetch, "extract a MIME type").
 */
export function contentTypeOf({headers}: Response): string {
  const header = headers.get('content-type') ?? '';
  const values = [...`,${header}`.matchAll(VALUE)].map(([, value = '']) => value.trim());
  if (values.length === 1) return header;
  let chosen = '';
  let charset: string | undefined;
  for (const value of values) {
    const essence = essenceOf(value);
    if (!essence || essence === '*/*') continue;
    if (essence !== essenceOf(chosen)) charset = charsetOf(value);
    chosen = charset && !charsetOf(value) ? `${value};charset=${charset}` : value;
  }
  return chosen;
}
