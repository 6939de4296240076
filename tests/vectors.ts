// Runs the values in vectors/, a file for each library that xenc replaces. A
// row is [kind, operation, arguments, right result]. Its kind is "case",
// "lenient" (text that the library reads but would not write) or "fault" (where
// the library is wrong). Bytes are hex, and integers over 2^53 - 1 are decimal
// strings. A refusal is { error: its class }, with " or " between two if a
// drop-in keeps the class that its original throws. Where only the library
// refuses, it is { error: true }.

import assert from "node:assert/strict";
import { read } from "../scripts/workspace.ts";
import { toHex } from "./reference.ts";

export { fromHex } from "./reference.ts";

/** An operation returns this for a row that our API has no way to ask. */
export const INEXPRESSIBLE: unique symbol = Symbol();

function plain(value: unknown): unknown {
  if (value instanceof Uint8Array) return toHex(value);
  if (typeof value !== "bigint") return value ?? null;
  return Number.isSafeInteger(Number(value)) ? Number(value) : `${value}`;
}

/** A row's integer, as our functions take it. */
export function integer(value: number | string): number | bigint {
  return typeof value === "string" ? BigInt(value) : value;
}

/** Matches the errors that we throw, and none that the engine does. */
const OURS = { message: /^Cannot (?!read prop|mix|convert [^td])/ };

/**
 * Tests every row of `library`. An operation gets the row's arguments and, as
 * `this`, its kind. `differs` has our result where the design sets another, by
 * operation and arguments.
 */
export function testVectors(
  library: string,
  operations: Record<string, (...args: never[]) => unknown>,
  differs: Record<string, unknown> = {},
): void {
  Deno.test(`gives the values of ${library}`, () => {
    const unused = new Set(Object.keys(differs));
    let checked = 0;
    for (
      const line of read(`tests/vectors/${library}.jsonl`).trim().split("\n")
    ) {
      const [kind, name, args, listed] = JSON.parse(line);
      const key = name + JSON.stringify(args);
      const want = key in differs ? differs[key] : listed;
      unused.delete(key);
      const run = (): unknown => operations[name].apply(kind, args);
      let got: unknown;
      try {
        got = run();
      } catch (error) {
        if (!want?.error) throw new Error(key, { cause: error });
        const { name: thrown, message } = error as Error;
        assert.ok(
          want.error.split(" or ").includes(thrown),
          `${key}: ${error}`,
        );
        assert.match(message, OURS.message, key);
        got = want;
      }
      if (got === INEXPRESSIBLE) continue;
      assert.deepEqual([key, plain(got)], [key, want]);
      checked++;
    }
    assert.ok(checked > 0);
    assert.deepEqual([...unused], []);
  });
}

/** For `differs`: we refuse the text. */
export const REFUSED = { error: "DecodeError" };

/** The decoding options for a row of `kind`. */
export function modeFor(kind: string): { mode: "loose" | "standard" } {
  return { mode: kind === "lenient" ? "loose" : "standard" };
}
