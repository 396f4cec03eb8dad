import {once} from 'node:events';
import {createServer} from 'node:http';
import {onTestFinished} from 'vitest';

/** Serves on loopback until the test ends, and gives the origin. */
export async function serve(handler) {
  const server = createServer(handler).listen(0, '127.0.0.1');
  await once(server, 'listening');
  onTestFinished(() => {
    server.close().closeAllConnections();
  });
  return `http://127.0.0.1:${server.address().port}`;
}

/** A handler that serves `content` with ranges, and adds the length of each body to `sent`. */
export const withRanges =
  (content, sent = []) =>
  (request, response) => {
    const [, first, last] = /^bytes=(\d+)-(\d*)$/.exec(request.headers.range ?? '') ?? [];
    const body = first ? content.subarray(Number(first), last ? Number(last) + 1 : undefined) : content;
    if (first && body.length === 0)
      return response.writeHead(416, {'content-range': `bytes */${content.length}`}).end();
    const range = first && {'content-range': `bytes ${first}-${Number(first) + body.length - 1}/${content.length}`};
    response.writeHead(first ? 206 : 200, {
      'accept-ranges': 'bytes',
      'content-length': body.length,
      'content-type': 'application/octet-stream',
      ...range,
    });
    sent.push(request.method === 'HEAD' ? 0 : body.length);
    response.end(request.method === 'HEAD' ? undefined : body);
  };
