// Bundlers drop an unused format only if each call in its declaration is marked pure. Most do not carry a function's own
// mark from one package to another, and esbuild's `pure` option covers only globals, so the marks are added here.
import {readFileSync} from 'node:fs';
import {join} from 'node:path';
import type {Plugin} from 'esbuild';
import {filesUnder, packages} from './workspace.js';

const MARKED_FUNCTION = /@__NO_SIDE_EFFECTS__\s*\*\/\s*(?:export )?function (\w+)/g;

function findPureFunctions(): string[] {
  const sources = packages.flatMap(({path}) =>
    filesUnder(join(path, 'src'), /\.ts$/).map(file => readFileSync(join(path, 'src', file), 'utf8')),
  );
  return [...sources.join('\n').matchAll(MARKED_FUNCTION)].map(match => match[1] as string);
}

const CALL = new RegExp(String.raw`(?<!function |__PURE__ \*/ |[.\w\`])(?:${findPureFunctions().join('|')})\(`, 'g');

/** Runs before compiling, so that source maps stay right. */
export const markPureCalls: Plugin = {
  name: 'mark-pure-calls',
  setup(builder) {
    builder.onLoad({filter: /\.ts$/}, ({path}) => ({
      contents: readFileSync(path, 'utf8').replace(CALL, '/* @__PURE__ */ $&'),
      loader: 'ts',
    }));
  },
};

/** uint8array-extras makes a TextDecoder and a TextEncoder when it loads, and React Native lacks them. */
export const dropUnusedCodecs: Plugin = {
  name: 'drop-unused-codecs',
  setup(builder) {
    builder.onLoad({filter: /uint8array-extras.index\.js$/}, ({path}) => ({
      contents: readFileSync(path, 'utf8').replaceAll('new globalThis.Text', '/* @__PURE__ */ $&'),
    }));
  },
};
