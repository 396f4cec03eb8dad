import {textMatches} from '@filepeek/containers/text';
import {defineFormat, FileType} from '@filepeek/core';
import {expect, test} from 'vitest';

test.each([/^FOO/g, /FOO/y, /FOO/gy])('textMatches(%s) gives the same answer every time', pattern => {
  const foo = defineFormat({ext: 'foo', mime: 'text/x-foo', name: 'Foo', kind: 'text', check: textMatches(pattern)});
  const engine = FileType.create([foo]);
  const found = ['FOO 1', 'FOO 2', 'FOO 3', 'a FOO'].map(text => engine.fromBufferSync(Buffer.from(text))?.ext);
  expect(found).toEqual(['foo', 'foo', 'foo', undefined]);
  expect(pattern.lastIndex).toBe(0);
});
