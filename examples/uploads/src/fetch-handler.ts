import {type Guard, GuardError} from 'filepeek/guard';

/** For any server that speaks Request and Response. The file is the body itself: `POST /upload?name=photo.jpg`. */
export function createHandler(guard: Guard, directory: string): (request: Request) => Promise<Response> {
  return async request => {
    const claims = {name: new URL(request.url).searchParams.get('name'), mime: request.headers.get('content-type')};
    try {
      const {safeName, type} = await guard.save(request.body ?? new Blob([]), directory, {
        ...claims,
        signal: request.signal,
      });
      return Response.json({name: safeName, mime: type.mime}, {status: 201});
    } catch (error) {
      if (!(error instanceof GuardError)) throw error;
      return Response.json({code: error.code, message: error.message}, {status: error.statusCode});
    }
  };
}
