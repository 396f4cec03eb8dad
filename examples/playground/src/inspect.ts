import {type FileTypeResult, fileType, plainText} from 'filepeek';
import {type Claims, createGuard} from 'filepeek/guard';

const engine = fileType.append(plainText);
const guard = createGuard({fileType: engine});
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
  const judge = (isClaimed: boolean, claims: Claims): Honesty => {
    if (!type || !isClaimed) return undefined;
    return guard.judge(type, claims).ok ? 'honest' : 'lied';
  };
  const firstBytes = new Uint8Array(await file.slice(0, BYTES_SHOWN).arrayBuffer());
  return {
    type,
    firstBytes,
    milliseconds,
    name: judge(file.name.includes('.'), {name: file.name}),
    mime: judge(file.type !== '', {mime: file.type}),
  };
}
