import {join, sep} from 'node:path';

/** `join` resolves `link/..` to the link's directory, whereas the OS goes to the parent of its target. */
export function pathIn(directory: string, name: string): string {
  const goesUp = sep === '/' && /[^/]\/+\.\.(?:\/|$)/.test(directory);
  return goesUp ? `${directory.replace(/\/$/, '')}/${name}` : join(directory, name);
}
