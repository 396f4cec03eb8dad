import {mkdirSync, readFileSync, writeFileSync} from 'node:fs';
import {join, resolve} from 'node:path';
import {build, type Plugin} from 'esbuild';
import {INTERNAL_PROPERTIES} from './internal-names.js';
import {filesUnder, type Package, packages, root} from './workspace.js';

/** The functions that any package marks as free of side effects. */
function findPureFunctions(): string[] {
  const sources = packages.flatMap(({path}) =>
    filesUnder(join(path, 'src'), /\.ts$/).map(file => readFileSync(join(path, 'src', file), 'utf8')),
  );
  const marked = sources.join('\n').matchAll(/@__NO_SIDE_EFFECTS__\s*\*\/\s*(?:export )?function (\w+)/g);
  return [...marked].map(match => match[1] as string);
}

/**
 * Bundlers drop an unused format only if each call in its declaration is marked pure, and most do not carry a
 * function's own mark from one package to another.
 */
function markPureCalls(code: string, functions: string[]): string {
  const call = new RegExp(String.raw`(?<!function |__PURE__ \*/ |[.\w])(?:${functions.join('|')})\d*\(`, 'g');
  return code.replace(call, '/* @__PURE__ */ $&');
}

/** Leaves imports of the package's other entries as they are, so that each piece of code is loaded once. */
function keepEntriesApart(entryPaths: Map<string, string>, extension: string): Plugin {
  return {
    name: 'keep-entries-apart',
    setup(builder) {
      builder.onResolve({filter: /^\./}, ({path, resolveDir}) => {
        const entry = entryPaths.get(resolve(resolveDir, path).replace(/\.js$/, '.ts'));
        return entry ? {path: `./${entry}.${extension}`, external: true} : undefined;
      });
    },
  };
}

/** One file for each entry that a package.json names, because every file loaded adds to start-up time. */
async function bundle(
  {folder, path, manifest}: Package,
  format: 'esm' | 'cjs',
  pureFunctions: string[],
): Promise<void> {
  const extension = format === 'esm' ? 'js' : 'cjs';
  const targets = JSON.stringify([manifest.exports, manifest.bin]).matchAll(
    new RegExp(String.raw`dist/([\w-]+(?:\.node)?)\.${extension}"`, 'g'),
  );
  const entryPaths = new Map([...targets].map(([, name]) => [join(path, 'src', `${name}.ts`), name as string]));
  const internal = INTERNAL_PROPERTIES[folder];
  const {outputFiles} = await build({
    absWorkingDir: path,
    entryPoints: [...entryPaths.keys()],
    outdir: join(path, 'dist'),
    outExtension: {'.js': `.${extension}`},
    tsconfig: join(root, 'tsconfig.base.json'),
    plugins: [keepEntriesApart(entryPaths, extension)],
    format,
    define: {PACKAGE_VERSION: JSON.stringify(manifest.version)},
    ...(internal && {mangleProps: new RegExp(`^(?:${internal.trim().split(/\s+/).join('|')})$`)}),
    bundle: true,
    packages: 'external',
    platform: 'node',
    target: 'es2022',
    write: false,
  });
  mkdirSync(join(path, 'dist'), {recursive: true});
  for (const {path: target, text} of outputFiles) {
    const mode = text.startsWith('#!') ? 0o755 : 0o644;
    writeFileSync(target, format === 'esm' ? markPureCalls(text, pureFunctions) : text, {mode});
  }
}

export async function writeBundles(): Promise<void> {
  const pureFunctions = findPureFunctions();
  await Promise.all(packages.flatMap(each => [bundle(each, 'esm', pureFunctions), bundle(each, 'cjs', pureFunctions)]));
}
