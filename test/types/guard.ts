// Compiled against the built packages by types.slow.test.js.
import {defineTrait, FileType, type FileTypeResult, fileType} from 'filepeek';
import {downloadFile} from 'filepeek/download';
import {
  createGuard,
  type ExplainedRefusal,
  type Guard,
  GuardError,
  type GuardOptions,
  type Refusal,
  type RefusalMessages,
  type RefusalReason,
  type Verdict,
} from 'filepeek/guard';
import {createGuard as createBareGuard} from 'filepeek/guard/core';
import {png} from 'filepeek/image';
import {width} from 'filepeek/traits';

const bytes = new Uint8Array();
type Size = number | null | undefined;

// A verdict has its engine's traits, and those that the options bring.
const labelled = fileType.append(defineTrait({name: 'label', readers: {png: () => 'a'}}));
const own = await createGuard({fileType: labelled, maxPixels: 1}).check(bytes);
if (own.ok) [own.type.traits.width satisfies Size, own.type.traits.label?.length];
const bare = createBareGuard({fileType: FileType.create([png, width]), rule: ({traits}) => !!traits.width});
(await bare.save(bytes, '.')).type.traits.width satisfies Size;
(await bare.stream(bytes)).fileType.traits.width satisfies Size;
// @ts-expect-error This engine has no such trait.
(await bare.stream(bytes)).fileType.traits.height;
// @ts-expect-error No option asks for a trait.
(await createGuard({allow: 'png'}).stream(bytes)).fileType.traits.width;

// The reason tells the fields.
const rules = {maxSize: {'image/*': 1}, denyTraits: ['animated']};
const verdict = await createGuard({...rules, rule: (type, size) => (type.traits.width ?? 0) > size}).check(bytes);
if (!verdict.ok && verdict.reason === 'size') verdict.limit satisfies number;
if (!verdict.ok && verdict.reason === 'trait') [verdict.trait satisfies string, verdict.type.ext];
declare const messages: RefusalMessages;
const wordingOf = <Reason extends RefusalReason>(refusal: ExplainedRefusal<Reason>): string =>
  messages[refusal.reason](refusal);
if (!verdict.ok) [wordingOf(verdict), wordingOf(new GuardError(verdict).refusal)];
await downloadFile('', '', rules);

// Programs for earlier releases.
export interface Logged extends Refusal {
  readonly time: number;
}
const refusal: Verdict = {ok: false, code: 'empty', message: ''};
const {stream, save}: Guard = createGuard();
export const double: Guard = {stream, save, check: async () => refusal, judge: () => refusal};
export const limitOf = (options: GuardOptions): number | undefined => options.maxSize;
export const guardOf = (options?: GuardOptions, engine?: FileType): Guard =>
  createGuard({...options, fileType: engine});
export const type: FileTypeResult | undefined = verdict.type;
export const isText = verdict.ok && verdict.type.ext === 'txt';
new GuardError({code: 'empty', message: ''});
