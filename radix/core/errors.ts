/** The kind of fault that a {@linkcode DecodeError} reports. */
export type DecodeErrorCode =
  | "character"
  | "length"
  | "padding"
  | "trailing-bits"
  | "checksum"
  | "overflow"
  | "prefix"
  | "text";

/**
 * Text that is not in the format. The message never quotes the text, which is
 * often a secret.
 *
 * @example
 * ```ts
 * import { BASE58, baseX } from "@x/radix";
 * import assert from "node:assert/strict";
 *
 * assert.throws(() => baseX(BASE58).decode("4O"), {
 *   name: "DecodeError",
 *   code: "character",
 *   index: 1,
 * });
 * ```
 */
export class DecodeError extends SyntaxError {
  /** The kind of fault. */
  declare readonly code: DecodeErrorCode;
  /** Where it is, in UTF-16 units of the text as given, if it has a place. */
  declare readonly index: number | undefined;

  /** Makes an error of the given kind. */
  constructor(message: string, code: DecodeErrorCode, index?: number) {
    super(message);
    this.name = "DecodeError";
    this.code = code;
    this.index = index;
  }
}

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

/** The error that reports `fault` in the format `name`. */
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

/** The fault for `text[at]`, where `text` starts at `offset` in the input. */
export function foreign(text: string, at: number, offset = 0): Fault {
  const code = text.codePointAt(at)!;
  // Anything but visible ASCII goes by number, so that a message is safe to
  // print.
  const name = code > 32 && code < 127
    ? `"${text[at]}"`
    : "U+" + code.toString(16).toUpperCase().padStart(4, "0");
  return faultAt("character", `${name} is not in the alphabet`, offset + at);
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
    const message = error.message.replace(/index \d+/, `index ${index}`);
    throw new DecodeError(message, error.code, index);
  }
}
