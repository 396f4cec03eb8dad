// A stand-in for S3, in a temporary folder.
import {mkdtempSync, rmSync} from 'node:fs';
import {tmpdir} from 'node:os';
import {join} from 'node:path';
import {S3Client} from '@aws-sdk/client-s3';
import S3rver from 's3rver';
import {type Bucket, bucketOf} from './bucket.js';

const NAME = 'intake';
const CORS = `<CORSConfiguration><CORSRule>
  <AllowedOrigin>http://127.0.0.1:*</AllowedOrigin>
  <AllowedMethod>PUT</AllowedMethod>
  <AllowedHeader>content-type</AllowedHeader>
</CORSRule></CORSConfiguration>`;

export async function startLocalBucket(): Promise<Bucket> {
  const directory = mkdtempSync(join(tmpdir(), 'filepeek-intake-'));
  process.on('exit', () => rmSync(directory, {recursive: true, force: true}));
  const configureBuckets = [{name: NAME, configs: [CORS]}];
  const {port} = await new S3rver({address: '127.0.0.1', port: 0, silent: true, directory, configureBuckets}).run();
  const client = new S3Client({
    endpoint: `http://127.0.0.1:${port}`,
    region: 'us-east-1',
    forcePathStyle: true,
    credentials: {accessKeyId: 'S3RVER', secretAccessKey: 'S3RVER'},
    defaultsMode: 'standard',
    // Otherwise a presigned PUT carries the checksum of an empty body.
    requestChecksumCalculation: 'WHEN_REQUIRED',
  });
  return bucketOf(client, NAME);
}
