// What holds for every Office document in a compound file, [MS-OFFCRYPTO].
import {readCfbRoot} from '@filepeek/containers/cfb';
import {hasClearRoot} from '@filepeek/containers/internal';
import type {Probe, Task, View} from '@filepeek/core';
import {readExcel} from './excel.js';
import {combined, type Findings, LOCKED, PLAIN, SEALED, UNKNOWN} from './findings.js';
import {readPowerPoint} from './powerpoint.js';
import {readWord} from './word.js';

/** Under rights management, the usual streams hold only a notice, and the document is in this one (2.2.10). */
const MANAGED_CONTENT = '\tDRMContent';
/** VBA storages of Word, Excel, Excel 5 and 95, and a standalone project. Encryption leaves them in the clear. */
const PROJECTS = ['Macros', '_VBA_PROJECT_CUR', '_VBA_PROJECT', 'VBA'];

/** Each program looks only for its own streams, so one file can be several documents. */
const DOCUMENTS: readonly [streams: string[], read: (probe: Probe) => Task<Findings>][] = [
  [['WordDocument'], readWord],
  [['Workbook'], probe => readExcel(probe, 'Workbook')],
  [['Book'], probe => readExcel(probe, 'Book')],
  [['PowerPoint Document', 'PP97_DUALSTORAGE', 'PP40'], readPowerPoint],
];

/** What is found in all documents that the file holds. */
function* readDocuments(_head: View, probe: Probe): Task<Findings[]> {
  const root = yield* probe.once(readCfbRoot);
  const all: Findings[] = [];
  for (const [streams, read] of DOCUMENTS) if (streams.some(root.has)) all.push(yield* read(probe));
  if (all.length > 0 && !hasClearRoot(root)) probe.giveUp();
  return all;
}

export function* readCompound(_head: View, probe: Probe): Task<Findings> {
  const root = yield* probe.once(readCfbRoot);
  const documents = yield* probe.once(readDocuments);
  const findings = documents.length > 0 ? combined(documents) : UNKNOWN;
  const hasMacros = PROJECTS.some(root.has) || findings.hasMacros;
  return root.has(MANAGED_CONTENT) ? {...SEALED, hasMacros: hasMacros || null} : {...findings, hasMacros};
}

/** For a compound file of no known document format. It may still be a document, or hold macros. */
export function* readOtherCompound(_head: View, probe: Probe): Task<Findings> {
  const hasMacros = PROJECTS.some((yield* probe.once(readCfbRoot)).has);
  return combined([{...PLAIN, hasMacros}, ...(yield* probe.once(readDocuments))]);
}

/**
 * Excel's default password is not tried, since that takes 50,000 rounds of a hash or more. A package without
 * `EncryptionInfo` is under rights management.
 */
export function* readEncryptedPackage(_head: View, probe: Probe): Task<Findings> {
  return {...((yield* probe.once(readCfbRoot)).has('EncryptionInfo') ? LOCKED : SEALED), hasMacros: null};
}
