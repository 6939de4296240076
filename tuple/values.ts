// For each type of field: which values it takes, and the text that they have in
// either order. A descending number has the text of its negative.

import type { BytesLike } from "@x/radix";
import { checkInteger, Fault, millisecondsOf, toBytes } from "@x/radix/kit";
import { readFloat, readInteger, writeFloat, writeInteger } from "./numbers.ts";
import {
  escapeString,
  readInOrder,
  textInOrder,
  unescapeString,
} from "./strings.ts";
import type { FieldType } from "./types.ts";

/** What a type needs to know of the field that has it. */
export interface Place {
  /** The field in a message: "field 2 of a tuple key". */
  readonly name: string;
  readonly descending: boolean;
  /** The limit for the whole key. */
  readonly maxLength: number;
}

/** One type of field. */
export interface ValueFormat {
  /** The text for `value`, which it checks. */
  write(value: unknown, place: Place): string;
  /** The value, a `Fault`, or `undefined` if `write` never gives `text`. */
  read(text: string, place: Place): unknown;
}

function wrongType({ name }: Place, expected: string): TypeError {
  return new TypeError(`Cannot encode ${name}: expected ${expected}`);
}

function badValue({ name }: Place, reason: string): RangeError {
  return new RangeError(`Cannot encode ${name}: ${reason}`);
}

/** The words for a key that is too long. */
export function overLimit(maxLength: number): string {
  return `the key is over the limit of ${maxLength} characters (raise maxLength)`;
}

/** Refuses a key that would have `length` characters or more. */
export function checkLength(length: number, place: Place): void {
  if (length > place.maxLength) {
    throw badValue(place, overLimit(place.maxLength));
  }
}

/** A string, checked and escaped, but not yet put in its field's order. */
export function escaped(value: unknown, place: Place): string {
  if (typeof value !== "string") throw wrongType(place, "a string");
  checkLength(value.length, place);
  const text = escapeString(value);
  if (text !== undefined) return text;
  throw badValue(place, "the string has a lone surrogate");
}

function writeSigned(value: number | bigint, { descending }: Place): string {
  return writeInteger(descending ? -value : value);
}

/** Subtracts from 0, since a plain minus would turn 0 into -0. */
function signed(value: number, { descending }: Place): number {
  return descending ? 0 - value : value;
}

const UNSAFE = "the value is beyond 2^53 - 1";
const USE_BIGINT = 'use the type "bigint"';

/** No engine has a `bigint` of more bits, or a need to cut one to more. */
const MOST_BITS = 2 ** 30;

const BOOLEANS = ["f", "t"];
const DESCENDING_BOOLEANS = ["f", "T"];

const HEX = "0123456789abcdef";

/** Every type of field, by its name. */
export const FORMATS: Record<FieldType, ValueFormat> = {
  string: {
    write: (value, place) =>
      textInOrder(escaped(value, place), place.descending),
    read(text, { descending }): string | undefined {
      const ascending = readInOrder(text, descending);
      return ascending && unescapeString(ascending);
    },
  },

  integer: {
    write(value: number | bigint, place): string {
      if (Number.isSafeInteger(value)) return writeSigned(value, place);
      checkInteger(value, "encode " + place.name);
      if (Number.isSafeInteger(Number(value))) return writeSigned(value, place);
      throw badValue(place, `${UNSAFE} (${USE_BIGINT})`);
    },
    read(text, place): number | Fault | undefined {
      const decimal = readInteger(text);
      if (!decimal) return undefined;
      const value = signed(Number(decimal), place);
      return Number.isSafeInteger(value)
        ? value
        : new Fault("overflow", UNSAFE, undefined, USE_BIGINT);
    },
  },

  bigint: {
    write(value: number | bigint, place): string {
      checkInteger(value, "encode " + place.name);
      // A digit holds under 4 bits, so a larger value is not worth converting.
      const bits = Math.min(4 * place.maxLength, MOST_BITS);
      if (BigInt.asIntN(bits, BigInt(value)) !== BigInt(value)) {
        throw badValue(place, overLimit(place.maxLength));
      }
      return writeSigned(value, place);
    },
    read(text, { descending }): bigint | undefined {
      const decimal = readInteger(text);
      if (!decimal) return undefined;
      return descending ? -BigInt(decimal) : BigInt(decimal);
    },
  },

  float: {
    write(value, place): string {
      if (typeof value !== "number") throw wrongType(place, "a number");
      if (Number.isNaN(value)) throw badValue(place, "NaN has no order");
      return writeFloat(signed(value, place));
    },
    read(text, place): number | undefined {
      const value = signed(readFloat(text), place);
      return Number.isNaN(value) ? undefined : value;
    },
  },

  date: {
    write(value: Date, place): string {
      const time = typeof value?.getTime === "function" &&
        millisecondsOf(value);
      if (typeof time !== "number") throw wrongType(place, "a Date");
      if (Number.isSafeInteger(time)) return writeSigned(time, place);
      throw badValue(place, "the date is invalid");
    },
    read(text, place): Date | undefined {
      const date = new Date(signed(Number(readInteger(text)), place));
      return Number.isNaN(date.getTime()) ? undefined : date;
    },
  },

  boolean: {
    write(value, place): string {
      if (typeof value !== "boolean") throw wrongType(place, "a boolean");
      return (place.descending ? DESCENDING_BOOLEANS : BOOLEANS)[Number(value)];
    },
    read(text, { descending }): boolean | undefined {
      const value = (descending ? DESCENDING_BOOLEANS : BOOLEANS).indexOf(text);
      return value < 0 ? undefined : Boolean(value);
    },
  },

  bytes: {
    write(value: BytesLike, place): string {
      // An array or a string is measured before it is copied.
      checkLength((value as string)?.length, place);
      const bytes = toBytes(value, place.name);
      checkLength(2 * bytes.length, place);
      let hex = "";
      for (let i = 0; i < bytes.length; i++) {
        hex += HEX[bytes[i] >> 4] + HEX[bytes[i] % 16];
      }
      return textInOrder(hex, place.descending);
    },
    read(text, { descending }): Uint8Array | undefined {
      const hex = readInOrder(text, descending);
      if (hex === undefined || hex.length % 2 || /[^\da-f]/.test(hex)) {
        return undefined;
      }
      return new Uint8Array(hex.length / 2).map((_, i) =>
        parseInt(hex.slice(2 * i, 2 * i + 2), 16)
      );
    },
  },
};
