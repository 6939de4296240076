// Times the contests that have been entered, on Deno or Node, and prints JSON.

import { contests, entrants } from "./contest.ts";

/** What a contest came to on one engine. */
export interface Result {
  name: string;
  target?: number;
  /** Nanoseconds a call, by entrant. */
  times: Record<string, number>;
}

/** How long a race takes. */
export interface Pace {
  rounds: number;
  roundMs: number;
}

const CONTEST: Pace = { rounds: 21, roundMs: 30 };

function elapsed(run: (count: number) => void, count: number): number {
  const start = performance.now();
  run(count);
  return performance.now() - start;
}

/** How many calls fill a round. Finding out is the warm-up. */
function calibrate(run: (count: number) => void, roundMs: number): number {
  let count = 1;
  for (let spent = 0; spent < 4 * roundMs;) {
    const time = elapsed(run, count);
    spent += time;
    if (time < roundMs) {
      count = Math.ceil(count * Math.min(4, roundMs / time));
    }
  }
  return count;
}

function shuffled<T>(items: T[]): T[] {
  const left = [...items];
  return items.map(() => left.splice(Math.random() * left.length, 1)[0]);
}

function median(values: number[]): number {
  return values.slice().sort((a, b) => a - b)[values.length >> 1];
}

/**
 * The entrants take turns, so that other work on the machine slows all alike.
 * Our time is our median round, since the best is often one that met no garbage
 * collection. A peer's is ours times the median of its ratios to us, turn by
 * turn.
 */
export function race(
  runs: Map<string, (count: number) => void>,
  { rounds, roundMs }: Pace,
): Record<string, number> {
  const lanes = [...runs].map(([name, run]) => ({
    name,
    run,
    count: calibrate(run, roundMs),
    times: [] as number[],
  }));
  for (let round = 0; round < rounds; round++) {
    // In a fixed order, each would always meet the garbage of the same other.
    for (const { run, count, times } of shuffled(lanes)) {
      times.push(elapsed(run, count) / count * 1e6);
    }
  }
  const ours = lanes[0].times;
  return Object.fromEntries(
    lanes.map(({ name, times }) => [
      name,
      median(ours) * median(times.map((time, turn) => time / ours[turn])),
    ]),
  );
}

/** Times the contests whose name matches `pattern`. */
export function measure(pattern: RegExp): Result[] {
  return contests.filter(({ name }) => pattern.test(name))
    .map((contest) => ({
      name: contest.name,
      target: contest.target,
      times: race(entrants(contest), CONTEST),
    }));
}
