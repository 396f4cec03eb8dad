import {readdirSync, readFileSync} from 'node:fs';
import {posix} from 'node:path';
import {expect, test} from 'vitest';

/** A folder may import from itself and from lower floors. The entries stand above them, and the conformance kit uses those. */
const FLOORS = {bytes: 0, declarations: 1, registry: 2, sources: 2, detection: 3, engine: 4, entries: 5, testing: 6};

const source = new URL('../src/', import.meta.url);

function folderOf(path) {
  // The build wants this one beside the entries, since it becomes a file of its own.
  if (path.startsWith('cursor.lazy.')) return 'detection';
  if (path === 'testing.ts') return 'testing';
  return path.includes('/') ? path.split('/')[0] : 'entries';
}

test("the core's imports run one way, those of types included", () => {
  const files = readdirSync(source, {recursive: true}).map(path => path.replaceAll('\\', '/'));
  const imports = files
    .filter(path => /\.c?ts$/.test(path))
    .flatMap(path =>
      [...readFileSync(new URL(path, source), 'utf8').matchAll(/(?:from |import[ (]|require\()'(\.[^']+)'/g)].map(
        ([, target]) => [path, posix.join(posix.dirname(path), target)],
      ),
    );
  const isAllowed = (from, to) => from === to || FLOORS[to] < FLOORS[from];
  expect(imports.length).toBeGreaterThan(100);
  expect(imports.filter(([path, target]) => !isAllowed(folderOf(path), folderOf(target)))).toEqual([]);
});
