import type {IncomingMessage} from 'node:http';
import type {Readable} from 'node:stream';

/** What the protocol under a Node stream knows of its end. The stream's own events can be wrong either way. */
export interface Transport {
  /** What is buffered is good even if the stream was destroyed, as it is when the peer hangs up. */
  readonly keepsBuffer?: boolean;
  /** Destroying the stream would take away the means to answer. */
  readonly awaitsAnswer?: boolean;
  /** The peer can make the stream emit an error at any time. */
  readonly mayFailLater?: boolean;
  /** No more can come, though the stream has not said so. */
  isLost?(): boolean;
  /** Bytes that arrived, and that the stream ended without. */
  readRest?(): unknown;
  /** Whether the `length` bytes that were read are all. `undefined` leaves that to the stream's events. */
  isWhole?(length: number): Promise<boolean> | boolean | undefined;
  release?(): void;
}

export function http1Transport(stream: Readable, wake: () => void): Transport | undefined {
  const message = stream as IncomingMessage;
  const {socket} = message;
  const isRequest = typeof message.method === 'string' && !!socket;
  if (typeof message.complete !== 'boolean') return isRequest ? {awaitsAnswer: true} : undefined;
  // Once a request has been answered, Node no longer tells it that its socket has closed.
  if (isRequest) socket.on?.('close', wake);
  return {
    keepsBuffer: true,
    awaitsAnswer: isRequest,
    isLost: () => isRequest && socket.destroyed && !message.complete,
    // Adapters make messages of their own, and do not all set `complete`.
    isWhole: () => message.complete || undefined,
    release: () => void (isRequest && socket.removeListener?.('close', wake)),
  };
}
