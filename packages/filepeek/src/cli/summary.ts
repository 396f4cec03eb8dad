import {type Finding, terseAnswer} from './lines.js';
import type {Options} from './options.js';

/** Leaves out what differs between files of one type, such as the name in a refusal's message. */
function toText(finding: Finding, options: Options): string {
  const {type, special, refusal} = finding;
  const answer =
    terseAnswer(finding, options) ?? (type ? `${type.name} (${type.ext}, ${type.mime})` : (special?.name ?? 'unknown'));
  return refusal ? `${answer} (refused: ${refusal.code})` : answer;
}

function toJson({type, special, encoding, refusal}: Finding): string {
  const {mime = null, name = 'unknown'} = type ?? special ?? {};
  return JSON.stringify({ext: type?.ext ?? null, mime, name, encoding, code: refusal?.code});
}

/** Counts the files that have the same answer. */
export class Summary {
  private readonly counts = new Map<string, number>();

  constructor(private readonly options: Options) {}

  add(finding: Finding): void {
    const answer = this.options.json ? toJson(finding) : toText(finding, this.options);
    this.counts.set(answer, (this.counts.get(answer) ?? 0) + 1);
  }

  /** The commonest first. */
  lines(): string[] {
    const rows = [...this.counts].sort(([a, countA], [b, countB]) => countB - countA || (a < b ? -1 : 1));
    const width = String(rows[0]?.[1]).length;
    return rows.map(([answer, count]) =>
      this.options.json ? JSON.stringify({count, ...JSON.parse(answer)}) : `${String(count).padStart(width)} ${answer}`,
    );
  }
}
