// A contest is one piece of work, done by xenc and by its peers on the same
// inputs. `deno bench` runs contests as groups, and bench/table.ts runs the
// same ones on Deno and on Node, so nothing here may need either.

// Work takes whatever its contest's inputs are.
type Work = (input: never) => unknown;

/** One piece of work. */
export interface Contest {
  name: string;
  /**
   * The least that our speed should be, as a multiple of the fastest peer's.
   */
  target?: number;
  /** Made only if the contest runs. Each call takes the next. */
  inputs(): unknown[];
  ours: Work;
  peers: Record<string, Work | false>;
  /** What must agree of two results, if not the whole. */
  gist?(result: never): unknown;
}

export const contests: Contest[] = [];

/** Whether this is Deno, the only engine that some peers run on. */
export const ON_DENO: boolean = "Deno" in globalThis;

/** Holds a part of each result, so that no work can be optimised away. */
export const used = { sum: 0 };

/** Makes a function that does `work` `count` times. */
export function repeater(
  work: Work,
  inputs: unknown[],
): (count: number) => void {
  let next = 0;
  return (count: number): void => {
    let sum = 0;
    for (let i = 0; i < count; i++) {
      if (++next === inputs.length) next = 0;
      const result = work(inputs[next] as never);
      // Reading a character makes the engine join a string that is still in
      // pieces.
      if (typeof result === "string") {
        sum ^= result.charCodeAt(result.length >> 1);
      } else sum ^= typeof result === "number" ? result : result ? 1 : 0;
    }
    used.sum ^= sum;
  };
}

function summary(result: unknown): string {
  return ArrayBuffer.isView(result)
    ? Array.prototype.join.call(result)
    : String(result);
}

/** The entrants of `contest`, ours first, once all are seen to agree. */
export function entrants(
  { name, inputs, ours, peers, gist = summary }: Contest,
): Map<string, (count: number) => void> {
  const given = inputs();
  const all = Object.entries({ xenc: ours, ...peers }).filter((
    entry,
  ): entry is [string, Work] => Boolean(entry[1]));
  for (const input of given.slice(0, 4) as never[]) {
    const want = gist(ours(input) as never);
    for (const [peer, work] of all) {
      if (gist(work(input) as never) !== want) {
        throw new Error(`${peer} disagrees in "${name}"`);
      }
    }
  }
  return new Map(all.map(([peer, work]) => [peer, repeater(work, given)]));
}

/** Enters a contest. */
export function contest(entry: Contest): void {
  contests.push(entry);
  if (!ON_DENO || !Deno.bench) return;
  for (const [name, run] of entrants(entry)) {
    Deno.bench(
      { name, group: entry.name, baseline: name === "xenc" },
      () => run(1),
    );
  }
}

/**
 * Random inputs of `size` bytes: enough that no cache or branch learns them.
 */
export function randomInputs(size: number): Uint8Array[] {
  return Array.from(
    { length: size > 4096 ? 2 : 256 },
    () => Uint8Array.from({ length: size }, () => Math.random() * 256),
  );
}

/** `size` bytes, in words. */
export function amountOf(size: number): string {
  if (size >= 1 << 20) return `${size >> 20} MiB`;
  return size >= 1024 ? `${size >> 10} KiB` : `${size} B`;
}

/** A byte format, as a peer has it. */
export type Pair = readonly [
  encode: (bytes: never) => string,
  decode: (text: string) => unknown,
];

/** Enters encoding and decoding `size` bytes. */
export function codecContests(
  name: string,
  size: number,
  ours: Pair,
  peers: Record<string, Pair | false>,
  targets: number[] = [],
): void {
  ["encode", "decode"].forEach((direction, half) =>
    contest({
      name: `${name}, ${amountOf(size)}, ${direction}`,
      target: targets[half],
      inputs: () =>
        randomInputs(size).map((bytes) =>
          half ? ours[0](bytes as never) : bytes
        ),
      ours: ours[half],
      peers: Object.fromEntries(
        Object.entries(peers).map(([peer, pair]) => [peer, pair && pair[half]]),
      ),
    })
  );
}

/** Random integers, with every count of bits up to `bits` as likely. */
export function randomIntegers(bits: number): number[] {
  return Array.from(
    { length: 1024 },
    () => Math.floor(2 ** (Math.random() * bits)),
  );
}

/** Random decimal numbers of `length` digits. */
export function randomDecimals(length: number): string[] {
  return randomInputs(length).map((bytes) =>
    bytes.map((byte) => 1 + byte % 9).join("")
  );
}
