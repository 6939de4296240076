// What a decoder returns for a text that it refuses, and the faults that
// several formats share.

import { DecodeError, type DecodeErrorCode } from "./errors.ts";

/**
 * Why a text was refused. Decoders return faults and only the public functions
 * throw, so that `tryDecode` and `isValid` never pay for a stack trace.
 */
export class Fault {
  /** The kind of fault; `"limit"` becomes a `RangeError`. */
  declare readonly code: DecodeErrorCode | "limit";
  /** The message, less the name of the format. */
  declare readonly reason: string;
  /** Where the fault is, if it has a place. */
  declare readonly index: number | undefined;

  /** Makes a fault of the given kind. */
  constructor(code: DecodeErrorCode | "limit", reason: string, index?: number) {
    this.code = code;
    this.reason = reason;
    this.index = index;
  }
}

/** The error that reports `fault` in the format `name`, with `hint` after it. */
export function toError(name: string, fault: Fault, hint = ""): Error {
  const message = `Cannot decode ${name}: ${fault.reason}${hint}`;
  return fault.code === "limit"
    ? new RangeError(message)
    : new DecodeError(message, fault.code, fault.index);
}

/** Returns `result`, or throws it if it is a fault. */
export function orThrow<T>(name: string, result: T | Fault): T {
  if (result instanceof Fault) throw toError(name, result);
  return result;
}

/** The fault `what`, at `index`. */
export function faultAt(
  code: DecodeErrorCode,
  what: string,
  index: number,
): Fault {
  return new Fault(code, `${what} at index ${index}`, index);
}

/** The character at `text[at]`, in a form that is safe to print. */
function nameOf(text: string, at: number): string {
  if (text[at] === '"') return `'"'`;
  if (text[at] > " " && text[at] <= "~") return `"${text[at]}"`;
  const hex = text.codePointAt(at)!.toString(16).toUpperCase();
  return `U+${hex.padStart(4, "0")}`;
}

/** The fault for `text[at]`, where `text` starts at `offset` in the input. */
export function foreign(text: string, at: number, offset = 0): Fault {
  const what = `${nameOf(text, at)} is not in the alphabet`;
  return faultAt("character", what, offset + at);
}

/** The fault for a text whose last group, at `index`, is too short. */
export function cutShort(index: number): Fault {
  return faultAt("length", "a group is cut short", index);
}

/** The fault for a symbol at `index` that holds bits past the last byte. */
export function strayBits(index: number): Fault {
  return faultAt("trailing-bits", "trailing bits are not zero", index);
}

/** The fault for a group at `index` whose value does not fit its bytes. */
export function groupOverflow(index: number): Fault {
  return faultAt("overflow", "a group is too large", index);
}

/** The fault for a text that fails its check. */
export function badChecksum(): Fault {
  return new Fault("checksum", "the checksum does not match");
}

/** The fault for a number without digits. */
export function noDigits(index?: number): Fault {
  const what = "a number has no digits";
  return index === undefined
    ? new Fault("length", what)
    : faultAt("length", what, index);
}

/** The fault for a value that only the function `twin` can return. */
export function unsafeValue(twin: string): Fault {
  return new Fault("overflow", `the value is over 2^53 - 1 (use ${twin})`);
}
