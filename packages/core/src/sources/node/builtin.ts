import {createRequire} from 'node:module';

/** An `import` of node:fs or node:stream runs all their lazy getters, which costs more than loading this package. */
export function loadBuiltin<Module>(name: string): Module {
  return process.getBuiltinModule ? (process.getBuiltinModule(name) as Module) : createRequire('/')(name);
}
