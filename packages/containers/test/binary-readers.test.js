import {bigEndian, TiffLayout, u16le, u32le, uintAt} from '@filepeek/containers/internal';
import {BoxFinder} from '@filepeek/containers/isobmff';
import {readTiffDirectory} from '@filepeek/containers/tiff';
import {FileType} from '@filepeek/core';
import {describe, expect, test} from 'vitest';
import {box} from '../../../test/builders/boxes.js';
import {bytes, le16, le32, zeros} from '../../../test/builders/bytes.js';
import {buildTiff} from '../../../test/builders/tiff.js';
import {format} from '../../../test/support/formats.js';
import {sources} from '../../../test/support/sources.js';

/** Expects a reader to give this value from every kind of source. */
async function expectRead(file, reader, expected) {
  for (const [kind, detect] of Object.entries(sources)) {
    let value = 'not read';
    function* check(head, probe) {
      value = yield* reader(head, probe);
      return true;
    }
    await detect(FileType.create([format('any', {check})]), file);
    expect(value, kind).toEqual(expected);
  }
}

describe('integers', () => {
  const file = bytes([0xf1, 2, 3, 4, 5, 0xf6]);

  test.each([1, 2, 3, 4, 5, 6])('of %i bytes are read in either order, and are NaN past the end', size => {
    function* read(_head, probe) {
      const view = yield* probe.view(0, 16);
      return [uintAt(view, 0, size), uintAt(view, 0, size, true), uintAt(view, 7 - size, size)];
    }
    return expectRead(file, read, [file.readUIntBE(0, size), file.readUIntLE(0, size), NaN]);
  });

  test('are read from loose bytes', () => {
    expect([u16le(file, 4), u32le(file, 2), bigEndian(file)]).toEqual([0xf605, 0xf6050403, 0xf102030405f6]);
    expect([u16le(file, 5), u32le(file, 3)]).toEqual([NaN, NaN]);
  });
});

describe.each([0, 100_000])('boxes behind %i bytes', gap => {
  const file = bytes(box('free', zeros(gap)), box('moov', box('skip', zeros(gap)), box('trak', zeros(20))));
  const whole = {start: 0, end: file.length};
  const track = {start: file.length - 20, end: file.length};

  test('are found by their path', async () => {
    await expectRead(file, (head, probe) => new BoxFinder(probe, head).find(whole, 'moov', 'trak'), track);
    await expectRead(file, (_head, probe) => new BoxFinder(probe).find(whole, 'moov', 'mvex'), undefined);
  });

  test('are found by seek and readOn', () => {
    function* read(head, probe) {
      const boxes = new BoxFinder(probe, head);
      const atOnce = boxes.seek(whole, 'moov', 'trak');
      const found = atOnce ?? (yield* boxes.readOn());
      return [atOnce, found, boxes.seek(whole, 'mdat') ?? (yield* boxes.readOn())];
    }
    return expectRead(file, read, [gap === 0 ? track : undefined, track, false]);
  });
});

describe('TIFF', () => {
  test('offsets count from the header of a structure that lies inside another file', () => {
    function* read(_head, probe) {
      const directory = yield* readTiffDirectory(yield* probe.view(30, 16), probe);
      return [directory.value(274), String.fromCharCode(...(yield* directory.values(271, 5)))];
    }
    return expectRead(bytes(zeros(30), buildTiff({271: 'NIKON', 274: 6})), read, [6, 'NIKON']);
  });

  test('a value that is wider than an offset is never inline', () => {
    function* read(_head, probe) {
      const view = yield* probe.view(0, 32);
      return new TiffLayout(view).fieldAt(view, 10);
    }
    const field = {type: 16, count: 1, size: 8, offset: 26, isInline: false, value: undefined};
    return expectRead(bytes('II*\0', le32(8), le16(1, 256, 16), le32(1, 26, 0)), read, field);
  });
});
