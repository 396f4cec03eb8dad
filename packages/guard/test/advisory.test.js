// Guesses of a language change what a guard reports, and never what it admits.
import {fileType, plainText} from 'filepeek';
import {code} from 'filepeek/code';
import {createGuard, judgeName} from 'filepeek/guard';
import {expect, test} from 'vitest';
import {samples} from '../../../test/support/samples.js';

const without = fileType.append(plainText);
const withCode = without.append(code);

const python = Buffer.from(
  'import os\nfrom sys import argv\n\n\ndef main():\n    print(os.getcwd())\n\n\nif __name__ == "__main__":\n    main()\n',
);
const TEXTS = [
  python,
  Buffer.from('"use strict";\nconst fs = require("fs");\nmodule.exports = () => {\n  console.log(fs);\n};\n'),
  Buffer.from('# Title\n\nSome **bold** words, and a [link](https://example.com).\n\n## More\n\n```sh\nls\n```\n'),
  Buffer.from('#!/bin/sh\necho hello\n'),
  ...samples.filter(({family}) => family === 'plain').map(({bytes}) => bytes),
];
const EXTENSIONS = [...code.map(({ext}) => ext), 'txt', 'log', 'yml', 'csv', 'html', 'png', 'xyz'];
const CLAIMS = [{}, ...EXTENSIONS.map(extension => ({name: `a.${extension}`})), ...code.map(({mime}) => ({mime}))];
const RULES = [
  {},
  ...['txt', 'md', 'py', 'js', 'yaml', 'sh', 'ts', 'csv', 'text/*', 'application/*', 'text/css', 'png'].map(allow => ({
    allow,
  })),
  ...['py', 'md', 'txt', 'application/*', 'text/javascript'].map(deny => ({deny})),
  {allow: 'txt', onMismatch: 'rename'},
  {maxSize: {'application/*': 1, py: 2, 'text/*': 1e6}},
];

test.each(RULES)('%j gives the same verdicts and names', rules => {
  const [usual, guessing] = [without, withCode].map(engine => {
    const guard = createGuard({...rules, fileType: engine});
    return TEXTS.flatMap(text => {
      const type = engine.fromBufferSync(text);
      return CLAIMS.map(claims => {
        const {code, message, safeName} = guard.judge(type, {...claims, size: text.length});
        // The message of a size names the reported type.
        return [code === 'too-large' || message, code, safeName, judgeName(claims.name, type, engine.formats)].join();
      });
    });
  });
  expect(guessing).toEqual(usual);
});

test.each([
  ['txt', 'ws.yaml', 'ws.yaml', 'yaml'],
  ['yaml', 'ws.yml', 'ws.yml', 'yaml'],
  ['txt', 'notes.md', 'notes.md', 'md'],
  ['py', 'a.py', 'a.py', 'py'],
  ['txt', 'a.js', 'a.txt', 'txt'],
  ['txt', 'a.txt', 'a.txt', 'txt'],
  ['txt', 'a.log', 'a.log', 'txt'],
])('with allow: %s, Python named %s is stored as %s, and reported as %s', async (allow, name, safeName, ext) => {
  expect(withCode.fromBufferSync(python).ext).toBe('py');
  const verdict = await createGuard({fileType: withCode, allow}).check(python, {name});
  expect(verdict).toMatchObject({safeName, type: {ext, charset: 'utf-8', active: false}});
});
