// Entries that only pass on what another file exports.
import {readFileSync, writeFileSync} from 'node:fs';
import {dirname, join} from 'node:path';
import {parseSync} from 'rolldown/utils';
import {moduleOf, root} from './workspace.js';

export interface ReExport {
  /** The file to write, from the root and without an extension. */
  readonly file: string;
  /** A package's entry, or a file beside it without an extension. */
  readonly from: string;
  /** The module whose names to take. Without it, all are taken. */
  readonly namesOf?: string;
}

/** The names that a source module exports at run time. */
export function exportedValues(module: string): string[] {
  const file = join(root, `${module}.ts`);
  const exported = parseSync(file, readFileSync(file, 'utf8')).module.staticExports.flatMap(({entries}) => entries);
  const names = exported.flatMap(({isType, exportName, moduleRequest}) => {
    if (isType) return [];
    if (exportName.name) return exportName.name;
    const from = moduleRequest?.value as string;
    return exportedValues(moduleOf(from) ?? join(dirname(module), from.replace(/\.js$/, '')));
  });
  return [...new Set(names)];
}

const write = (file: string, lines: readonly string[]): void =>
  writeFileSync(join(root, file), `${lines.join('\n')}\n`);

export function writeReExport({file, from, namesOf}: ReExport): void {
  if (namesOf) writeSome(file, from, exportedValues(namesOf));
  else writeAll(file, from);
}

function writeSome(file: string, from: string, names: readonly string[]): void {
  write(`${file}.js`, [`export {${names.join(', ')}} from '${from}.js';`]);
  write(`${file}.cjs`, [
    `'use strict';`,
    `Object.defineProperty(exports, '__esModule', {value: true});`,
    `const all = require('${from}.cjs');`,
    ...names.map(name => `exports.${name} = all.${name};`),
  ]);
}

function writeAll(file: string, from: string): void {
  const all = `export * from '${from}';`;
  write(`${file}.js`, [all]);
  write(`${file}.cjs`, [`module.exports = require('${from}');`]);
  // Through `index`, a user's declarations can name the core's types, also where `@filepeek/core` is hidden.
  write(`${file}.d.ts`, [`import './index.js';`, all]);
  write(`${file}.d.cts`, [`import './index.cjs';`, all]);
}
