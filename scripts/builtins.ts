import type {Plugin} from 'esbuild';

const NAMESPACE = 'builtin';

/** When esbuild bundles CommonJS into an ES module, `require` of Node's own modules throws. `getBuiltinModule` works. */
export const builtinsWithoutRequire: Plugin = {
  name: 'builtins-without-require',
  setup(builder) {
    builder.onResolve({filter: /^node:/}, ({path, namespace}) =>
      namespace === NAMESPACE ? {path, external: true} : {path, namespace: NAMESPACE},
    );
    builder.onLoad({filter: /^/, namespace: NAMESPACE}, ({path}) => ({
      contents: `module.exports = process.getBuiltinModule?.('${path}') ?? require('${path}');`,
    }));
  },
};
