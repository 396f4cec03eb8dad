import {
  CopyObjectCommand,
  DeleteObjectCommand,
  GetObjectCommand,
  PutObjectCommand,
  type S3Client,
} from '@aws-sdk/client-s3';
import {getSignedUrl} from '@aws-sdk/s3-request-presigner';

const SIGNING = {expiresIn: 300};

/** What the intake needs of S3. */
export function bucketOf(client: S3Client, Bucket: string) {
  return {
    /** The size is signed too, so S3 takes no other. */
    putUrl: (Key: string, ContentLength: number) =>
      getSignedUrl(client, new PutObjectCommand({Bucket, Key, ContentLength}), SIGNING),
    getUrl: (Key: string) => getSignedUrl(client, new GetObjectCommand({Bucket, Key}), SIGNING),
    copy: (from: string, Key: string) =>
      client.send(new CopyObjectCommand({Bucket, Key, CopySource: `${Bucket}/${from}`})),
    delete: (Key: string) => client.send(new DeleteObjectCommand({Bucket, Key})),
    read: async (Key: string) => (await client.send(new GetObjectCommand({Bucket, Key}))).Body?.transformToWebStream(),
  };
}

export type Bucket = ReturnType<typeof bucketOf>;
