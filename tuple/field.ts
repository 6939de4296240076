// One field of a key: its description checked, and its value to text and back.

import { GREATEST_TEXT, LEAST_TEXT } from "./marks.ts";
import type { Field, FieldType } from "./types.ts";
import { FORMATS, type Place, type ValueFormat } from "./values.ts";

/** A checked field, at its place in a key. */
export interface KeyField extends Place {
  readonly type: FieldType;
  readonly format: ValueFormat;
  /** The text for `null`, if the field may hold it. */
  readonly nullText: string | undefined;
}

/** Refuses a `value`, called `what`, that is none of `choices`. */
export function checkChoice(
  value: unknown,
  choices: unknown[],
  what: string,
  name: string,
): void {
  if (choices.includes(value)) return;
  throw new RangeError(
    `Cannot use ${name}: ${what} must be one of ${choices.join(", ")}`,
  );
}

/** The name of field number `index`, for messages. */
export function fieldName(index: number): string {
  return `field ${index} of a tuple key`;
}

/** Checks the description of field number `index`. */
export function keyField(
  field: Field,
  index: number,
  maxLength: number,
): KeyField {
  const name = fieldName(index);
  const options = typeof field === "string" ? { type: field } : field;
  if (typeof options !== "object" || !options) {
    throw new TypeError(`Cannot use ${name}: expected a type or an object`);
  }
  // A misspelt option would be found only once keys are stored in wrong order.
  for (const option of Object.keys(options)) {
    checkChoice(option, ["type", "order", "nullable"], "each option", name);
  }
  const { type, order = "ascending", nullable = false } = options;
  checkChoice(type, Object.keys(FORMATS), "type", name);
  checkChoice(order, ["ascending", "descending"], "order", name);
  checkChoice(nullable, [true, false], "nullable", name);
  const descending = order === "descending";
  const nullText = descending ? GREATEST_TEXT : LEAST_TEXT;
  return {
    name,
    descending,
    maxLength,
    type,
    format: FORMATS[type],
    nullText: nullable ? nullText : undefined,
  };
}

/** The text for `value`, without the mark that ends it. */
export function writeField(value: unknown, field: KeyField): string {
  if (value !== null) return field.format.write(value, field);
  if (field.nullText !== undefined) return field.nullText;
  throw new TypeError(`Cannot encode ${field.name}: null needs nullable: true`);
}

/** The value of `text`, a `Fault`, or `undefined` if no value has that text. */
export function readField(text: string, field: KeyField): unknown {
  return text === field.nullText ? null : field.format.read(text, field);
}
