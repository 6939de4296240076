// bench/results.json: the current figures, from which the docs are written.

import { execFileSync } from "node:child_process";
import { writeFileSync } from "node:fs";
import { join } from "node:path";
import { read, ROOT } from "../scripts/workspace.ts";

/** One piece of work on one engine: nanoseconds a call. */
export interface Timing {
  ours: number;
  /** The fastest peer, if there is one. */
  peer?: string;
  theirs?: number;
  /** The least that our speed should be, as a multiple of that peer's. */
  target?: number;
}

/** One piece of work. */
export interface Row {
  Deno?: Timing;
  Node?: Timing;
}

/** One import, in bytes when minified and gzipped. */
export interface Size {
  entry: string;
  names: string;
  ours: number;
  budget: number;
  scure?: number;
}

/** A move from another library: the bytes before and after it. */
export interface Move {
  name: string;
  theirs: number;
  ours: number;
}

/** All that was measured. */
export interface Results {
  machine?: string;
  peers?: Record<string, string>;
  contests?: Record<string, Row>;
  command?: Record<string, Row>;
  /** By work: the time for ten times the input, over the time for the input. */
  scaling?: Record<string, { ratio: number; most: number }>;
  /** By direction: the command's peak resident memory for 4 GiB. */
  memoryMiB?: Record<string, number>;
  /** By entry point and way to load it. */
  loading?: Record<string, Row>;
  sizes?: Size[];
  moves?: Move[];
  refusals?: { refused: number; slowestMs: number };
}

export function loadResults(): Results {
  return JSON.parse(read("bench/results.json"));
}

/** Replaces the parts of the results that `update` has. */
export function saveResults(update: Results): void {
  const round = (_: string, value: unknown): unknown =>
    typeof value === "number" ? Number(value.toPrecision(4)) : value;
  writeFileSync(
    join(ROOT, "bench/results.json"),
    JSON.stringify({ ...loadResults(), ...update }, round),
  );
  format("bench/results.json");
}

/** Formats a file that a task has written. */
export function format(file: string): void {
  execFileSync(Deno.execPath(), ["fmt", "--quiet", file], { cwd: ROOT });
}
