import type {Probe, Task, TraitReader} from '@filepeek/core';
import type {Readers} from '../readers.js';
import {readCompound, readEncryptedPackage, readOtherCompound} from './compound.js';
import {readBareExcel} from './excel.js';
import type {Findings, Protection} from './findings.js';
import {flatDocumentHasMacros} from './inline-basic.js';
import {readWord2} from './word.js';
import {otherXmlHasMacros} from './xml.js';
import {otherZipHasMacros, packageHasMacros, readZipProtection} from './zip.js';

const OOXML =
  'docx docm dotx dotm xlsx xlsm xlsb xltx xltm xlam pptx pptm potx potm ppsx ppsm ppam vsdx vsdm vssx vssm vstx vstm';
const OPENDOCUMENT = 'odt ott oth odm otm ods ots odp otp odg otg odb odb-sun odc odf sxw sxc sxi sxd sxm oxt';
const FLAT_OPENDOCUMENT = 'fodt fods fodp fodg';
/** These can hold macros that we do not read. A guard lets an absent trait pass, so `hasMacros` is `null` for them. */
const UNREAD_MACROS = 'word2 word-xml flat-opc-macros mhtml slk vsd pub mpp mdb accdb sdw sdc sdd sda sds smf';

function forEach(ids: string, reader: TraitReader<boolean>): Readers<boolean> {
  return Object.fromEntries(ids.split(' ').map(id => [id, reader]));
}

function pick<Key extends string>(
  key: Key,
  read: (probe: Probe) => Task<Record<Key, boolean | null>>,
): TraitReader<boolean> {
  return function* (_head, probe) {
    return (yield* read(probe))[key];
  };
}

function binaryOfficeReaders(trait: keyof Findings): Readers<boolean> {
  return {
    ...forEach(
      'doc xls ppt',
      pick(trait, probe => probe.once(readCompound)),
    ),
    *cfb(_head, probe, type) {
      const found = (yield* probe.once(readOtherCompound))[trait];
      return found === false ? (type.incomplete ? null : undefined) : found;
    },
    'xls-biff': pick(trait, probe => probe.once(readBareExcel)),
    'ooxml-encrypted': pick(trait, probe => probe.once(readEncryptedPackage)),
  };
}

function protectionReaders(trait: keyof Protection): Readers<boolean> {
  return {
    ...binaryOfficeReaders(trait),
    word2: head => readWord2(head)[trait],
    zip: pick(trait, probe => probe.once(readZipProtection)),
    'iwork-encrypted': () => true,
  };
}

function macroReaders(): Readers<boolean> {
  return {
    ...binaryOfficeReaders('hasMacros'),
    ...forEach(OOXML, packageHasMacros),
    ...forEach(OPENDOCUMENT, packageHasMacros),
    ...forEach(FLAT_OPENDOCUMENT, flatDocumentHasMacros),
    ...forEach(UNREAD_MACROS, () => null),
    zip: otherZipHasMacros,
    xml: otherXmlHasMacros,
  };
}

export const encrypted: Readers<boolean> = protectionReaders('encrypted');
export const needsPassword: Readers<boolean> = protectionReaders('needsPassword');
export const hasMacros: Readers<boolean> = macroReaders();
