import {S3Client} from '@aws-sdk/client-s3';
import S3rver from 's3rver';
import {onTestFinished} from 'vitest';
import {scratchFolder} from './sources.js';

/** An S3 server on loopback with one empty bucket, and its client, until the test ends. */
export async function serveS3(bucket) {
  const server = new S3rver({
    address: '127.0.0.1',
    port: 0,
    silent: true,
    directory: scratchFolder(),
    configureBuckets: [{name: bucket}],
  });
  const {port} = await server.run();
  const client = new S3Client({
    endpoint: `http://127.0.0.1:${port}`,
    region: 'us-east-1',
    forcePathStyle: true,
    credentials: {accessKeyId: 'S3RVER', secretAccessKey: 'S3RVER'},
    defaultsMode: 'standard',
  });
  onTestFinished(() => {
    client.destroy();
    return server.close();
  });
  return {server, client};
}
