import {rm} from 'node:fs/promises';
import express, {type Express} from 'express';
import type {Guard} from 'filepeek/guard';
import multer, {type StorageEngine} from 'multer';
import {FIELD, MAX_FILES, refusalOf} from './refusal.js';

/** A multer storage that streams the files of one request through the guard. If one fails, multer removes the rest. */
function guardedStorage(guard: Guard, directory: string, controller: AbortController): StorageEngine {
  return {
    _handleFile(_request, file, done): void {
      // A part without a Content-Type arrives as text/plain, so that is no claim.
      const mime = file.mimetype === 'text/plain' ? undefined : file.mimetype;
      guard.save(file.stream, directory, {name: file.originalname, mime, signal: controller.signal}).then(
        ({path, size, safeName, type}) => done(null, {path, size, filename: safeName, mimetype: type.mime}),
        error => {
          // The parser may have stopped with this file, and multer would wait for the next one for ever.
          controller.abort(error);
          done(error);
        },
      );
    },
    _removeFile(_request, file, done): void {
      if (file.path) rm(file.path, {force: true}).then(() => done(null), done);
      else done(null);
    },
  };
}

/** Stores all the files of a form, or none. */
export function createApp(guard: Guard, directory: string): Express {
  return express().post('/upload', (request, response, next) => {
    // If the client goes away, multer leaves the file's stream open.
    const controller = new AbortController();
    response.once('close', () => controller.abort());
    const storage = guardedStorage(guard, directory, controller);
    const receive = multer({storage, defParamCharset: 'utf8', limits: {files: MAX_FILES}}).array(FIELD);
    receive(request, response, (error?: unknown) => {
      const files = (request.files ?? []) as Express.Multer.File[];
      if (!error && files.length > 0) {
        response.status(201).json({files: files.map(file => ({name: file.filename, mime: file.mimetype}))});
        return;
      }
      const refusal = refusalOf(error ?? new Error('No file'));
      if (refusal) response.status(refusal.status).json(refusal.body);
      else next(error);
    });
  });
}
