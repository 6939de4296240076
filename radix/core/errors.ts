// The error that users catch.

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

  /**
   * Makes `instanceof` hold for the errors of every copy of this package: one
   * loaded by `import` and one by `require`, or two versions.
   */
  static override [Symbol.hasInstance](value: unknown): boolean {
    const isTwin = this === DecodeError && value instanceof SyntaxError &&
      value.name === "DecodeError" && "index" in value;
    return isTwin || super[Symbol.hasInstance](value);
  }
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
