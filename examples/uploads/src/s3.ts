import {randomUUID} from 'node:crypto';
import type {Readable} from 'node:stream';
import type {S3Client} from '@aws-sdk/client-s3';
import {Upload} from '@aws-sdk/lib-storage';
import express, {type Express} from 'express';
import {type Guard, GuardError} from 'filepeek/guard';

/**
 * Streams to S3 without a disk. The file is the body itself: `POST /upload?name=report.docx`.
 * For large zips, Office files and videos, make the guard with `onInconclusive: 'read-on'`.
 */
export function createApp(guard: Guard, client: S3Client, bucket: string): Express {
  async function store(source: Readable, name: string | null, mime: string | undefined): Promise<object> {
    const stream = await guard.stream(source, {name, mime});
    // The key and the type are sent first, when the name and the type of a large file may still be open.
    const key = randomUUID();
    const ContentType = stream.fileType.incomplete ? 'application/octet-stream' : stream.fileType.mime;
    try {
      // If the stream fails, lib-storage aborts the multipart upload. That needs s3:AbortMultipartUpload.
      await new Upload({client, params: {Bucket: bucket, Key: key, Body: stream, ContentType}}).done();
    } finally {
      stream.destroy();
    }
    // The stream has ended, so these are final.
    return {key, name: stream.safeName, mime: stream.fileType.mime};
  }

  return express().post('/upload', async (request, response) => {
    const {name} = request.query;
    try {
      const stored = await store(request, typeof name === 'string' ? name : null, request.get('content-type'));
      response.status(201).json(stored);
    } catch (error) {
      if (error instanceof GuardError)
        response.status(error.statusCode).json({code: error.code, message: error.message});
      else if (!request.readableAborted) throw error;
    }
  });
}
