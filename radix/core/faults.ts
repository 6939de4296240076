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
  /** The cause alone, with no format, place or advice. */
  declare readonly reason: string;
  /** Where the fault is, if it has a place. */
  declare readonly index: number | undefined;
  /** What to do about it, if anything is known. */
  declare readonly advice?: string;

  /** Makes a fault of the given kind. */
  constructor(
    code: DecodeErrorCode | "limit",
    reason: string,
    index?: number,
    advice?: string,
  ) {
    this.code = code;
    this.reason = reason;
    this.index = index;
    this.advice = advice;
  }
}

/**
 * The error that reports `fault`, which may be another error, in `format`.
 * `suffix` ends the message as it is.
 */
export function toError(
  format: string,
  { code, reason, index, advice }: Fault,
  suffix = "",
): Error {
  let message = `Cannot decode ${format}: ${reason}`;
  // A format from outside may have put the place in its reason.
  const place = ` at index ${index}`;
  if (index !== undefined && !reason.includes(place)) message += place;
  if (advice) message += ` (${advice})`;
  message += suffix;
  return code === "limit"
    ? new RangeError(message)
    : new DecodeError(message, code, index, { format, reason, advice });
}

/**
 * Runs `decode` on what starts at `offset`, with errors that point into the
 * whole.
 */
export function shifted<T>(offset: number, decode: () => T): T {
  try {
    return decode();
  } catch (error) {
    if (!(error instanceof DecodeError) || error.index === undefined) {
      throw error;
    }
    const index = offset + error.index;
    if (error.format) throw toError(error.format, { ...error, index });
    const message = `${error.message}, which is index ${index} of the whole`;
    throw new DecodeError(message, error.code, index);
  }
}

/** Returns `result`, or throws it if it is a fault. */
export function orThrow<T>(name: string, result: T | Fault): T {
  if (result instanceof Fault) throw toError(name, result);
  return result;
}

/**
 * The fault `what`, at `index`.
 *
 * @deprecated Use `new Fault`.
 */
export function faultAt(
  code: DecodeErrorCode,
  what: string,
  index: number,
): Fault {
  return new Fault(code, what, index);
}

/** The character at `text[at]`, in a form that is safe to print. */
function nameOf(text: string, at: number): string {
  if (text[at] === '"') return `'"'`;
  if (/[!-~]/.test(text[at])) return `"${text[at]}"`;
  const hex = text.codePointAt(at)!.toString(16).toUpperCase();
  return `U+${hex.padStart(4, "0")}`;
}

/** The fault for `text[at]`, where `text` starts at `offset` in the input. */
export function foreign(text: string, at: number, offset = 0): Fault {
  const reason = `${nameOf(text, at)} is not in the alphabet`;
  return new Fault("character", reason, offset + at);
}

/** The fault for a text whose last group, at `index`, is too short. */
export function cutShort(index: number): Fault {
  return new Fault("length", "a group is cut short", index);
}

/** The fault for a symbol at `index` that holds bits past the last byte. */
export function strayBits(index: number): Fault {
  return new Fault("trailing-bits", "trailing bits are not zero", index);
}

/** The fault for a group at `index` whose value does not fit its bytes. */
export function groupOverflow(index: number): Fault {
  return new Fault("overflow", "a group is too large", index);
}

/** The fault for a text that fails its check. */
export function badChecksum(): Fault {
  return new Fault("checksum", "the checksum does not match");
}

/** The fault for a number without digits. */
export function noDigits(index?: number): Fault {
  return new Fault("length", "a number has no digits", index);
}

/** The fault for a value that only the function `twin` can return. */
export function unsafeValue(twin: string): Fault {
  const reason = "the value is over 2^53 - 1";
  return new Fault("overflow", reason, undefined, `use ${twin}`);
}
