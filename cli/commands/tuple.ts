// `xenc tuple`: a JSON array as a key that sorts as its values do, and back.

import { hex } from "@x/rfc4648";
import { type Field, type FieldType, tupleKey } from "@x/tuple";
import { Failure, UsageError } from "../host/failure.ts";
import { readUnquoted } from "./values.ts";

/** The options of `xenc tuple`. */
export interface TupleOptions {
  fields: string;
  decode?: boolean;
}

/** How the values of one type stand in JSON. */
interface JsonForm {
  readonly expected: string;
  /** The value, or `undefined` if `json` is none. */
  read(json: unknown): unknown;
  /** For a value that `JSON.stringify` would not write in this form. */
  write?(value: never): unknown;
}

/** The library's default, which is what DynamoDB and S3 take. */
const LONGEST_KEY = 1024;

const FIELD = /^(?<type>\w+)(?::(?<order>asc|desc))?(?<nullable>\?)?$/;

// A time with no zone would give another key on each machine, and a date holds
// nothing finer than milliseconds.
const ISO_DATE =
  /^(?<day>(?:\d{4}|[+-]\d{6})-\d\d-\d\d)(?:[T ](?<time>\d\d:\d\d(?::\d\d(?:\.\d{1,3}0*)?)?)(?<zone>Z|[+-]\d\d(?::?\d\d)?))?$/i;

function readDate(text: string): Date | undefined {
  const { day, time = "00:00", zone = "Z" } = ISO_DATE.exec(text)?.groups ?? {};
  // Engines take 30 February for a day in March.
  if (!new Date(day).toJSON()?.startsWith(day)) return;
  const minutes = zone.slice("+00".length).replace(":", "") || "00";
  const offset = /z/i.test(zone) ? "Z" : `${zone.slice(0, 3)}:${minutes}`;
  const date = new Date(`${day}T${time}${offset}`);
  return Number.isNaN(date.getTime()) ? undefined : date;
}

function isText(json: unknown, pattern: RegExp): json is string {
  return typeof json === "string" && pattern.test(json);
}

const FORMS: Readonly<Record<FieldType, JsonForm>> = {
  string: {
    expected: "a string with no lone surrogate",
    read: (json) =>
      typeof json === "string" && !/\p{Cs}/u.test(json) ? json : undefined,
  },
  integer: {
    expected: "an integer within 2^53 - 1",
    read: (json) => Number.isSafeInteger(json) ? json : undefined,
  },
  bigint: {
    expected: 'an integer in a string, such as "17"',
    read: (json) =>
      isText(json, /^-?\d+$/) ? BigInt(json) : FORMS.integer.read(json),
    write: String,
  },
  float: {
    expected: 'a number, "Infinity" or "-Infinity"',
    read: (json) =>
      typeof json === "number" || isText(json, /^-?Infinity$/)
        ? Number(json)
        : undefined,
    write: (value: number) => Number.isFinite(value) ? value : String(value),
  },
  date: {
    expected:
      'a day, or a time with its zone and at most milliseconds, such as "2025-03-04" or "2025-03-04T09:30:00Z"',
    read: (json) => typeof json === "string" ? readDate(json) : undefined,
  },
  boolean: {
    expected: "true or false",
    read: (json) => typeof json === "boolean" ? json : undefined,
  },
  bytes: {
    expected: 'bytes in hex, such as "c0ffee"',
    read: (json) => typeof json === "string" ? hex.tryDecode(json) : undefined,
    write: hex.encode,
  },
};

type FullField = Exclude<Field, FieldType>;

function fieldOf(text: string): FullField {
  const { type, order, nullable } = FIELD.exec(text.trim())?.groups ?? {};
  if (!Object.hasOwn(FORMS, type)) {
    const types = Object.keys(FORMS).join(", ");
    throw new UsageError(
      `unknown field '${text}' (give TYPE[:desc][?], with one of ${types})`,
    );
  }
  return {
    type: type as FieldType,
    order: order === "desc" ? "descending" : "ascending",
    nullable: Boolean(nullable),
  };
}

function refusal(reason: string): Failure {
  return new Failure(`Cannot encode a tuple key: ${reason}`);
}

function parseArray(text: string): unknown[] {
  try {
    const json = JSON.parse(text);
    if (Array.isArray(json)) return json;
  } catch {
    // The engine's message would quote the text.
  }
  throw refusal(
    'the value is no JSON array, such as ["acme", 17] (to read a key, give -d)',
  );
}

function valuesOf(text: string, fields: FullField[]): unknown[] {
  const array = parseArray(text);
  if (array.length !== fields.length) {
    throw refusal(
      `the count of values is ${array.length}, and of fields ${fields.length}`,
    );
  }
  return fields.map(({ type, nullable }, i) => {
    if (array[i] === null && nullable) return null;
    const value = FORMS[type].read(array[i]);
    if (value !== undefined) return value;
    const advice = array[i] === null ? ` (for null, write ${type}?)` : "";
    throw refusal(`field ${i} must be ${FORMS[type].expected}${advice}`);
  });
}

function jsonOf(values: readonly unknown[], fields: FullField[]): string {
  return JSON.stringify(values.map((value, i) => {
    const { write } = FORMS[fields[i].type];
    return write && value !== null ? write(value as never) : value;
  }));
}

/** Makes the function that gives the line of `xenc tuple` for a value. */
export function tupleConverter(
  options: TupleOptions,
): (value: string) => string {
  const fields = options.fields.split(",").map(fieldOf);
  // Keys that a program made under a higher limit can be read.
  const { encode, decode } = tupleKey(fields, {
    maxLength: Number.MAX_SAFE_INTEGER,
  });
  if (options.decode) {
    return (text) => jsonOf(readUnquoted(text, decode), fields);
  }
  return (text) => {
    const key = encode(valuesOf(text, fields) as never[]);
    if (key.length <= LONGEST_KEY) return key;
    throw refusal(`the key is over the limit of ${LONGEST_KEY} characters`);
  };
}
