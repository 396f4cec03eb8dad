const CHARACTER_REFERENCE = /&#(x[\da-fA-F]+|\d+);/g;

/** XML 1.0, 2.2. */
function isCharacter(code: number): boolean {
  if (code < 0x20) return code === 9 || code === 10 || code === 13;
  return code < 0xd800 || (code >= 0xe000 && code < 0xfffe) || (code >= 0x10000 && code <= 0x10ffff);
}

/** Replaces character references (XML 1.0, 4.1). One to a character that XML forbids becomes U+FFFD. */
export function decodeCharacterReferences(text: string): string {
  return text.replace(CHARACTER_REFERENCE, (_, digits: string) => {
    const code = Number(`0${digits}`);
    return isCharacter(code) ? String.fromCodePoint(code) : '\ufffd';
  });
}
