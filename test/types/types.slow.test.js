import {spawnSync} from 'node:child_process';
import {join} from 'node:path';
import {expect, test} from 'vitest';
import {root} from '../support/samples.js';

test("the guard's types are as a user needs them", () => {
  const flags = '--ignoreConfig --noEmit --strict --module nodenext --target es2022 --types node --skipLibCheck'.split(
    ' ',
  );
  const compiler = join(root, 'node_modules/typescript/bin/tsc');
  const {status, stdout} = spawnSync(process.execPath, [compiler, ...flags, 'test/types/guard.ts'], {
    cwd: root,
    encoding: 'utf8',
  });
  expect([stdout, status]).toEqual(['', 0]);
});
