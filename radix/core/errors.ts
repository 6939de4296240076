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
 *   reason: '"O" is not in the alphabet',
 * });
 * ```
 */
export class DecodeError extends SyntaxError {
  /** The kind of fault. */
  declare readonly code: DecodeErrorCode;
  /** Where it is, in UTF-16 units of the text as given, if it has a place. */
  declare readonly index: number | undefined;
  /** The cause alone: the message without the format, place or advice. */
  declare readonly reason: string;
  /** What to do about it, such as `use mode "loose"`, if anything is known. */
  declare readonly advice?: string;
  /** The format's name, if the message gives one. */
  declare readonly format?: string;
  /** From `decodeMany`: the place in `texts` of the text that was refused. */
  declare readonly item?: number;

  /** Makes an error of the given kind. Its reason is by default the message. */
  constructor(
    message: string,
    code: DecodeErrorCode,
    index?: number,
    parts?: { reason?: string; advice?: string; format?: string },
  ) {
    super(message);
    const name = "DecodeError";
    Object.assign(this, { name, code, index, reason: message }, parts);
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
