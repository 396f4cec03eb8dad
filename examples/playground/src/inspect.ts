import {code} from '@filepeek/detectors-code';
import {type FileTypeResult, fileType} from 'filepeek';
import {plainText} from 'filepeek/charsets';
import {createGuard} from 'filepeek/guard';
import {traits} from 'filepeek/traits';

const engine = fileType.append(plainText, code, traits);
const guard = createGuard({fileType: engine});
const BYTES_SHOWN = 32;

export interface Inspection {
  readonly type: ReturnType<typeof engine.fromBufferSync>;
  readonly firstBytes: Uint8Array;
  readonly milliseconds: number;
  /** `undefined` if the name has no extension, or the bytes are unknown. */
  readonly nameFits: boolean | undefined;
}

export function chainOf(type: FileTypeResult | undefined): FileTypeResult[] {
  return type ? [type, ...chainOf(type.parent)] : [];
}

export async function inspect(file: File): Promise<Inspection> {
  const start = performance.now();
  const type = await engine.fromBlob(file);
  const milliseconds = performance.now() - start;
  const nameFits = type && file.name.includes('.') ? guard.judge(type, {name: file.name}).ok : undefined;
  const firstBytes = new Uint8Array(await file.slice(0, BYTES_SHOWN).arrayBuffer());
  return {type, firstBytes, milliseconds, nameFits};
}
