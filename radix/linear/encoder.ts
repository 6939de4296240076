// The encoder of a format that writes from left to right.

import type { Encoder, Writer } from "../core/format.ts";
import { isTooLong } from "../core/host.ts";
import { type BytesLike, isBytes, lendInput, toBytes } from "../core/input.ts";
import type { EncodeOptions } from "../core/options.ts";
import { firstCodes, scratch } from "../core/scratch.ts";
import { type Fill, writeWindows } from "../core/windows.ts";

/** A linear format's plain `encode`, which refuses a charset other than UTF-8. */
export function encodeWith(
  encoder: Encoder,
  data: BytesLike,
  options?: EncodeOptions,
): string {
  const take = encoder.lendCodes ? lendInput : toBytes;
  const bytes = isBytes(data) ? data : take(data, encoder.name, options);
  try {
    return encoder.write(bytes);
  } catch (error) {
    if (!isTooLong(error)) throw error;
    throw new RangeError(
      `Cannot encode ${encoder.name}: the text is too long for a string (use EncodeStream)`,
    );
  }
}

/**
 * Makes the encoder for a format whose `fill` writes each `block` of 1 to 8
 * bytes by itself, in ASCII.
 */
export function blockEncoder(name: string, block: number, fill: Fill): Encoder {
  return {
    name,
    block,
    write: (bytes) => writeWindows(bytes, fill),
    lendCodes: (bytes) => firstCodes(fill(bytes, 0, bytes.length, scratch())),
  };
}

/** A writer that hands `write` whole blocks, and at the end what is left. */
export function blockWriter(
  write: (bytes: Uint8Array) => string,
  block: number,
): Writer {
  const held = new Uint8Array(block);
  let count = 0;
  return (bytes: Uint8Array, last: boolean): string => {
    let text = "";
    if (count) {
      const head = bytes.subarray(0, block - count);
      held.set(head, count);
      count += head.length;
      if (count < block && !last) return "";
      text = write(held.subarray(0, count));
      bytes = bytes.subarray(head.length);
    }
    count = last ? 0 : bytes.length % block;
    held.set(bytes.subarray(bytes.length - count));
    return text + write(bytes.subarray(0, bytes.length - count));
  };
}
