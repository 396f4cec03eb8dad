import {readFileSync} from 'node:fs';
import {join} from 'node:path';
import {type Plugin, RolldownMagicString} from 'rolldown';
import {Visitor} from 'rolldown/utils';
import type {Bundle} from './layout.js';
import {exportedValues} from './re-exports.js';
import {NEEDS_NODE} from './subpaths.js';
import {moduleOf, packages, root, sourceOf} from './workspace.js';

const PICKED = '\0picked:';

const internalOf = (specifier: string): string | undefined => {
  const owner = packages.find(({manifest}) => `${specifier}/`.startsWith(`${manifest.name}/`))?.manifest;
  return owner && './internal' in owner.exports && !NEEDS_NODE.includes(specifier)
    ? `${owner.name}/internal`
    : undefined;
};

/**
 * Leads an import of one of our packages to its source if the bundle includes it, and else leaves it as an import. Where
 * `internal` has all the package's code, the entry's names are picked from there, which saves loading the entry.
 */
export const workspacePackages = ({includes, forNode}: Pick<Bundle, 'includes' | 'forNode'>): Plugin => ({
  name: 'workspace-packages',
  resolveId: {
    filter: {id: /^@?filepeek/},
    handler(specifier) {
      const module = moduleOf(specifier);
      if (!module) return null;
      if (!includes?.test(specifier))
        return (internalOf(specifier) ?? specifier) === specifier
          ? {id: specifier, external: true}
          : PICKED + specifier;
      return sourceOf(module, forNode);
    },
  },
  load: {
    filter: {id: /^\0picked:/},
    handler(id) {
      const specifier = id.slice(PICKED.length);
      return `export {${exportedValues(moduleOf(specifier) as string)}} from '${internalOf(specifier)}';`;
    },
  },
});

const COPY = '.copy.ts';

/** Gives one entry a copy of the detectors that it imports, so that it need not load the chunk that has them all. */
export const ownDetectors = (entry: string): Plugin => ({
  name: 'own-detectors',
  async resolveId(specifier, importer) {
    if (importer !== sourceOf(entry) && !importer?.endsWith(COPY)) return null;
    const resolved = await this.resolve(specifier, importer?.replace(COPY, '.ts'));
    if (!resolved || !/packages.detectors-/.test(resolved.id)) return resolved;
    return {id: resolved.id.replace(/\.ts$/, COPY), moduleSideEffects: false};
  },
  load: id => (id.endsWith(COPY) ? readFileSync(id.replace(COPY, '.ts'), 'utf8') : null),
});

/** Adds the exports of `alsoExports` to the bundle's entry. */
export const moreExports = ({entries, alsoExports = []}: Bundle): Plugin => ({
  name: 'more-exports',
  transform: {
    filter: {id: /internal/},
    handler(code, id) {
      if (!Object.values(entries).some(module => join(root, `${module}.ts`) === id)) return null;
      const lines = alsoExports.map(module => `export * from ${JSON.stringify(join(root, `${module}.ts`))};`);
      return {code: [code, ...lines].join('\n'), map: null};
    },
  },
});

/** CommonJS too must import the ES module, which has the real strtok3. A bundler would give it its own format. */
export const cursorOnDemand: Plugin = {
  name: 'cursor-on-demand',
  resolveId: {
    filter: {id: /cursor\.lazy\.js$/},
    handler: (_, __, {kind}) => ({id: `./cursor.lazy.${kind === 'require-call' ? 'cjs' : 'js'}`, external: true}),
  },
};

/** When esbuild bundles our CommonJS into an ES module, `require` of Node's modules throws. `getBuiltinModule` works. */
export const builtinsWithoutRequire: Plugin = {
  name: 'builtins-without-require',
  resolveId: {filter: {id: /^node:/}, handler: (id, importer) => (importer === `\0${id}` ? false : `\0${id}`)},
  load: {
    filter: {id: /^\0node:/},
    handler: id => `module.exports = process.getBuiltinModule?.('${id.slice(1)}') ?? require('${id.slice(1)}');`,
  },
};

/**
 * Marks the calls that compute a top-level constant as pure, so that a bundler drops the formats that a program does not
 * import. It also drops the `TextDecoder` that uint8array-extras makes when it loads, which React Native lacks.
 */
export const pureConstants: Plugin = {
  name: 'pure-constants',
  transform: {
    filter: {id: /\.ts$|uint8array-extras/},
    handler(code, id) {
      const program = this.parse(code, {lang: id.endsWith('.ts') ? 'ts' : 'js'});
      const body = program.body.filter(({type}) => type === 'VariableDeclaration' || type === 'ExportNamedDeclaration');
      const marked = new RolldownMagicString(code);
      let depth = 0;
      const enter = (): void => void depth++;
      const leave = (): void => void depth--;
      const mark = ({start}: {start: number}): void =>
        void (depth === 0 && marked.appendLeft(start, '/* @__PURE__ */ '));
      const functions = ['FunctionDeclaration', 'FunctionExpression', 'ArrowFunctionExpression', 'ClassBody'];
      const skip = Object.fromEntries(
        functions.flatMap(type => [
          [type, enter],
          [`${type}:exit`, leave],
        ]),
      );
      new Visitor({...skip, CallExpression: mark, NewExpression: mark}).visit({...program, body});
      return {code: marked.toString(), map: marked.generateMap({hires: 'boundary'}).toString()};
    },
  },
};
