// How hard the seeded tests try. `.ci/run` sets XENC_TESTS=full.

const IS_FULL = Deno.env.get("XENC_TESTS") === "full";
const QUICK_SHARE = 1 / 8;

/** How many of `full` seeded rounds to run: all, or by default an eighth. */
export function rounds(full: number): number {
  return IS_FULL ? full : Math.ceil(full * QUICK_SHARE);
}
