import {join} from 'node:path';
import {type BuildOptions, build} from 'esbuild';
import {dropUnusedCodecs} from './pure-calls.js';
import {root} from './workspace.js';

// From the source, by the path mappings, which lead to the portable entries.
const forBrowsers: BuildOptions = {
  absWorkingDir: root,
  tsconfig: join(root, 'tsconfig.packages.json'),
  bundle: true,
  minify: true,
  plugins: [dropUnusedCodecs],
  sourcemap: true,
  define: {IS_COMMONJS: 'false'},
  target: 'es2022',
};

/** The single file for pages without a bundler, and the playground's script. */
export async function writeBrowserBuilds(): Promise<void> {
  await Promise.all([
    build({
      ...forBrowsers,
      format: 'esm',
      entryPoints: ['packages/filepeek/src/index.ts'],
      outfile: 'packages/filepeek/dist/filepeek.min.js',
    }),
    // A classic script, because browsers do not load modules from file: URLs.
    build({
      ...forBrowsers,
      format: 'iife',
      loader: {'.heic': 'binary', '.svg': 'binary', '.docm': 'binary', '.xls': 'binary'},
      entryPoints: ['examples/playground/src/main.ts'],
      outfile: 'examples/playground/dist/main.js',
    }),
  ]);
}
