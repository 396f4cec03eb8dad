// Rearranges the parts of a file, whatever they are: chunks, boxes, entries, objects.

/** Numbers from 0 up to 1, the same for the same seed. */
export function seeded(seed) {
  let state = seed >>> 0;
  return () => {
    state = (Math.imul(state, 1664525) + 1013904223) >>> 0;
    const mixed = Math.imul(state ^ (state >>> 15), 0x2c1b3c6d);
    return ((mixed ^ (mixed >>> 13)) >>> 0) / 2 ** 32;
  };
}

export const pick = (list, random) => list[Math.floor(random() * list.length)];

/**
 * Makes one to three changes to a copy of `parts`, and gives `{parts, steps}`. The steps are for a failure's message.
 *
 * Any part can be repeated, moved or dropped. Each option allows more:
 * - `donors`: parts of another file, to insert or append;
 * - `empty(part)`: gives the part without its content;
 * - `nest(outer, inner)`: gives `outer` with the list of parts `inner` in it;
 * - `rename(part, random)`: gives the part under another name.
 */
export function rearranged(parts, random, {donors = [], empty, nest, rename} = {}) {
  const list = [...parts];
  const below = count => Math.floor(random() * count);
  const insert = part => {
    const to = below(list.length + 1);
    list.splice(to, 0, part);
    return `at ${to}`;
  };
  const replace = (at, part) => {
    list[at] = part;
    return at;
  };
  const changes = [
    at => `repeat ${at} ${insert(list[at])}`,
    at => `reorder ${at} ${insert(list.splice(at, 1)[0])}`,
    list.length > 3 && (at => `drop ${list.splice(at, 1).length} at ${at}`),
    donors.length > 0 && (() => `insert a donor ${insert(pick(donors, random))}`),
    donors.length > 0 && (at => `put a donor in place of ${replace(at, pick(donors, random))}`),
    donors.length > 0 && (() => `append donors, to make ${list.push(...donors.slice(below(donors.length)))}`),
    empty && (at => `empty ${replace(at, empty(list[at]))}`),
    rename && (at => `rename ${replace(at, rename(list[at], random))}`),
    nest && (at => `nest what follows in ${replace(at, nest(list[at], list.splice(at + 1, 1 + below(3))))}`),
    nest && donors.length > 0 && (at => `nest a donor in ${replace(at, nest(list[at], [pick(donors, random)]))}`),
  ].filter(Boolean);
  const steps = [];
  for (let left = 1 + below(3); left > 0 && list.length > 0; left--) {
    steps.push(pick(changes, random)(below(list.length)));
  }
  return {parts: list, steps};
}
