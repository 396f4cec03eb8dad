import {ENTRY, type Entry} from './layout.js';

/** Programs differ on whether a name ends at its stated length or first NUL, and on which duplicate they open. */
export function haveClearNames(entries: readonly Entry[]): boolean {
  const names = new Set<string>();
  for (const {view, at, nameLength} of entries) {
    let name = '';
    for (let i = 0; i < ENTRY.nameSize && view.u16(at + i, true); i += 2)
      name += String.fromCharCode(view.u16(at + i, true));
    name = name.toUpperCase();
    if (name === '' && nameLength <= 0) continue;
    if (name.length !== nameLength || names.has(name)) return false;
    names.add(name);
  }
  return true;
}
