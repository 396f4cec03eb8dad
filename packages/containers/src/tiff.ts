// TIFF 6.0, section 2, and BigTIFF.
import type {Probe, Task, View} from '@filepeek/core';
import {MAX_TIFF_FIELDS, type TiffField, TiffLayout} from './tiff/layout.js';

export interface TiffDirectory {
  has(tag: number): boolean;
  /** The value of a field that holds one integer, which needs no further read. */
  value(tag: number): number | undefined;
  /** The first `maxCount` values of an integer or ASCII field; none if it is absent. */
  values(tag: number, maxCount: number): Task<number[]>;
}

class Directory implements TiffDirectory {
  private readonly tags: number[] = [];

  constructor(
    private readonly probe: Probe,
    private readonly layout: TiffLayout,
    private readonly fields: View,
  ) {
    for (let at = 0; at < fields.length; at += layout.fieldSize) this.tags.push(layout.tagAt(fields, at));
  }

  has(tag: number): boolean {
    return this.tags.includes(tag);
  }

  value(tag: number): number | undefined {
    return this.field(tag)?.value;
  }

  *values(tag: number, maxCount: number): Task<number[]> {
    const field = this.field(tag);
    if (!field) return [];
    const {offset, size} = field;
    const count = Math.min(field.count, maxCount);
    const view = field.isInline ? this.fields : yield* this.probe.view(offset, count * size);
    const values: number[] = [];
    for (let i = 0; i < count; i++) values.push(this.layout.integer(view, offset - view.offset + i * size, size));
    return values;
  }

  /** The first field with this tag, if it has values. */
  private field(tag: number): TiffField | undefined {
    const index = this.tags.indexOf(tag);
    const field = index < 0 ? undefined : this.layout.fieldAt(this.fields, index * this.layout.fieldSize);
    return field && field.count * field.size > 0 ? field : undefined;
  }
}

/** Reads the TIFF or BigTIFF directory at `offset`, or the first one. Gives `undefined` if absent or truncated. */
export function* readTiffDirectory(head: View, probe: Probe, offset?: number): Task<TiffDirectory | undefined> {
  const layout = new TiffLayout(head);
  const {word, countSize} = layout;
  const stated = offset ?? layout.integer(head, word, word);
  if (!(stated >= 8)) return undefined;
  const start = layout.origin + stated;
  const count = layout.integer(yield* probe.view(start, countSize), 0, countSize);
  if (count > MAX_TIFF_FIELDS) probe.giveUp();
  if (!(count <= MAX_TIFF_FIELDS)) return undefined;
  const length = count * layout.fieldSize;
  const fields = yield* probe.view(start + countSize, length);
  return fields.lacks(length) ? undefined : new Directory(probe, layout, fields);
}
