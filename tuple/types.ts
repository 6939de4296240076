// The public types, and how they follow from a list of fields. Nothing here may
// need more than TypeScript 4.9.

import type { Bytes, BytesLike } from "@x/radix";

/** What a field holds. An `"integer"` is a safe one. */
export type FieldType =
  | "string"
  | "integer"
  | "bigint"
  | "float"
  | "date"
  | "boolean"
  | "bytes";

/** One place in a key: its type, alone or with options. */
export type Field = FieldType | {
  /** What the field holds. */
  readonly type: FieldType;
  /** `"ascending"`, the default, puts the least value first. */
  readonly order?: "ascending" | "descending";
  /** Whether it may hold `null`, which is less than every value. */
  readonly nullable?: boolean;
};

/** Options for {@linkcode tupleKey}. */
export interface TupleOptions {
  /** The most characters that a key may have, 1,024 by default. */
  maxLength?: number;
}

/** For each type of field, what `encode` takes and what `decode` gives. */
export interface FieldValues {
  /** Any text without a lone surrogate. */
  string: { input: string; output: string };
  /** From -(2^53 - 1) to 2^53 - 1. */
  integer: { input: number | bigint; output: number };
  /** An integer of any size. */
  bigint: { input: number | bigint; output: bigint };
  /** Any number but `NaN`. */
  float: { input: number; output: number };
  /** Any valid date. */
  date: { input: Date; output: Date };
  /** `false` is before `true`. */
  boolean: { input: boolean; output: boolean };
  /** Bytes, as every encoder takes them. */
  bytes: { input: BytesLike; output: Bytes };
}

/** What the field `F` takes as `"input"`, or gives as `"output"`. */
export type FieldValue<F, Side extends "input" | "output"> = F extends FieldType
  ? FieldValues[F][Side]
  : F extends { type: FieldType } ?
      | FieldValues[F["type"]][Side]
      | (F extends { type: FieldType; nullable?: false } ? never : null)
  : never;

/** A value for each of `Fields`, as `encode` takes them. */
export type TupleInput<Fields extends readonly Field[]> = {
  readonly [Place in keyof Fields]: FieldValue<Fields[Place], "input">;
};

/** A value for each of `Fields`, as `decode` gives them. */
export type TupleOutput<Fields extends readonly Field[]> = {
  -readonly [Place in keyof Fields]: FieldValue<Fields[Place], "output">;
};

/** Values for the first of `Fields`: none, some or all. */
export type TuplePrefix<Fields extends readonly Field[]> =
  | TupleInput<Fields>
  | (Fields extends readonly [...infer Fewer extends Field[], Field]
    ? TuplePrefix<Fewer>
    : never);

/**
 * Limits on the values of the field `F`, whatever its order: `gt` or `gte`, and
 * `lt` or `lte`; or `startsWith` alone.
 */
export interface Bounds<F = Field> {
  /** Only values greater than this. */
  gt?: FieldValue<F, "input">;
  /** Only this value and greater ones. */
  gte?: FieldValue<F, "input">;
  /** Only values less than this. */
  lt?: FieldValue<F, "input">;
  /** Only this value and lesser ones. */
  lte?: FieldValue<F, "input">;
  /** Only strings that start with this. */
  startsWith?: Extract<FieldValue<F, "output">, string>;
}

/** The keys with `start <= key < end`. */
export interface KeyRange {
  /** Never empty, and never after `end`. */
  start: string;
  /** Never a key, so a query that includes it finds the same. */
  end: string;
}

/** The functions for keys of one list of fields. They work detached. */
export interface TupleKey<Fields extends readonly Field[] = Field[]> {
  /**
   * The key for `values`, one for each field.
   *
   * @throws {RangeError} For `NaN`, an invalid date, a lone surrogate, or a key
   * over `maxLength`.
   */
  encode(values: TupleInput<Fields>): string;
  /**
   * The values of `key`.
   *
   * @throws {DecodeError} For text that `encode` does not write.
   */
  decode(key: string): TupleOutput<Fields>;
  /** As `decode`, but gives `undefined` for text that is no key. */
  tryDecode(key: string): TupleOutput<Fields> | undefined;
  /** Whether `key` is a key of these fields. */
  isValid(key: string): boolean;
  /** The text that starts the keys with these first values, and no others. */
  prefix(values: TuplePrefix<Fields>): string;
  /** The keys with these first values, and a next value within `bounds`. */
  range<Values extends TuplePrefix<Fields>>(
    values: Values,
    bounds?: Bounds<Fields[Values["length"] & keyof Fields]>,
  ): KeyRange;
}
