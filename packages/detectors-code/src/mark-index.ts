import type {Language, Mark} from './language.js';

/** A mark, ready to be tested once for all the languages that have it. */
export interface Test {
  readonly id: number;
  readonly points: number;
  readonly pattern: RegExp | undefined;
  readonly until: string | undefined;
  /** A bit for each language, by its place in the list. */
  readonly languages: number;
}

export interface MarkIndex {
  readonly tests: readonly Test[];
  readonly byLead: ReadonlyMap<string, readonly Test[]>;
  readonly byEnding: ReadonlyMap<string, readonly Test[]>;
  readonly forAnyWord: readonly Test[];
}

const marksOf = (language: Language): readonly Mark[] => [...(language.extends?.marks ?? []), ...language.marks];

function spellingsOf(lead: string): Set<string> {
  return new Set([lead, lead.toLowerCase(), lead.toUpperCase(), lead.charAt(0).toUpperCase() + lead.slice(1)]);
}

/** Indexes the marks of up to 31 languages by what a line must start or end with. */
export function indexMarks(languages: readonly Language[]): MarkIndex {
  const owners = new Map<Mark, number>();
  languages.forEach((language, place) => {
    for (const mark of marksOf(language)) owners.set(mark, (owners.get(mark) ?? 0) | (1 << place));
  });

  const tests: Test[] = [];
  const forAnyWord: Test[] = [];
  const byLead = new Map<string, Test[]>();
  const byEnding = new Map<string, Test[]>();
  for (const [[points, leads, rest, until], languages] of owners) {
    const pattern = rest && new RegExp(rest.source, `${rest.flags}my`);
    const test = {id: tests.length, points, pattern, until, languages};
    const file = (lists: Map<string, Test[]>, key: string) => lists.set(key, [...(lists.get(key) ?? []), test]);
    tests.push(test);
    for (const lead of leads.split(' ')) {
      if (lead === '…') forAnyWord.push(test);
      else if (lead.startsWith('…')) file(byEnding, lead.slice(1));
      else for (const spelling of rest?.ignoreCase ? spellingsOf(lead) : [lead]) file(byLead, spelling);
    }
  }
  return {tests, byLead, byEnding, forAnyWord};
}
