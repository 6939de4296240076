// A whole key: its fields in turn, each closed by `END`.

import { checkOptions, checkText, Fault, foreign, toError } from "@x/radix/kit";
import {
  fieldName,
  type KeyField,
  keyField,
  readField,
  writeField,
} from "./field.ts";
import { ALPHABET, END } from "./marks.ts";
import { keyRange } from "./range.ts";
import type { Bounds, Field, TupleKey, TupleOptions } from "./types.ts";
import { checkLength, overLimit } from "./values.ts";

const NAME = "a tuple key";

/** DynamoDB's limit for a sort key, and S3's for any key. */
const MAX_LENGTH = 1024;

/** The text for `values`, of which there must be `least` or more. */
function writeKey(
  fields: KeyField[],
  values: readonly unknown[],
  least: number,
): string {
  if (!Array.isArray(values)) {
    throw new TypeError(`Cannot encode ${NAME}: expected an array of values`);
  }
  const count = values.length;
  if (count < least || count > fields.length) {
    const name = fieldName(Math.min(count, fields.length));
    throw new TypeError(
      `Cannot encode ${name}: the count of values is ${count}, and of fields ${fields.length}`,
    );
  }
  let key = "";
  for (let i = 0; i < count; i++) {
    key += writeField(values[i], fields[i]) + END;
    checkLength(key.length, fields[i]);
  }
  return key;
}

/** Why the text from `start` on is no value of `field`. */
function faultIn(key: string, start: number, field: KeyField): Fault {
  let at = start;
  while (at < key.length && ALPHABET.includes(key[at])) at++;
  if (at === key.length) return new Fault("length", "the key is cut short", at);
  if (key[at] !== END) return foreign(key, at);
  const order = field.descending ? "descending" : "ascending";
  return new Fault(
    "character",
    `no ${order} ${field.type} has the text`,
    start,
  );
}

/**
 * Adds the values of `key` to `values`. After a fault, their count is the place
 * of the field that has it.
 */
function readKey(
  fields: KeyField[],
  key: string,
  values: unknown[],
): Fault | undefined {
  checkText(key, NAME);
  const { maxLength } = fields[0];
  if (key.length > maxLength) return new Fault("limit", overLimit(maxLength));
  let start = 0;
  for (const field of fields) {
    const end = key.indexOf(END, start);
    const value = end < 0 ? undefined : readField(key.slice(start, end), field);
    if (value === undefined) return faultIn(key, start, field);
    if (value instanceof Fault) return { ...value, index: start };
    values.push(value);
    start = end + 1;
  }
  if (start < key.length) {
    return new Fault("length", "text follows the last field", start);
  }
}

/**
 * Makes the functions for keys of the given fields. Keys sort bytewise as their
 * values do, field by field. Messages count the fields from 0.
 *
 * @example
 * ```ts
 * import { tupleKey } from "@x/tuple";
 * import assert from "node:assert/strict";
 *
 * const orders = tupleKey([
 *   "string",
 *   { type: "date", order: "descending" },
 *   "integer",
 * ]);
 * const older = orders.encode(["acme", new Date("2025-03-04"), 17]);
 * const newer = orders.encode(["acme", new Date("2025-03-06"), 18]);
 * assert.ok(newer < older);
 *
 * const since = new Date("2025-03-05");
 * const { start, end } = orders.range(["acme"], { gte: since });
 * const found = [newer, older].filter((key) => start <= key && key < end);
 * assert.deepEqual(found, [newer]);
 * ```
 */
export function tupleKey<Fields extends readonly Field[]>(
  fields: readonly [...Fields],
  options: TupleOptions = {},
): TupleKey<Fields> {
  checkOptions(options, "make tuple keys");
  const { maxLength = MAX_LENGTH } = options;
  if (!(maxLength > 0 && Math.floor(maxLength) === maxLength)) {
    throw new RangeError(
      "Cannot make tuple keys: maxLength must be an integer from 1 up",
    );
  }
  if (!Array.isArray(fields) || !fields.length) {
    throw new (Array.isArray(fields) ? RangeError : TypeError)(
      "Cannot make tuple keys: expected an array of one field or more",
    );
  }
  const all = Array.from(fields, (field, i) => keyField(field, i, maxLength));
  return {
    encode: (values: readonly unknown[]) => writeKey(all, values, all.length),
    decode(key: string): unknown[] {
      const values: unknown[] = [];
      const fault = readKey(all, key, values);
      if (!fault) return values;
      const field = fault.code === "limit" ? undefined : all[values.length];
      throw toError(field?.name ?? NAME, fault);
    },
    tryDecode(key: string): unknown[] | undefined {
      const values: unknown[] = [];
      return readKey(all, key, values) ? undefined : values;
    },
    isValid: (key: string) => !readKey(all, key, []),
    prefix: (values: readonly unknown[]) => writeKey(all, values, 0),
    range: (values: readonly unknown[], bounds?: Bounds) =>
      keyRange(writeKey(all, values, 0), all[values.length], bounds),
  } as TupleKey<Fields>;
}
