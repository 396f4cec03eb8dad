// Builds the packages and the playground. With --root, also the root's dist/, which an install from git gets.
import {existsSync, rmSync} from 'node:fs';
import {join} from 'node:path';
import {writeCode, writeMinified} from './code.js';
import {compile, writeDeclarations} from './declarations.js';
import {writeFamily, writeMimeTable, writeTraitFormats} from './generated-source.js';
import {PACKAGES, ROOT} from './layout.js';
import {writeReExport} from './re-exports.js';
import {packages, root} from './workspace.js';

const layouts = process.argv.includes('--root') ? [PACKAGES, ROOT] : [PACKAGES];

for (const path of [root, ...packages.map(each => each.path)])
  rmSync(join(path, 'dist'), {recursive: true, force: true});
for (const each of packages.filter(({path}) => existsSync(join(path, 'src/formats')))) writeFamily(each);
writeMimeTable();
await writeTraitFormats();
compile();
for (const {code, reExports, types, minified} of layouts) {
  for (const bundle of code) await writeCode(bundle);
  for (const each of reExports) writeReExport(each);
  for (const bundle of types) await writeDeclarations(bundle);
  await writeMinified('packages/filepeek/src/index.ts', minified, 'esm');
}
await writeMinified(
  'examples/playground/src/main.ts',
  {file: 'examples/playground/dist/main.js', sourcemap: true},
  'iife',
);
