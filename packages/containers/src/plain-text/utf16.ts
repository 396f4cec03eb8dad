// UTF-16 without a byte order mark, in any script.

import type {View} from '@filepeek/core';
import type {TextEncoding} from '../text.js';

const MAX_ODD_UNITS = 4;

/** Every script uses ASCII's tab, line ends, space and delimiters. */
function isSeparator(unit: number): boolean {
  return unit === 32 || unit === 10 || unit === 13 || unit === 9 || unit === 44 || unit === 59 || unit === 124;
}

/** Controls, private use and non-characters: rare in text, and one in ten of random units. */
function isOdd(unit: number): boolean {
  return unit < 27 || (unit >= 0x7f && unit < 0xa0) || (unit >= 0xe000 && unit < 0xf900) || unit >= 0xfffe;
}

/** How many separators the head has in this byte order; 0 if it does not read as text. */
function countSeparators(head: View, littleEndian: boolean): number {
  let separators = 0;
  let odd = 0;
  let units = 0;
  for (; units * 2 + 2 <= head.length; units++) {
    const unit = head.u16(units * 2, littleEndian);
    if (unit === 0) break;
    if (isSeparator(unit)) separators++;
    else if (isOdd(unit) && ++odd > MAX_ODD_UNITS) return 0;
  }
  return odd * 32 <= units && separators * 400 >= units ? separators : 0;
}

export function guessUtf16(head: View): TextEncoding | undefined {
  if (head.indexOf(0) < 0) return undefined;
  const little = countSeparators(head, true);
  const big = countSeparators(head, false);
  // Pairs of ASCII letters read as Chinese, but Chinese does not read as words.
  if (Math.max(little, big) < 2 || /[a-z ]{12}/.test(head.text(0, Math.min(head.length, 256)))) return undefined;
  return {start: 0, width: 2, littleEndian: little >= big};
}
