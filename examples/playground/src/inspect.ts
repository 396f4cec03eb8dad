import {type FileTypeResult, fileType, matches, plainText} from 'filepeek';

const engine = fileType.append(plainText);
const BYTES_SHOWN = 32;

/** `undefined` where there is no claim, or nothing to hold it against. */
export type Honesty = 'honest' | 'lied' | undefined;

export interface Inspection {
  readonly type: FileTypeResult | undefined;
  readonly firstBytes: Uint8Array;
  readonly milliseconds: number;
  readonly name: Honesty;
  readonly mime: Honesty;
}

export function chainOf(type: FileTypeResult | undefined): FileTypeResult[] {
  return type ? [type, ...chainOf(type.parent)] : [];
}

export async function inspect(file: File): Promise<Inspection> {
  const start = performance.now();
  const type = await engine.fromBlob(file);
  const milliseconds = performance.now() - start;
  const judge = (claim: string | undefined): Honesty => {
    if (!type || !claim) return undefined;
    return chainOf(type).some(each => matches(each, claim)) ? 'honest' : 'lied';
  };
  const firstBytes = new Uint8Array(await file.slice(0, BYTES_SHOWN).arrayBuffer());
  return {type, firstBytes, milliseconds, name: judge(/\.([^.]+)$/.exec(file.name)?.[1]), mime: judge(file.type)};
}
