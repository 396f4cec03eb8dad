import {rm} from 'node:fs/promises';
import multipart from '@fastify/multipart';
import fastify, {type FastifyInstance} from 'fastify';
import type {Guard, SavedFile} from 'filepeek/guard';
import {FIELD, MAX_FILES, refusalOf} from './refusal.js';

/** Stores all the files of a form, or none. */
export function createApp(guard: Guard, directory: string): FastifyInstance {
  // The guard's maxSize takes the place of the plug-in's own size limit.
  const app = fastify().register(multipart, {limits: {fileSize: Infinity, files: MAX_FILES}});
  return app.post('/upload', async (request, reply) => {
    const controller = new AbortController();
    reply.raw.once('close', () => controller.abort());
    const saved: SavedFile[] = [];
    try {
      for await (const {fieldname, file, filename, mimetype} of request.files()) {
        // A browser sends a file input that was left empty as a file without a name.
        if (!filename) {
          file.resume();
          continue;
        }
        if (fieldname !== FIELD) throw new Error('Unexpected field');
        // A part without a Content-Type arrives as text/plain, so that is no claim.
        const mime = mimetype === 'text/plain' ? undefined : mimetype;
        saved.push(await guard.save(file, directory, {name: filename, mime, signal: controller.signal}));
      }
      if (saved.length === 0) throw new Error('No file');
    } catch (error) {
      // The parser has stopped with its file. A client that is still sending has to be let finish, or it may hang.
      request.raw.unpipe().resume();
      await Promise.all(saved.map(({path}) => rm(path, {force: true})));
      const refusal = refusalOf(error);
      if (!refusal) throw error;
      return reply.code(refusal.status).send(refusal.body);
    }
    return reply.code(201).send({files: saved.map(({safeName, type}) => ({name: safeName, mime: type.mime}))});
  });
}
