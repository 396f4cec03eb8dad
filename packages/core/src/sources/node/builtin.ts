import Module from 'node:module';

/** An `import` of node:fs or node:stream runs all their lazy getters, which costs more than loading this package. */
export function loadBuiltin<Exports>(name: string): Exports {
  // webpack replaces a plain call of `createRequire` with its own `require`, which lacks what it did not bundle.
  const load = process.getBuiltinModule ?? Reflect.apply(Module.createRequire, undefined, ['/']);
  return load(name) as Exports;
}
