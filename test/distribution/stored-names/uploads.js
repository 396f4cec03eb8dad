// Finds the names under which a guard would store each input.
import {code} from 'filepeek/code';
import {createGuard} from 'filepeek/guard';
import {everyExtension, everyInnerExtension, likelyClaims} from './claims.js';
import {composedInputs, engine, inputs} from './inputs.js';

/** The guard that is asked about the most names also guesses languages. */
const guessing = engine.append(code);

const opensWithBracket = ({bytes}) => /^[\s\0\xef\xbb\xbf\xfe\xff]*</.test(bytes.toString('latin1'));

/** Inputs of one type that open alike are judged together. */
function groupedByType() {
  const groups = new Map();
  for (const input of inputs) {
    const key = JSON.stringify([input.type, opensWithBracket(input)]);
    groups.set(key, [...(groups.get(key) ?? []), input]);
  }
  return [...groups.values()];
}

/** One upload for each name that is stored. */
async function uploadsOf(alike, {rules, refusing, renaming}) {
  const [{type, bytes}] = alike;
  const uploads = new Map();
  const seen = new Set();
  async function send(guard, claimsList, isWanted = () => true) {
    for (const claims of claimsList) {
      // `judge` sorts out the claims that make no difference, without detecting the bytes each time.
      const byType = guard.judge(type, claims);
      if (!byType.ok || seen.has(byType.safeName) || !isWanted(byType.safeName)) continue;
      seen.add(byType.safeName);
      const {safeName} = await guard.check(bytes, claims);
      if (!uploads.has(safeName))
        uploads.set(safeName, {rules, guard, isRenaming: guard === renaming, alike, claims, stored: safeName});
    }
  }
  await send(refusing, likelyClaims(type));
  await send(renaming, likelyClaims(type));
  // The long lists are only for bytes that these rules take at all, and for the guard that refuses fewer names.
  if (uploads.size === 0) return [];
  if (alike.some(input => composedInputs.includes(input)))
    await send(renaming, [...everyExtension, ...everyInnerExtension]);
  // A word that is no known extension stays in the stem. Every such word before every format's extension is too many names to ask about.
  else await send(renaming, everyExtension, stored => !/^a\.(?!tar\.)[^.]+\./.test(stored));
  return [...uploads.values()];
}

/** Each upload stands for all the inputs in its `alike`. `ruleSets` has lists for `allow`, by their labels. */
export async function acceptedUploads(ruleSets) {
  const groups = groupedByType();
  const uploads = [];
  for (const [rules, allow] of Object.entries(ruleSets)) {
    const renaming = createGuard({allow, onMismatch: 'rename', fileType: guessing});
    const guards = {rules, refusing: createGuard({allow}), renaming};
    for (const alike of groups) uploads.push(await uploadsOf(alike, guards));
  }
  return uploads.flat();
}
