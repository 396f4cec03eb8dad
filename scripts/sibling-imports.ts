import {posix} from 'node:path';

const SIBLING = /(["'])(?:@filepeek\/([\w-]+)|(?<=from ["']|(?:import|require)\(["'])(filepeek))(?:\/([\w-]+))?\1/g;

/** The path from a file to an entry of a package. Both are relative to a folder that has the packages side by side. */
export function relativeEntry(file: string, folder: string, subpath: string | undefined): string {
  const target = `${folder}/${subpath ?? 'index'}.${/\.c[jt]s$/.test(file) ? 'cjs' : 'js'}`;
  return `./${posix.relative(posix.dirname(file), target)}`.replace('./../', '../');
}

/** Replaces the names of the workspace's packages, for a copy that is installed without them. */
export function rewriteSiblings(text: string, toSpecifier: (folder: string, subpath?: string) => string): string {
  return text.replace(
    SIBLING,
    (_, quote, scoped, bare, subpath) => quote + toSpecifier(scoped ?? bare, subpath) + quote,
  );
}
