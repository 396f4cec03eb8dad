/** In lower case; `undefined` if the name has none. Windows ignores dots and spaces at the end. */
export function extensionOf(name: string | null | undefined): string | undefined {
  if (!name) return undefined;
  let end = name.length;
  while (name[end - 1] === '.' || name[end - 1] === ' ') end--;
  return /\.([a-z\d]+)$/i.exec(name.slice(Math.max(0, end - 16), end))?.[1]?.toLowerCase();
}

/** Whether a list of words, separated by white space, has this one. */
export function lists(list: string, word: string): boolean {
  return wordsOf(list).includes(word);
}

export function wordsOf(list: string): string[] {
  return list.trim().split(/\s+/);
}
