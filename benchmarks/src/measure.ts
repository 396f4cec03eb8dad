/** Goes through all the inputs once. */
export type Pass = () => unknown;

const ROUNDS = 9;

/** In milliseconds, for each contender. */
const THOROUGH = {warmUp: 400, round: 60};

export function median(values: readonly number[]): number {
  return values.toSorted((a, b) => a - b)[values.length >> 1] as number;
}

/** Milliseconds for each pass. The clock is read once per batch, so that it does not weigh on fast passes. */
async function time(pass: Pass, duration: number): Promise<number> {
  const start = performance.now();
  let passes = 0;
  for (let batch = 1; performance.now() - start < duration; batch = Math.min(batch * 2, 256)) {
    for (let i = 0; i < batch; i++) {
      const outcome = pass();
      if (outcome instanceof Promise) await outcome;
    }
    passes += batch;
  }
  return (performance.now() - start) / passes;
}

/** Microseconds for each input: the median of rounds in which the contenders take turns, so that noise hits all alike. */
export async function compare<Name extends string>(
  passes: Record<Name, Pass>,
  inputs: number,
  durations = THOROUGH,
): Promise<Record<Name, number>> {
  const contenders = Object.entries<Pass>(passes).map(([name, pass]) => ({name, pass, rounds: [] as number[]}));
  for (const {pass} of contenders) await time(pass, durations.warmUp);
  for (let round = 0; round < ROUNDS; round++) {
    for (const {pass, rounds} of contenders) rounds.push(await time(pass, durations.round));
  }
  const results = contenders.map(({name, rounds}) => [name, (median(rounds) * 1000) / inputs]);
  return Object.fromEntries(results);
}

/** Counts the answers, so that the work cannot be optimised away. */
export function eachSync<T>(inputs: readonly T[], detect: (input: T) => unknown): Pass {
  return () => {
    let answers = 0;
    for (const input of inputs) if (detect(input)) answers++;
    return answers;
  };
}

export function eachAsync<T>(inputs: readonly T[], detect: (input: T) => Promise<unknown>): Pass {
  return async () => {
    for (const input of inputs) await detect(input);
  };
}
