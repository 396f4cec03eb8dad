import {type Guard, GuardError} from 'filepeek/guard';

class CutUpload extends Error {}

function requireLength(expected: number): TransformStream<Uint8Array, Uint8Array> {
  let length = 0;
  return new TransformStream({
    transform(chunk, controller): void {
      length += chunk.length;
      controller.enqueue(chunk);
    },
    flush(): void {
      if (length < expected) throw new CutUpload(`Got ${length} of ${expected} bytes.`);
    },
  });
}

const refuse = (status: number, code: string, message: string): Response => Response.json({code, message}, {status});

/** For any server that speaks Request and Response. The file is the body itself: `POST /upload?name=photo.jpg`. */
export function createHandler(guard: Guard, directory: string): (request: Request) => Promise<Response> {
  return async ({url, headers, body, signal}) => {
    // Over HTTP/2, a server may end an aborted body as if it were whole. Only its length can tell.
    const length = headers.get('content-length');
    if (body && length === null && !headers.has('transfer-encoding'))
      return refuse(411, 'length-required', 'Send a Content-Length header.');
    const source = body?.pipeThrough(requireLength(Number(length))) ?? new Blob([]);
    const claims = {name: new URL(url).searchParams.get('name'), mime: headers.get('content-type')};
    try {
      const {safeName, type} = await guard.save(source, directory, {...claims, signal});
      return Response.json({name: safeName, mime: type.mime}, {status: 201});
    } catch (error) {
      if (error instanceof GuardError) return refuse(error.statusCode, error.code, error.message);
      if (error instanceof CutUpload) return refuse(400, 'cut-upload', error.message);
      throw error;
    }
  };
}
