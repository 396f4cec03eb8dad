import {type FileTypeResult, matches} from '@filepeek/core';
import {identitiesOf} from '../lineage.js';
import {isVagueMime, typesOf} from './mime-types.js';
import {isPlainText, isText, mayLackMarker} from './text-types.js';

/** Whether a MIME type fits the bytes on its own. The type that goes with a fitting name is the caller's to accept. */
export function mimeFits(essence: string, type: FileTypeResult, formats: readonly FileTypeResult[]): boolean {
  const identities = identitiesOf(type, formats);
  const goesBy = (claim: string): boolean => identities.some(each => matches(each, claim));
  if (isVagueMime(essence) || goesBy(essence)) return true;
  // The name may be lost, as in a request whose body is the file. Any plain text could have been a .csv.
  const likelyExtensions = [...identities.map(({ext}) => ext), ...(isPlainText(type) ? ['csv'] : [])];
  if (likelyExtensions.some(extension => typesOf(extension).includes(essence))) return true;
  if (essence === 'text/plain') return isText(type);
  const claimed = formats.filter(format => matches(format, essence));
  if (claimed.length > 0)
    return claimed.some(format => goesBy(format.ext) || (isPlainText(type) && mayLackMarker(format)));
  const family = essence.slice(0, essence.indexOf('/'));
  if (family === 'text' || essence === 'application/json') return isText(type);
  return !/^(?:image|audio|video|font)$/.test(family) || identities.some(({kind}) => kind === family);
}
