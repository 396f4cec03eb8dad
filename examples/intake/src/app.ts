import {randomUUID} from 'node:crypto';
import {NoSuchKey} from '@aws-sdk/client-s3';
import {openUrl} from 'filepeek/download';
import {type Acceptance, createGuard, GuardError, responseHeaders} from 'filepeek/guard';
import {Hono} from 'hono';
import {z} from 'zod';
import type {Bucket} from './bucket.js';
import {inGerman} from './messages.js';
import {MAX_BYTES, rules} from './rules.js';

const guard = createGuard(rules);
const Announcement = z.object({name: z.string().max(1024), size: z.int().min(0).max(MAX_BYTES)});

export function createApp(bucket: Bucket): Hono {
  // In place of a database: the names of announced uploads, and the files that passed.
  const announced = new Map<string, string>();
  const accepted = new Map<string, Acceptance>();
  const app = new Hono();

  app.post('/uploads', async context => {
    const {data} = Announcement.safeParse(await context.req.json().catch(() => undefined));
    if (!data) return context.json({message: 'Die Anfrage ist ungültig.'}, 400);
    const id = randomUUID();
    announced.set(id, data.name);
    return context.json({id, putUrl: await bucket.putUrl(`incoming/${id}`, data.size)}, 201);
  });

  app.post('/uploads/:id/done', async context => {
    const id = context.req.param('id');
    const name = announced.get(id);
    if (!announced.delete(id)) return context.json({message: 'Diesen Upload gibt es nicht.'}, 404);

    // The PUT URL works until it expires. So we check and serve a copy, which the sender cannot replace.
    const key = `files/${id}`;
    try {
      await bucket.copy(`incoming/${id}`, key);
      await bucket.delete(`incoming/${id}`);
      const verdict = await guard.check(await openUrl(await bucket.getUrl(key), {maxSize: MAX_BYTES}), {name});
      if (!verdict.ok) return context.json({message: inGerman(verdict)}, 422);
      accepted.set(id, verdict);
      return context.json({name: verdict.safeName, url: `/files/${id}`}, 201);
    } catch (error) {
      if (error instanceof GuardError) return context.json({message: inGerman(error.refusal)}, 422);
      if (error instanceof NoSuchKey) return context.json({message: 'Die Datei ist nicht angekommen.'}, 404);
      throw error;
    } finally {
      if (!accepted.has(id)) await bucket.delete(key);
    }
  });

  app.get('/files/:id', async context => {
    const id = context.req.param('id');
    const file = accepted.get(id);
    if (!file) return context.notFound();
    const headers = responseHeaders(file.type, {name: file.safeName, download: 'download' in context.req.query()});
    return new Response(await bucket.read(`files/${id}`), {headers});
  });

  return app;
}
