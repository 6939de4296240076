// A whole pasted text at once.

import type { Bytes, Codec } from "@x/radix";
import { concat, modeOf } from "@x/radix/kit";
import { PastedDecoder, type PastedOptions } from "./decoder.ts";
import type { FramedFormat } from "./format.ts";
import { mayBeLabelled, namesHash } from "./wrappers/labels.ts";

/** What a pasted text held. */
export interface Pasted {
  /** The bytes of its value, or of each of its values in turn. */
  bytes: Bytes;
  /** What was taken off, the outermost first, such as "label" or "armour". */
  wrappers: string[];
  /** What was decoded but may not be data, each with its line and column. */
  warnings: string[];
}

/** What an encoder wrote needs no stages, which makes a short text much faster. */
function bareBytes(
  format: Codec | FramedFormat,
  text: string,
  options?: PastedOptions,
): Bytes | undefined {
  const isCodec = typeof (format as Codec)?.tryDecode === "function";
  if (!isCodec || typeof text !== "string") return undefined;
  if (mayBeLabelled(text) || namesHash(text)) return undefined;
  modeOf(options, format.name);
  const strict = { mode: "strict", maxBytes: options?.maxBytes } as const;
  return (format as Codec).tryDecode(text, strict);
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
  const bare = bareBytes(format, text, options);
  if (bare) return { bytes: bare, wrappers: [], warnings: [] };
  const decoder = new PastedDecoder(format, options);
  const bytes = concat(decoder.write(text, true));
  return { bytes, wrappers: decoder.wrappers, warnings: decoder.warnings };
}
