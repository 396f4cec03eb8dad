import type {Http2ServerRequest, Http2Session, Http2Stream} from 'node:http2';
import type {Readable} from 'node:stream';
import {hasMethod} from '../../bytes/arguments.js';
import type {Transport} from './transport.js';

const PING_TIMEOUT_MS = 1000;

const isHttp2Stream = (stream: unknown): stream is Http2Stream =>
  hasMethod(stream, 'sendTrailers') && 'rstCode' in (stream as object);

function ping(session: Http2Session): Promise<void> {
  return new Promise(resolve => {
    if (session.destroyed) return resolve();
    const timer = setTimeout(resolve, PING_TIMEOUT_MS);
    session.ping(() => {
      clearTimeout(timer);
      // The answer to a ping may overtake frames that were queued with it.
      setImmediate(resolve);
    });
  });
}

const pings = new WeakMap<Http2Session, {sent?: Promise<void>; next?: Promise<void> | undefined}>();

/** Waits for what the peer has sent so far. Streams share their pings, as Node allows a session only ten at a time. */
function roundTrip(session: Http2Session): Promise<void> {
  const queue = pings.get(session) ?? {};
  pings.set(session, queue);
  queue.next ??= Promise.resolve(queue.sent).then(() => {
    queue.next = undefined;
    queue.sent = ping(session);
    return queue.sent;
  });
  return queue.next;
}

/** Node ends a reset stream just like a complete one, except that a complete one ends before it closes. */
function watchEnd(stream: Http2Stream): {hasEndFlag: boolean; wasReset: boolean} {
  // For a stream that has already closed, that order is unknown.
  const closedCleanly = !stream.aborted && !stream.rstCode && (!stream.destroyed || stream.readableEnded);
  const hasEndFlag = stream.closed ? closedCleanly : stream.state.remoteClose === 1;
  const seen = {hasEndFlag: hasEndFlag || stream.endAfterHeaders, wasReset: false};
  // No event signals the end: `end` waits for the reader, and `aborted` is only emitted while our own side is open.
  const {push} = stream;
  stream.push = (chunk, encoding) => {
    if (chunk === null && !stream.closed) seen.hasEndFlag = true;
    return push.call(stream, chunk, encoding);
  };
  stream.once('aborted', () => {
    const {session} = stream;
    seen.wasReset = !!session && !session.destroyed && !session.socket.destroyed;
  });
  return seen;
}

/**
 * For an `Http2Stream` on either side, and for the `Http2ServerRequest` that wraps one. An upload's end is confirmed
 * with a ping, and a reset until then counts as truncation. A request that has its whole `Content-Length` needs none.
 */
export function http2Transport(source: Readable): Transport | undefined {
  const request = isHttp2Stream(source) ? undefined : (source as Http2ServerRequest);
  const stream: unknown = request ? request.stream : source;
  if (!isHttp2Stream(stream)) return undefined;
  const isServer = hasMethod(stream, 'respond');
  const declaredLength = request?.headers?.['content-length'];
  const seen = watchEnd(stream);
  return {
    keepsBuffer: true,
    awaitsAnswer: isServer,
    mayFailLater: true,
    readRest: () => (request?.readableEnded && stream.destroyed ? stream.read() : null),
    async isWhole(length) {
      if (length === Number(declaredLength)) return true;
      if (!seen.hasEndFlag || (request && !request.readableEnded)) return false;
      // Node has already checked the body against any declared length.
      if (!isServer || stream.endAfterHeaders || (declaredLength && !stream.closed)) return true;
      // Node's client aborts with END_STREAM and then RST_STREAM, so the end alone proves nothing.
      if (!stream.closed && stream.session) await roundTrip(stream.session);
      return !seen.wasReset;
    },
  };
}
