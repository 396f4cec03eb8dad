// Writes api/: each entry's exports, and its declarations without comments.
import {readFileSync, writeFileSync} from 'node:fs';
import {join} from 'node:path';
import ts from '@typescript/typescript6';
import {packages, root} from '../../scripts/workspace.js';

const printer = ts.createPrinter({removeComments: true});

function namesOf({exportClause, moduleSpecifier}: ts.ExportDeclaration): string[] {
  if (exportClause) return (exportClause as ts.NamedExports).elements.map(({name}) => name.text);
  const {text} = moduleSpecifier as ts.StringLiteral;
  return [`* from ${text === './index.js' ? '@filepeek/core' : text}`];
}

/** A family's type only repeats those of its formats. */
const shorten = (declaration: string): string =>
  declaration
    .replace(/^declare |\b_filepeek_\w+\./g, '')
    .replace(/^(const \w+: readonly )\[\s*Format<.*/s, '$1Format[];');

function describe(specifier: string, path: string): string {
  const file = ts.createSourceFile(path, readFileSync(path, 'utf8'), ts.ScriptTarget.Latest, true);
  const names = file.statements.filter(ts.isExportDeclaration).flatMap(namesOf);
  const declarations = file.statements
    .filter(each => !ts.isExportDeclaration(each) && !ts.isImportDeclaration(each))
    .map(each => `${shorten(printer.printNode(ts.EmitHint.Unspecified, each, file))}\n`);
  return `# ${specifier}\n# exports ${names.sort().join(', ')}\n\n${declarations.sort().join('')}`;
}

for (const {folder, path, manifest} of packages) {
  const entries = Object.entries(manifest.exports).flatMap(([subpath, target]) => {
    const types = /dist\/[\w-]+\.d\.ts/.exec(JSON.stringify(target))?.[0];
    return types && subpath !== './internal' ? describe(manifest.name + subpath.slice(1), join(path, types)) : [];
  });
  writeFileSync(join(root, 'api', `${folder}.txt`), entries.join('\n'));
}
