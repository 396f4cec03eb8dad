import type {FileTypeResult as Type} from '@filepeek/core';
import type {Fact} from '@filepeek/core/internal';

// Do not add to these lists: a new format declares the fact itself. They keep verdicts unchanged for types whose
// declaration lacks the fact or is unavailable, such as a plug-in's svg.
const NAMES: Record<Fact, readonly string[]> = {
  advisory: [],
  container: ['xml', 'json', 'zip', 'cfb', 'gz', 'tar', 'tif'],
  drawing: ['svg', 'eps', 'emf', 'wmf', 'cgm', 'sketch', 'fig', 'afdesign'],
  guess: ['csv', 'tsv', 'eml'],
  writtenAsText: ['eml', 'emlx', 'mbox', 'mhtml', 'xpm'],
};

export const isImpliedByName = (fact: Fact, {id, ext}: Type): boolean =>
  NAMES[fact].includes(fact === 'drawing' ? ext : id);
