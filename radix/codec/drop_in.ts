// What the drop-ins for base-x and bs58 share.

import { checkText } from "../core/checks.ts";
import { type Decoder, decodeWith, type Encoder } from "../core/format.ts";
import { binaryBytes, isBytes } from "../core/input.ts";
import { STANDARD } from "../core/options.ts";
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
      if (isBytes(source)) return encoder.write(source);
      return encoder.write(binaryBytes(source, `encode ${name}`));
    },
    decode: (text) => decodeWith(decoder, text, UNLIMITED),
    decodeUnsafe(text): Bytes | undefined {
      checkText(text, name);
      const result = decoder.read(text, STANDARD, UNLIMITED, true);
      return ArrayBuffer.isView(result) ? result : undefined;
    },
  };
}
