// The whole `IntegerCodec` interface, derived from a writer and a reader.

import type { Integer } from "../arithmetic/digits.ts";
import { checkText } from "../core/checks.ts";
import { Fault, orThrow, toError, unsafeValue } from "../core/faults.ts";

/** One way to write integers as text. Its functions work detached. */
export interface IntegerCodec {
  /**
   * Writes a safe integer or a `bigint`, from zero up.
   *
   * @throws {RangeError} For any other number, or one that does not fit.
   */
  encode(value: number | bigint): string;
  /**
   * Reads `text` as a safe integer.
   *
   * @throws {DecodeError} If the text is not in the format, or `"overflow"` for
   * a value over 2^53 - 1.
   */
  decode(text: string): number;
  /**
   * Reads `text`, whatever its size.
   *
   * @throws {DecodeError} If the text is not in the format.
   * @throws {RangeError} If its value is over `maxBytes`.
   */
  decodeBigInt(text: string): bigint;
  /** Reads `text`, or gives `undefined` where `decode` would refuse it. */
  tryDecode(text: string): number | undefined;
  /** Whether `decodeBigInt` would read `text`. */
  isValid(text: string): boolean;
}

/** Reads an integer from text. */
export type ReadInteger = (text: string) => Integer | Fault;

/** An integer format's public `decode`. */
export function decodeNumber(
  name: string,
  read: ReadInteger,
  text: string,
): number {
  checkText(text, name);
  const value = read(text);
  if (Number.isSafeInteger(value)) return value as number;
  throw toError(
    name,
    value instanceof Fault ? value : unsafeValue("decodeBigInt"),
  );
}

/** Makes the whole interface from a format's two functions. */
export function deriveIntegerCodec(
  name: string,
  encode: IntegerCodec["encode"],
  read: ReadInteger,
): IntegerCodec {
  const readText: ReadInteger = (text) => {
    checkText(text, name);
    return read(text);
  };
  return {
    encode,
    decode: (text) => decodeNumber(name, read, text),
    decodeBigInt: (text) => BigInt(orThrow(name, readText(text))),
    tryDecode(text): number | undefined {
      const value = readText(text);
      return typeof value === "number" ? value : undefined;
    },
    isValid: (text) => !(readText(text) instanceof Fault),
  };
}
