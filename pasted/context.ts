// What the stages of one decoding know, and what they find.

import type { Bytes, DecodeOptions } from "@x/radix";
import type { Format } from "./format.ts";
import type { Remark } from "./stage.ts";
import { type Traits, traitsOf } from "./traits.ts";

/** How to read a pasted text. The mode is `"loose"` unless it is given. */
export interface PastedOptions extends DecodeOptions {
  /** Skips what is no symbol of the format, as GNU's `base64 -i` does. */
  ignoreGarbage?: boolean;
  /** The number that messages give the first line. It is 1 by default. */
  firstLine?: number;
}

/** One decoding. */
export interface Context extends PastedOptions {
  readonly format: Format;
  traits: Traits;
  /** The bytes that have not been handed out yet. */
  readonly parts: Bytes[];
  readonly warnings: Remark[];
  /** The names of what was taken off, the outermost first. */
  readonly wrappers: Set<string>;
  /** Whether the text is only the start of a longer one. */
  isCut?: boolean;
  /** Whether a wrapper says what the text is, as armour or a C array does. */
  namesFormat?: boolean;
  /** The label of the first block of armour. */
  label?: string;
}

/** The context of a decoding that has yet to start. */
export function contextFor(
  format: Format,
  options?: PastedOptions & Pick<Context, "isCut">,
): Context {
  const traits = traitsOf(format);
  const mode = options?.mode ?? "loose";
  const found = { parts: [], warnings: [], wrappers: new Set<string>() };
  return { ...options, mode, format, traits, ...found };
}
