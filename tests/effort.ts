// How hard the seeded tests try. `.ci/run` sets XENC_TESTS=full.

/** Whether this is the full run. */
export const IS_FULL: boolean = Deno.env.get("XENC_TESTS") === "full";
const QUICK_SHARE = 1 / 16;

/** How many of `full` seeded rounds to run: all, or by default a sixteenth. */
export function rounds(full: number): number {
  return IS_FULL ? full : Math.ceil(full * QUICK_SHARE);
}
