// What the Keys tab shows: a list kept in order by keys, and records as keys.

import { keyBetween, keysBetween } from "@x/bisect/keys";
import { type Field, tupleKey } from "@x/tuple";

/** An item of a list, which is in the order of its keys. */
export interface Item {
  label: string;
  key: string;
}

/** Items for `labels`, with keys spread evenly. */
export function spaced(labels: readonly string[]): Item[] {
  const keys = keysBetween(null, null, labels.length);
  return labels.map((label, at) => ({ label, key: keys[at] }));
}

/** `items`, with the one at `from` given the key that puts it at `to`. */
export function moved(
  items: readonly Item[],
  from: number,
  to: number,
): Item[] {
  const others = items.filter((_, at) => at !== from);
  const key = keyBetween(others[to - 1]?.key, others[to]?.key);
  return [...others, { ...items[from], key }].sort(byKey);
}

/** Compares keys as a store does, with no knowledge of what they mean. */
export function byKey(a: { key: string }, b: { key: string }): number {
  return Number(a.key > b.key) - Number(a.key < b.key);
}

/** The fields of a record's key. */
const FIELDS = [
  "string",
  { type: "date", order: "descending" },
  "integer",
] as const satisfies readonly Field[];

const ORDERS = tupleKey(FIELDS);

/** A record as it was typed. */
export type Typed = readonly [customer: string, date: string, number: string];

/** The key of a record, or why it has none. */
export function keyOf(
  [customer, date, number]: Typed,
): { key: string } | { problem: string } {
  const day = new Date(date);
  if (Number.isNaN(day.getTime())) {
    return { problem: "The date is not complete" };
  }
  if (!/^-?\d+$/.test(number.trim())) {
    return { problem: "The number must be whole" };
  }
  try {
    return { key: ORDERS.encode([customer, day, Number(number)]) };
  } catch (error) {
    if (error instanceof RangeError) return { problem: error.message };
    throw error;
  }
}
