// Writes api/: each entry's exports with their declarations, and the declarations that those refer to.
import {mkdirSync, readFileSync, writeFileSync} from 'node:fs';
import {dirname, join} from 'node:path';
import {packages, root} from './workspace.js';

interface Module {
  readonly declarations: Map<string, string>;
  /** For each name that is imported or passed on: the module's specifier, and its name there. */
  readonly links: Map<string, [specifier: string, name: string]>;
  readonly exported: Set<string>;
  readonly stars: string[];
}

const beside = (file: string, specifier: string): string => join(dirname(file), specifier.replace(/\.js$/, '.d.ts'));

/** Relies on the compiler's layout: each statement starts a line, and its other lines are indented or close it. */
function parse(file: string): Module {
  const module: Module = {declarations: new Map(), links: new Map(), exported: new Set(), stars: []};
  const text = readFileSync(file, 'utf8')
    .replace(/^ *\/\*\*[\s\S]*?\*\/\n/gm, '')
    .replace(/import\("[^"]+"\)\./g, '');
  for (const statement of text.split(/^(?=[a-z])/m)) {
    const [, keyword, list, specifier] =
      /^(import|export)(?: type)? (?:\{(.*)\}|\*)(?: from ['"](.+)['"])?;/.exec(statement) ?? [];
    if (keyword && list === undefined) module.stars.push(specifier as string);
    for (const [, name = '', alias = name] of list?.matchAll(/(?:type )?(\w+)(?: as (\w+))?/g) ?? []) {
      if (specifier) module.links.set(alias, [specifier, name]);
      if (keyword === 'export') module.exported.add(alias);
    }
    const name = keyword
      ? undefined
      : /(?:const|var|function|class|interface|type|namespace) (\w+)/.exec(statement)?.[1];
    if (!name) continue;
    module.declarations.set(
      name,
      (module.declarations.get(name) ?? '') + statement.replace(/^(?:export )?(?:declare )?/, ''),
    );
    if (statement.startsWith('export')) module.exported.add(name);
  }
  return module;
}

function describe(file: string, name: string, found: Set<string>): void {
  const {declarations, links} = parse(file);
  const declaration = declarations.get(name);
  const [specifier, original = name] = links.get(name) ?? [];
  if (specifier?.startsWith('.')) describe(beside(file, specifier), original, found);
  if (!declaration || found.has(declaration)) return;
  found.add(declaration);
  for (const reference of new Set(declaration.match(/\b[A-Z]\w+/g))) describe(file, reference, found);
}

function describeExports(file: string, found: Set<string>): string[] {
  const {exported, stars} = parse(file);
  for (const name of exported) describe(file, name, found);
  return [
    ...exported,
    ...stars.flatMap(star => (star.startsWith('.') ? describeExports(beside(file, star), found) : `* from ${star}`)),
  ];
}

/** A family's type only repeats those of its formats. */
const shorten = (declaration: string): string =>
  declaration.replace(/^(const \w+: readonly )\[Format<.*/, '$1Format[];');

mkdirSync(join(root, 'api'), {recursive: true});
for (const {folder, path, manifest} of packages) {
  const entries = Object.entries(manifest.exports).flatMap(([subpath, target]) => {
    const types = /dist\/[\w-]+\.d\.ts/.exec(JSON.stringify(target))?.[0];
    if (!types) return [];
    const found = new Set<string>();
    const names = describeExports(join(path, types), found).sort();
    return `# ${manifest.name}${subpath.slice(1)}\n# exports ${names.join(', ')}\n\n${[...found].map(shorten).sort().join('')}`;
  });
  writeFileSync(join(root, 'api', `${folder}.txt`), entries.join('\n'));
}
