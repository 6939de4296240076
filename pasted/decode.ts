// A whole pasted text at once.

import type { Bytes, Codec } from "@x/radix";
import { checkText, concat, formatOf, modeOf } from "@x/radix/kit";
import { contextFor, type PastedOptions } from "./context.ts";
import { PastedDecoder } from "./decoder.ts";
import { type Format, type FramedFormat, isFramed } from "./format.ts";
import { worded } from "./stage.ts";
import { valuesIn } from "./unwrapper.ts";
import { mayNameHash } from "./words.ts";
import { mayBeLabelled } from "./wrappers/labels.ts";
import { isQuoted } from "./wrappers/quotes.ts";

/** What a pasted text held. */
export interface Pasted {
  /** The bytes of its value, or of each of its values in turn. */
  bytes: Bytes;
  /** What was taken off, the outermost first, such as "label" or "armour". */
  wrappers: string[];
  /** What was decoded but may not be data, each with its line and column. */
  warnings: string[];
}

/** One word that no wrapper or warning can be about, but for a hash's name. */
const WORD = /^[a-z\d+/]+=*$/i;

/** A bare value needs no stages, which makes a short text many times as fast. */
function bareBytes(
  format: Format,
  text: string,
  options: PastedOptions | undefined,
): Bytes | undefined {
  if (isFramed(format)) return undefined;
  formatOf(format, "decode pasted text");
  modeOf(options, format.name);
  const isWord = !options?.ignoreGarbage && WORD.test(text) &&
    !mayNameHash(text);
  if (!isWord && (mayBeLabelled(text) || isQuoted(text))) return undefined;
  const mode = isWord ? options?.mode ?? "loose" : "strict";
  return format.tryDecode(text, { mode, maxBytes: options?.maxBytes });
}

/**
 * Decodes `text` as it was pasted: takes off what wraps it, refuses what is
 * something else, and warns of what may not be data.
 *
 * @throws {DecodeError} If the text is refused. Its `index` is into `text`.
 * @throws {RangeError} If a whole-number format gets more than `maxBytes`.
 *
 * @example
 * ```ts
 * import { decodePasted } from "@x/pasted";
 * import { base64 } from "@x/rfc4648";
 * import assert from "node:assert/strict";
 *
 * assert.deepEqual(decodePasted(base64, 'password: "aGk="\n'), {
 *   bytes: Uint8Array.of(104, 105),
 *   wrappers: ["label", "quotes"],
 *   warnings: [],
 * });
 * ```
 */
export function decodePasted(
  format: Codec | FramedFormat,
  text: string,
  options?: PastedOptions,
): Pasted {
  checkText(text, "pasted text");
  const bare = bareBytes(format, text, options);
  if (bare) return { bytes: bare, wrappers: [], warnings: [] };
  const decoder = new PastedDecoder(format, options);
  const bytes = concat(decoder.write(text, true));
  return { bytes, wrappers: decoder.wrappers, warnings: decoder.warnings };
}

/** What is left of a text once its wrappers are off. */
export interface Unwrapped {
  /** The text of each value, still encoded, as far as any fault. */
  values: string[];
  /** What was taken off, the outermost first. */
  wrappers: string[];
  /** The label of its first block, if it is armour. */
  label?: string;
  /** Whether a wrapper says what the text is, as armour or a C array does. */
  namesFormat: boolean;
  /** What is wrong, if a wrapper is damaged or the text is something else. */
  fault?: string;
}

/**
 * Takes off what {@linkcode decodePasted} would, but decodes nothing. `isCut`
 * says that `text` is only the start of a longer one.
 */
export function unwrap(
  format: Codec | FramedFormat,
  text: string,
  options?: { isCut?: boolean },
): Unwrapped {
  checkText(text, "pasted text");
  const context = contextFor(format, { isCut: options?.isCut });
  const { values, fault } = valuesIn(text, context);
  const { wrappers: [...wrappers], label, namesFormat = false } = context;
  return {
    values,
    wrappers,
    label,
    namesFormat,
    fault: fault && worded(fault),
  };
}
