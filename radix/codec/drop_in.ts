// What the drop-ins for other packages share. Their callers have no modes, so
// their errors advise none.

import { checkText } from "../core/checks.ts";
import { toError } from "../core/faults.ts";
import type { Decoder, Encoder } from "../core/format.ts";
import { toBytes } from "../core/input.ts";
import { type DecodeOptions, modeOf, STANDARD } from "../core/options.ts";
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

// base-x has no limit, and its callers no way to raise one.
const UNLIMITED = { maxBytes: Infinity };

/** As `decodeWith`, for a caller that cannot choose the mode. */
export function decodeWithoutAdvice(
  decoder: Decoder,
  text: string,
  options?: DecodeOptions,
): Bytes {
  checkText(text, decoder.name);
  const result = decoder.read(text, modeOf(options, decoder.name), options);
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
    decode: (text) => decodeWithoutAdvice(decoder, text, UNLIMITED),
    decodeUnsafe(text): Bytes | undefined {
      checkText(text, name);
      const result = decoder.read(text, STANDARD, UNLIMITED, true);
      return ArrayBuffer.isView(result) ? result : undefined;
    },
  };
}
