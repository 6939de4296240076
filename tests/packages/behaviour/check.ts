// What the parts of the suite are made of.

import { toHex } from "../../reference.ts";

/** What a host is expected to have, and how long to try it for. */
export interface Host {
  /** How often each codec and parser is held to the laws. */
  rounds: number;
  /** Whether it has Web Streams. */
  streams: boolean;
  /** Whether it has a `TextDecoder` for more than UTF-8. */
  charsets: boolean;
  /** Whether a BigInt can hold 64 KiB. */
  largeBigInts: boolean;
}

/** Functions that throw if the packages misbehave, by what each shows. */
export type Checks = Record<string, (host: Host) => void | Promise<void>>;

/** What `work` gives or throws, as text. Bytes are in hex. */
export function answerOf(work: () => unknown): string {
  try {
    const result = work();
    if (ArrayBuffer.isView(result)) return toHex(result as Uint8Array);
    return String(result);
  } catch (error) {
    return String(error);
  }
}

/** Throws unless what `work` gives or throws is `wanted`, or matches it. */
export function expectAnswer(
  work: () => unknown,
  wanted: string | RegExp,
): void {
  const got = answerOf(work);
  if (typeof wanted === "string" ? got === wanted : wanted.test(got)) return;
  throw new Error(`${work} gave ${JSON.stringify(got)}, not ${wanted}`);
}
