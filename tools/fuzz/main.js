import {mkdtempSync, writeFileSync} from 'node:fs';
import {tmpdir} from 'node:os';
import {join} from 'node:path';
import {isDeepStrictEqual} from 'node:util';
import {FileType} from 'filepeek';
import {plainText} from 'filepeek/charsets';
import {code} from 'filepeek/code';
import {traits} from 'filepeek/traits';
import {seededRandom} from '../../test/builders/bytes.js';
import {families} from '../../test/support/families.js';
import {samples, traitSamples} from '../../test/support/samples.js';
import {readCommandLine, refuse} from '../command-line.js';
import {drawFile, grammars} from './grammars.js';
import {entriesOf, landmarksOf, mutate} from './mutate.js';
import {contradictsItsDirectory} from './zip-contradiction.js';

const USAGE = `Usage: pnpm fuzz [--count 100000] [--seed 1]

Detects so many inputs: mutations of the samples, and texts drawn from the tokens of a grammar. Writes each input that
breaks a promise to a temporary file. The same seed gives the same inputs.`;

const {values} = readCommandLine(USAGE, {
  options: {count: {type: 'string', default: '100000'}, seed: {type: 'string', default: '1'}},
});
if (![values.count, values.seed].every(value => /^\d+$/.test(value)))
  refuse('--count and --seed take whole numbers.', USAGE);

const random = seededRandom(Number(values.seed));
const engine = FileType.create([families, plainText, code, traits]);
const TIGHT = {
  maxLookahead: 5000,
  maxBytesRead: 20_000,
  maxPeeks: 20,
  maxInflatedBytes: 600,
  maxEntries: 4,
  maxDepth: 2,
};
const tightEngine = FileType.create([families, plainText, code, traits], TIGHT);

function readEntries(data) {
  try {
    return data.toString('latin1', 0, 2) === 'PK' ? entriesOf(data) : [];
  } catch {
    // ZIP64 samples keep their sizes elsewhere, and are only mutated as bytes.
    return [];
  }
}

const seeds = [...samples, ...traitSamples].map(({bytes}) => ({
  bytes,
  landmarks: landmarksOf(bytes),
  entries: readEntries(bytes),
}));

async function* inChunks(data, counter = {}) {
  for (counter.length = 0; counter.length < data.length; ) {
    const start = counter.length;
    counter.length += 1 + random(3000);
    yield data.subarray(start, counter.length);
  }
}

function countingTokenizer(data, counter) {
  const peekBuffer = async (target, {position, length}) => {
    counter.reads++;
    return data.copy(target, 0, position, position + length);
  };
  return {position: 0, fileInfo: {size: data.length}, supportsRandomAccess: () => true, peekBuffer};
}

const rootOf = result => (result?.parent ? rootOf(result.parent) : result?.id);
const show = result =>
  `${result?.id} ${JSON.stringify(result?.traits)}${result?.incomplete ? `, needing ${result.minimumRequiredBytes}` : ''}`;

/** The documented exceptions: a zip's local headers may contradict its directory, and a stream is not read for a trailer. */
const mayDifferAsStream = (data, result) =>
  (rootOf(result) === 'zip' && contradictsItsDirectory(data)) || ['dmg', 'vhd'].includes(result?.ext);

async function findFault(data, round) {
  const result = engine.fromBufferSync(data);
  if (result?.minimumRequiredBytes <= data.length)
    return `asks for ${result.minimumRequiredBytes} of ${data.length} bytes`;
  const counter = {reads: 0};
  if (round === 0) {
    const streamed = await engine.fromStream(inChunks(data));
    if (!isDeepStrictEqual(result, streamed) && !mayDifferAsStream(data, result))
      return `memory gave ${show(result)}, a stream ${show(streamed)}`;
  } else if (round === 1) {
    const sought = await engine.fromTokenizer(countingTokenizer(data, counter));
    if (!isDeepStrictEqual(result, sought)) return `memory gave ${show(result)}, a tokenizer ${show(sought)}`;
  } else if (round === 2) {
    await tightEngine.fromStream(inChunks(data, counter));
    if (counter.length > TIGHT.maxLookahead + 3000) return `read ${counter.length} bytes of a stream`;
  } else {
    const limited = await tightEngine.fromTokenizer(countingTokenizer(data, counter));
    if (counter.reads > TIGHT.maxPeeks + 1) return `made ${counter.reads} reads`;
    if (limited && !limited.incomplete && limited.id !== result?.id)
      return `limits turned ${show(result)} into a settled ${show(limited)}`;
    const isWrong = ([name, value]) => value !== null && value !== result.traits[name];
    if (limited && limited.id === result?.id && Object.entries(limited.traits).some(isWrong))
      return `limits turned ${show(result)} into ${show(limited)}`;
  }
  return undefined;
}

const allGrammars = Object.values(grammars);
const MAX_FINDINGS = 20;
let findings = 0;
let count = 0;
let folder;
for (; count < Number(values.count) && findings < MAX_FINDINGS; count++) {
  const data =
    random(4) === 0
      ? drawFile(allGrammars[random(allGrammars.length)], random)
      : mutate(seeds[random(seeds.length)], seeds, random);
  const fault = await findFault(data, count % 4).catch(error => error.cause?.stack ?? error.stack);
  if (!fault) continue;
  folder ??= mkdtempSync(join(tmpdir(), 'filepeek-fuzz-'));
  writeFileSync(join(folder, `${++findings}`), data);
  console.log(`${join(folder, `${findings}`)}: ${fault}`);
}
console.log(`${count - findings} passed, ${findings} failed`);
process.exitCode = findings > 0 ? 1 : 0;
