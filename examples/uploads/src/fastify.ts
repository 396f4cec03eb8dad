import multipart from '@fastify/multipart';
import fastify, {type FastifyInstance} from 'fastify';
import {type Guard, GuardError} from 'filepeek/guard';

export function createApp(guard: Guard, directory: string): FastifyInstance {
  // The plug-in's own size limit cuts a file short without an error, so the guard's maxSize takes its place.
  const app = fastify().register(multipart, {limits: {fileSize: Infinity, files: 1}});
  return app.post('/upload', async (request, reply) => {
    const part = await request.file();
    if (!part) return reply.code(400).send();
    const controller = new AbortController();
    reply.raw.once('close', () => controller.abort());
    // A part without a Content-Type arrives as text/plain, so that is no claim.
    const mime = part.mimetype === 'text/plain' ? undefined : part.mimetype;
    try {
      const {safeName, type} = await guard.save(part.file, directory, {
        name: part.filename,
        mime,
        signal: controller.signal,
      });
      return reply.code(201).send({name: safeName, mime: type.mime});
    } catch (error) {
      if (!(error instanceof GuardError)) throw error;
      // The parser has stopped with its file. A client that is still sending has to be let finish, or it may hang.
      request.raw.unpipe().resume();
      return reply.code(error.statusCode).send({code: error.code, message: error.message});
    }
  });
}
