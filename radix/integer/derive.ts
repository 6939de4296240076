// The whole `IntegerCodec` interface, derived from a writer and a reader.

import type { Integer } from "../arithmetic/digits.ts";
import { checkText } from "../core/checks.ts";
import { Fault, orThrow, toError, unsafeValue } from "../core/faults.ts";

/** One way to write integers as text. Its functions work detached. */
export interface IntegerCodec {
  /** Writes a safe integer or a `bigint`, from zero up. */
  encode(value: number | bigint): string;
  /** Reads `text`. A value over 2^53 - 1 is the `DecodeError` `"overflow"`. */
  decode(text: string): number;
  /** Reads `text`, whatever its size. */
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
