// Finds the value in a text that is refused, so that the error can point to it.

import type { Excerpt, Place } from "./excerpt.ts";
import { type Format, ifValid, isFramed } from "./format.ts";
import { knownClass } from "./traits.ts";
import { HEAD_LENGTH } from "./wrappers/wrapper.ts";

const SHORTEST_RUN = 12;

/**
 * Where the one long run of `head` starts that would decode alone, if it has one
 * and the fault at `index` lies outside it. Any other is at most half as long.
 */
export function longRun(
  format: Format,
  head: Excerpt,
  index = -1,
): Place | undefined {
  const symbol = isFramed(format) ? "[\\w.+/-]" : `[${knownClass(format)}]`;
  const pattern = new RegExp(`(?:(?!=)${symbol}){${SHORTEST_RUN},}=*`, "g");
  const [run, other] = [...head.text.matchAll(pattern)]
    .sort(([a], [b]) => b.length - a.length);
  if (!run || (other && 2 * other[0].length > run[0].length)) return undefined;
  const end = run.index + run[0].length;
  const isCut = end === HEAD_LENGTH;
  if (index >= run.index && (index < end || isCut)) return undefined;
  const decodes = isCut ||
    ifValid(() => format.decode(run[0], { maxBytes: HEAD_LENGTH }));
  return decodes ? head.place(run.index) : undefined;
}
