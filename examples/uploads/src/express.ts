import {rm} from 'node:fs/promises';
import express, {type ErrorRequestHandler, type Express} from 'express';
import {type Guard, GuardError} from 'filepeek/guard';
import multer, {type StorageEngine} from 'multer';

/** A multer storage that streams each file through the guard. */
function guardedStorage(guard: Guard, directory: string): StorageEngine {
  return {
    _handleFile(request, file, done): void {
      // If the client goes away, multer leaves the file's stream open.
      const controller = new AbortController();
      request.res?.once('close', () => controller.abort());
      // A part without a Content-Type arrives as text/plain, so that is no claim.
      const mime = file.mimetype === 'text/plain' ? undefined : file.mimetype;
      guard
        .save(file.stream, directory, {name: file.originalname, mime, signal: controller.signal})
        .then(
          ({path, size, safeName, type}) => done(null, {path, size, filename: safeName, mimetype: type.mime}),
          done,
        );
    },
    _removeFile(_request, file, done): void {
      if (file.path) rm(file.path, {force: true}).then(() => done(null), done);
      else done(null);
    },
  };
}

const answerRefusal: ErrorRequestHandler = (error, _request, response, next) => {
  if (error instanceof GuardError) response.status(error.statusCode).json({code: error.code, message: error.message});
  else next(error);
};

export function createApp(guard: Guard, directory: string): Express {
  const upload = multer({storage: guardedStorage(guard, directory), defParamCharset: 'utf8'});
  return express()
    .post('/upload', upload.single('file'), ({file}, response) => {
      if (file) response.status(201).json({name: file.filename, mime: file.mimetype});
      else response.sendStatus(400);
    })
    .use(answerRefusal);
}
