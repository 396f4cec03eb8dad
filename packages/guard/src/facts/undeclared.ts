import type {FileTypeResult as Type} from '@filepeek/core';
import type {Fact} from '@filepeek/core/internal';

// These lists are closed: a new format declares the fact. They serve types whose declaration is silent or out of reach,
// such as a plug-in's svg, and keep the verdicts that such types have always had.
const NAMES: Record<Fact, readonly string[]> = {
  advisory: [],
  container: ['xml', 'json', 'zip', 'cfb', 'gz', 'tar', 'tif'],
  drawing: ['svg', 'eps', 'emf', 'wmf', 'cgm', 'sketch', 'fig', 'afdesign'],
  guess: ['csv', 'tsv', 'eml'],
  writtenAsText: ['eml', 'emlx', 'mbox', 'mhtml', 'xpm'],
};

export const isImpliedByName = (fact: Fact, {id, ext}: Type): boolean =>
  NAMES[fact].includes(fact === 'drawing' ? ext : id);
