import {execFileSync} from 'node:child_process';
import {cpSync, mkdirSync, mkdtempSync, readFileSync, rmSync, writeFileSync} from 'node:fs';
import {tmpdir} from 'node:os';
import {dirname, join} from 'node:path';
import {filesUnder, packages, root} from './workspace.js';

/** Type-checks the packages, and writes each declaration file twice: for `import` and for `require`. */
export function writeDeclarations(): void {
  const output = mkdtempSync(join(tmpdir(), 'filepeek-types-'));
  try {
    const tsc = join(root, 'node_modules/typescript/bin/tsc');
    const flags = ['-p', 'tsconfig.packages.json', '--declaration', '--emitDeclarationOnly', '--outDir', output];
    execFileSync(process.execPath, [tsc, ...flags], {cwd: root, stdio: 'inherit'});
    for (const {folder, path} of packages) {
      const from = join(output, 'packages', folder, 'src');
      // The compiler does not copy declaration files that are written by hand.
      for (const file of filesUnder(join(path, 'src'), /\.d\.c?ts$/))
        cpSync(join(path, 'src', file), join(path, 'dist', file));
      for (const file of filesUnder(from, /\.d\.ts$/)) {
        // It also points a reference at the source, where the copy beside the file is meant.
        const text = readFileSync(join(from, file), 'utf8').replace(/(<reference path=")[^"]*\//, '$1./');
        if (/["']\.[./]+[\w-]+\/src\//.test(text))
          throw new Error(`${folder}/${file} refers to another package's source`);
        const target = join(path, 'dist', file);
        mkdirSync(dirname(target), {recursive: true});
        writeFileSync(target, text);
        writeFileSync(target.replace(/\.ts$/, '.cts'), text.replace(/(["']\.[^"']+)\.js(["'])/g, '$1.cjs$2'));
      }
    }
  } finally {
    rmSync(output, {recursive: true});
  }
}
