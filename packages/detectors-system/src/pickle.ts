// A pickle has two bytes of signature at most, so its first instructions must be valid (Python's pickletools).
import type {Probe, Task, View} from '@filepeek/core';

/** The opcodes by the size of their argument. */
const FIXED: Readonly<Record<number, string>> = {
  0: '(012NQRabdel]ost)u}\x81\x85\x86\x87\x88\x89\x8f\x90\x91\x92\x93\x94\x97\x98',
  1: 'Khq\x80\x82',
  2: 'M\x83',
  4: 'Jjr\x84',
  8: 'G\x95',
};
/** By the size of the length that their argument starts with. */
const COUNTED: Readonly<Record<number, string>> = {1: 'CU\x8a\x8c', 4: 'BTX\x8b', 8: '\x8d\x8e\x96'};
/** By the number of lines that they take. */
const LINES: Readonly<Record<number, string>> = {1: 'FILPSVgp', 2: 'ci'};

const STOP = '.';
const ENOUGH_INSTRUCTIONS = 12;
const LONGEST_LINES = 1024;

/** Before protocol 2: an empty container that is memoized, or a global that is memoized or called. */
const UNVERSIONED_START = /^(?:\([dl]p[01]\n|[}\]]q[\0\x01]|c[\w.]+\n[\w.]+\n(?:p[01]\n|q[\0\x01]|\([SVXUt]))/;

const sizeIn = (table: Readonly<Record<number, string>>, opcode: string): number =>
  Number(Object.keys(table).find(size => table[Number(size)]?.includes(opcode)));

/** Of the instruction at the start of the view; `NaN` if there is none. */
function instructionLength(view: View): number {
  const opcode = view.text(0, 1);
  const counted = sizeIn(COUNTED, opcode);
  if (counted)
    return 1 + counted + (counted === 1 ? view.u8(1) : counted === 4 ? view.u32(1, true) : view.u64(1, true));
  const lines = sizeIn(LINES, opcode);
  if (!lines) return 1 + sizeIn(FIXED, opcode);
  const first = view.indexOf(10) + 1;
  return (lines === 1 ? first : view.indexOf(10, first) + 1) || NaN;
}

function* hasInstructions(probe: Probe): Task<boolean> {
  for (let offset = 0, count = 0; count < ENOUGH_INSTRUCTIONS; count++) {
    const view = yield* probe.view(offset, LONGEST_LINES);
    if (view.lacks(1)) return false;
    // Another pickle may follow.
    if (view.has(0, STOP)) return count > 1 && (view.length === 1 || view.has(1, '\x80') || count > 3);
    offset += instructionLength(view);
    if (Number.isNaN(offset)) return false;
  }
  return true;
}

export function isPickle(head: View, probe: Probe): boolean | Task<boolean> {
  if (!head.has(0, '\x80')) return UNVERSIONED_START.test(head.text(0, 256)) && hasInstructions(probe);
  const isFramed = head.u8(1) >= 4 && head.has(2, '\x95') && head.u32(7, true) === 0;
  return isFramed || hasInstructions(probe);
}
