import type {FileTypeResult} from '@filepeek/core';
import {ACCIDENT_MIME} from './accidents.js';
import {admit} from './admission.js';
import {ClaimCheck, type Claims} from './claims.js';
import {extensionOf} from './names/extension.js';
import {essenceOf, extensionsOf} from './names/mime-types.js';
import type {Policy} from './rules.js';
import {withExtension} from './safe-name.js';
import type {GuardOptions} from './types.js';
import {refuse, type Verdict} from './verdict.js';

export interface Judging {
  readonly policy: Policy;
  readonly formats: readonly FileTypeResult[];
  readonly onMismatch: GuardOptions['onMismatch'];
}

/** A claim is the sender's text, so only what a MIME type can hold is repeated. */
const quote = (claim: string): string => claim.replace(/[^\w/.+-]/g, '?').slice(0, 100);

const describe = ({name, ext, mime}: FileTypeResult): string => `Found ${name} (${ext}, ${mime})`;

function judgeClaims(type: FileTypeResult, claims: Claims, {policy, formats, onMismatch}: Judging): Verdict {
  const check = new ClaimCheck(type, policy, formats);
  const claimed = extensionOf(claims.name);
  const fitting = claimed && check.extensionFits(claimed) ? claimed : undefined;
  if (onMismatch !== 'rename') {
    if (claimed && !fitting) return refuse('mismatch', `${describe(type)}, but its name ends in .${claimed}.`, type);
    const mime = essenceOf(claims.mime);
    if (!check.mimeFits(mime, fitting))
      return refuse('mismatch', `${describe(type)}, but it was sent as ${quote(mime)}.`, type);
  }
  const extension = fitting && check.keeps(fitting) ? fitting : type.ext;
  return {ok: true, type, safeName: withExtension(claims.name, extension, type)};
}

/** Text that comes without a name, as the body of a request does, goes by its MIME type. */
function extensionByMime({mime}: Claims, policy: Policy): string | undefined {
  const essence = essenceOf(mime);
  if (!essence.startsWith('text/') && !/json$|yaml$|toml$|sql$|xml$/.test(essence)) return undefined;
  if (essence === 'text/plain') return undefined;
  return extensionsOf(essence).find(extension => policy.allowedMeanings(extension).length > 0);
}

export function judge(detected: FileTypeResult | undefined, claims: Claims, judging: Judging): Verdict {
  const {policy, formats} = judging;
  const expected = `expected ${policy.expectation}.`;
  if (!detected) return refuse('unknown-type', `Found bytes of no known format, ${expected}`);
  if (detected.mime === ACCIDENT_MIME)
    return refuse(detected.id === 'empty' ? 'empty' : 'unknown-type', `Found ${detected.name}, ${expected}`);

  const admission = admit(detected, extensionOf(claims.name) ?? extensionByMime(claims, policy), policy, formats);
  if (admission === 'not-allowed') {
    const isHeldBack = detected.active && policy.admits({...detected, active: false});
    const reason = isHeldBack ? ' It can run code, so only a rule that names it admits it.' : '';
    return refuse(admission, `${describe(detected)}, ${expected}${reason}`, detected);
  }
  if (admission === 'inconclusive') {
    const doubt = 'but the data ended, was damaged or reached a limit before that was settled';
    return refuse(admission, `${describe(detected)}, ${doubt}; ${expected}`, detected);
  }
  return judgeClaims(admission, claims, judging);
}
