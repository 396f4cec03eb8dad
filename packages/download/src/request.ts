import {DownloadError, networkError, printable} from './errors.js';
import type {Lifetime} from './lifetime.js';
import {percentDecoded} from './percent.js';
import type {Input, RequestOptions} from './types.js';

/** As in the Fetch standard. */
const MAX_REDIRECTS = 20;
const REDIRECTS = [301, 302, 303, 307, 308];

const CREDENTIAL_HEADER = /auth|cookie|token|key|secret|session|credential|password|signature|^host$/;

export type SendOptions = Omit<RequestOptions, 'fileType'>;

export interface Hop {
  readonly url: URL;
  readonly method: string;
  readonly headers: Headers;
  readonly body: RequestInit['body'];
  readonly redirect: Request['redirect'];
  /** The other `fetch` settings of the caller's request. */
  readonly settings: RequestInit;
}

/** A response, and the request that got it, after any redirects. */
export interface Answer {
  readonly response: Response;
  readonly hop: Hop;
}

/** Moves a user and password from the URL, where `fetch` refuses them, into the headers. */
function toUrl(address: string | URL, headers: Headers, base?: URL): URL {
  // The parser's own error would repeat the address.
  if (!URL.canParse(`${address}`, base?.href))
    throw new DownloadError('bad-url', `The ${base ? 'redirect' : 'address'} is not a valid URL`);
  const url = new URL(address, base);
  if (url.protocol !== 'http:' && url.protocol !== 'https:') {
    throw new DownloadError('bad-url', 'Only http and https URLs can be downloaded');
  }
  if ((url.username || url.password) && !headers.has('authorization')) {
    headers.set('authorization', `Basic ${percentDecoded(`${url.username}:${url.password}`).toString('base64')}`);
  }
  return Object.assign(url, {username: '', password: ''});
}

function toHeaders(init: RequestInit['headers']): Headers {
  try {
    return new Headers(init);
  } catch {
    // The original error repeats the value, which may be a credential.
    throw new TypeError('Expected valid header names and values');
  }
}

/** Settings to forward, with the values to skip: defaults, which some runtimes refuse, and one that needs a `mode`. */
const SETTINGS = {
  referrer: ['about:client'],
  referrerPolicy: [''],
  cache: ['default', 'only-if-cached'],
  credentials: ['same-origin'],
};

function settingsOf(request: object, headers: Headers): RequestInit {
  const given = request as Record<PropertyKey, unknown>;
  // Node 20 and 22 keep a Request's dispatcher under a symbol. Later versions hide it.
  const hidden = Object.getOwnPropertySymbols(request).find(({description}) => description === 'dispatcher');
  const dispatcher = given[hidden ?? 'dispatcher'];
  const settings: Record<string, unknown> = dispatcher ? {dispatcher} : {};
  // In a plain object, these names may mean something else.
  if (!('arrayBuffer' in request)) return settings;
  for (const [name, skipped] of Object.entries(SETTINGS)) {
    const value = given[name];
    if (typeof value === 'string' && !skipped.includes(value)) settings[name] = value;
  }
  // `fetch` would join the header and the `referrer` setting.
  if (headers.has('referer')) delete settings.referrer;
  return settings;
}

export async function firstHop(input: Input): Promise<Hop> {
  const request = typeof input === 'string' || input instanceof URL ? {url: input} : input;
  if (!request?.url) throw new TypeError(`Expected a URL, a Request or {url}, got ${typeof input}`);
  const headers = toHeaders(request.headers);
  // fetch does not notice a truncated gzip or Brotli encoding. With a Range, it asks for identity by itself.
  if (!headers.has('accept-encoding') && !headers.has('range')) headers.set('accept-encoding', 'identity');
  const redirect = (request as Partial<Request>).redirect ?? 'follow';
  // A Request's body is a stream, which a redirect could not send again.
  const body = 'arrayBuffer' in request && request.body ? await (request as Request).arrayBuffer() : request.body;
  return {
    url: toUrl(request.url, headers),
    method: request.method?.toUpperCase() ?? 'GET',
    headers,
    body,
    redirect,
    settings: settingsOf(request, headers),
  };
}

/** A header has one character for each byte, which the URL parser would encode as UTF-8 once more. */
function escapeRawBytes(location: string): string {
  return location.replace(/[\x80-\xff]/g, byte => `%${byte.charCodeAt(0).toString(16).toUpperCase()}`);
}

function nextHop(hop: Hop, status: number, location: string): Hop {
  const refusal = (reason: string): Error =>
    new DownloadError('bad-status', `${printable(hop.url)} redirected, but ${reason}`, {statusCode: status});
  if (hop.redirect === 'error') throw refusal("the request has redirect: 'error'");
  const headers = new Headers(hop.headers);
  const remove = (pattern: RegExp): void => {
    for (const name of [...headers.keys()]) if (pattern.test(name)) headers.delete(name);
  };
  if (toUrl(location, new Headers(), hop.url).origin !== hop.url.origin) remove(CREDENTIAL_HEADER);
  const url = toUrl(location, headers, hop.url);
  const becomesGet = status === 303 ? hop.method !== 'HEAD' : status < 303 && hop.method === 'POST';
  if (!becomesGet && Symbol.asyncIterator in Object(hop.body))
    throw refusal('a stream cannot be sent as the body twice');
  if (!becomesGet) return {...hop, url, headers};
  remove(/^content-/);
  return {...hop, url, method: 'GET', headers, body: undefined};
}

export function release(response: Response): void {
  response.body?.cancel().catch(() => {});
}

/** Follows redirects itself, so that each URL is vetted before it is requested. */
export async function send(first: Hop, options: SendOptions, lifetime: Lifetime): Promise<Answer> {
  const {fetch = globalThis.fetch, allowUrl = () => true} = options;
  const {signal} = lifetime;
  for (let hop = first, redirects = 0; redirects <= MAX_REDIRECTS; redirects++) {
    const {url, settings, ...init} = hop;
    if (!(await lifetime.race(allowUrl(new URL(url)))))
      throw new DownloadError('url-refused', `The URL ${printable(url)} is not allowed`);
    // A `fetch` that adds cookies to the headers it is given must not add them to the next hop's.
    const headers = new Headers(hop.headers);
    const request = fetch(url.href, {
      ...settings,
      ...init,
      headers,
      signal,
      redirect: 'manual',
      duplex: 'half',
    } as RequestInit);
    const response = await lifetime.race(request).catch(error => {
      throw signal.aborted ? signal.reason : networkError(url, error);
    });
    const location = REDIRECTS.includes(response.status) && response.headers.get('location');
    if (!location || hop.redirect === 'manual') return {response, hop};
    release(response);
    hop = nextHop(hop, response.status, escapeRawBytes(location));
  }
  throw new DownloadError('too-many-redirects', `${printable(first.url)} redirected more than ${MAX_REDIRECTS} times`);
}

export function checkStatus(response: Response, {url, headers}: Hop, {ignoreStatus}: SendOptions): void {
  const isUnaskedPart = response.status === 206 && !headers.has('range');
  if ((response.ok || ignoreStatus) && !isUnaskedPart) return;
  release(response);
  throw new DownloadError('bad-status', `Request failed: ${printable(url)} - Status Code: ${response.status}`, {
    statusCode: response.status,
  });
}
