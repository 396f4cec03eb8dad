import {serve} from '@hono/node-server';
import {serveStatic} from '@hono/node-server/serve-static';
import {build} from 'esbuild';
import {createApp} from './app.js';
import {startLocalBucket} from './local-bucket.js';

await build({entryPoints: ['src/page.ts'], outdir: 'public/dist', bundle: true, minify: true, format: 'esm'});

const app = createApp(await startLocalBucket()).use(serveStatic({root: 'public'}));
serve({fetch: app.fetch, hostname: '127.0.0.1', port: Number(process.env.PORT ?? 3000)}, ({port}) =>
  console.log(`Open http://127.0.0.1:${port}`),
);

// Without this, a signal would skip the bucket's clean-up.
for (const signal of ['SIGINT', 'SIGTERM']) process.on(signal, () => process.exit());
