/**
 * The few lines that the `/lite` entry points of xenc's formats share. Programs
 * that only encode and decode have no use for it.
 *
 * @module
 */

import { DecodeError, type DecodeErrorCode } from "./core/errors.ts";

export { DecodeError };
export type { Bytes } from "./core/scratch.ts";

/**
 * A lite function takes no options. A number in their place is the index that
 * `map` adds, and is passed over.
 */
export type MapIndex = number;

/** Refuses options, and an `input` that is not of `type`, in any realm. */
export function checkCall(
  type: "Uint8Array" | "string",
  input: Uint8Array | string,
  options: unknown,
): void {
  const given = (input as Uint8Array)?.[Symbol.toStringTag] ?? typeof input;
  if (given !== type || (options && typeof options !== "number")) {
    throw new TypeError(`/lite takes one ${type}: use the full import`);
  }
  // This throws where a detached or shrunken buffer leaves an array looking empty.
  (input as Uint8Array).keys?.();
}

/** Throws the `DecodeError` for a fault. */
export function refuse(code: DecodeErrorCode, index: number): never {
  throw new DecodeError(`Bad ${code}`, code, index);
}

/**
 * The text of the digits that `write` puts, in `symbols`. It is made in pieces,
 * since a string that grows by single characters takes 32 bytes for each.
 */
export function spell(
  symbols: string,
  write: (put: (digit: number) => void) => void,
): string {
  const PIECE = 4000; // well within the most arguments that a call takes
  const codes: number[] = [];
  let text = "";
  write((digit) => {
    codes.push(symbols.charCodeAt(digit));
    if (codes.length > PIECE) text += String.fromCharCode(...codes.splice(0));
  });
  return text + String.fromCharCode(...codes);
}

/**
 * Makes a function that gives the digit at an index of `text`, or refuses the
 * character there. A character's digit is its place in one of the `alphabets`.
 */
export function digitReader(
  text: string,
  ...alphabets: string[]
): (index: number) => number {
  const digits: number[] = Array(128); // by ASCII code
  for (const symbols of alphabets) {
    for (let i = 0; i < symbols.length; i++) digits[symbols.charCodeAt(i)] = i;
  }
  return (i) => digits[text.charCodeAt(i)] ?? refuse("character", i);
}
