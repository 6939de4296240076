// What the drop-ins for other packages share. Their callers have no modes and
// no limits, so their errors advise neither.

import { checkText } from "../core/checks.ts";
import { toError } from "../core/faults.ts";
import type { Decoder, Encoder } from "../core/format.ts";
import { toBytes } from "../core/input.ts";
import { type Mode, STANDARD } from "../core/options.ts";
import type { Bytes } from "../core/scratch.ts";

/** base-x's functions for one alphabet. */
export interface BaseConverter {
  /** Writes a view, or an array of numbers taken modulo 256, as text. */
  encode(source: ArrayBufferView | readonly number[]): string;
  /** Reads `text`, or throws. */
  decode(text: string): Bytes;
  /** Reads `text`, or gives `undefined`. */
  decodeUnsafe(text: string): Bytes | undefined;
}

const UNLIMITED = { maxBytes: Infinity };

/** Decodes `text` for a caller that can choose neither `mode` nor limit. */
export function decodeIn(mode: Mode, decoder: Decoder, text: string): Bytes {
  checkText(text, decoder.name);
  const result = decoder.read(text, mode, UNLIMITED);
  if (ArrayBuffer.isView(result)) return result;
  throw toError(decoder.name, result);
}

/** base-x's functions for a whole-number format. */
export function baseConverter(
  encoder: Encoder,
  decoder: Decoder,
): BaseConverter {
  const { name } = encoder;
  return {
    encode(source): string {
      if (Array.isArray(source)) source = Uint8Array.from(source);
      if (!ArrayBuffer.isView(source)) {
        throw new TypeError(`Cannot encode ${name}: expected bytes`);
      }
      return encoder.write(toBytes(source, name));
    },
    decode: (text) => decodeIn(STANDARD, decoder, text),
    decodeUnsafe(text): Bytes | undefined {
      checkText(text, name);
      const result = decoder.read(text, STANDARD, UNLIMITED, true);
      return ArrayBuffer.isView(result) ? result : undefined;
    },
  };
}
