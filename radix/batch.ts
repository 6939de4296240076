/**
 * Many values of one size in one call, such as a column of keys or hashes. That
 * saves the string or array that each call would make, which costs more than
 * converting a short value.
 *
 * @example
 * ```ts
 * import { decodeMany, encodeMany } from "@x/radix/batch";
 * import { hex } from "@x/rfc4648";
 * import assert from "node:assert/strict";
 *
 * const bytes = Uint8Array.of(0xca, 0xfe, 0xf0, 0x0d);
 * assert.deepEqual(encodeMany(hex, bytes, 2), ["cafe", "f00d"]);
 * assert.deepEqual(decodeMany(hex, ["cafe", "F00D"], 2), bytes);
 * ```
 *
 * @module
 */

import { blockReading, blockWriting } from "./batch/blocks.ts";
import { inCharset } from "./codec/charset.ts";
import { type Codec, findFormat } from "./codec/codec.ts";
import { checkRange } from "./core/checks.ts";
import { DecodeError } from "./core/errors.ts";
import { Fault, toError } from "./core/faults.ts";
import { type BytesLike, plainBytes } from "./core/input.ts";
import {
  type DecodeOptions,
  type EncodeOptions,
  maxBytesOf,
  modeOf,
} from "./core/options.ts";
import type { Bytes } from "./core/scratch.ts";

export { DecodeError } from "./core/errors.ts";

// A *window* is the values that are converted at once: few enough to stay in
// the cache, and for a text that is kept to hold little memory. Filled out to
// whole blocks, they still fit the shared buffer.
const WINDOW_VALUES = 512;
const WINDOW_BYTES = 14336;

/** How many values of `size` bytes make a window. */
function windowOf(size: number): number {
  return Math.min(WINDOW_VALUES, Math.floor(WINDOW_BYTES / size) || 1);
}

function checkBatch(
  codec: Codec,
  size: number,
  verb: "encode" | "decode",
): void {
  if (typeof codec?.isValid !== "function") {
    throw new TypeError(`Cannot ${verb} a batch: expected a codec`);
  }
  checkRange(size, "the size", 1, Infinity, `${verb} ${codec.name}`);
}

/**
 * Encodes each `size` bytes of `data`, as a loop over `codec.encode` would.
 *
 * Up to 512 of the texts may be parts of one string, and an engine may keep all
 * of that in memory for as long as one of them is in use.
 *
 * @throws {RangeError} if `data` is no whole count of values.
 */
export function encodeMany(
  codec: Codec,
  data: BytesLike,
  size: number,
  options?: EncodeOptions,
): string[] {
  checkBatch(codec, size, "encode");
  const { name } = codec;
  const limit = { maxBytes: maxBytesOf(options, name) };
  const bytes = plainBytes(inCharset(data, name, options?.charset), name);
  if (bytes.length % size) {
    throw new RangeError(
      `Cannot encode ${name}: the count of bytes, ${bytes.length}, is no multiple of the size, ${size}`,
    );
  }
  const format = size <= limit.maxBytes ? findFormat(codec) : undefined;
  const writeMany = format &&
    (format.encoder.writeMany ?? blockWriting(format, size));
  const texts = new Array<string>(bytes.length / size);
  const step = windowOf(size);
  for (let first = 0; first < texts.length; first += step) {
    const window = bytes.subarray(first * size, (first + step) * size);
    const made = writeMany?.(window, size);
    for (let i = 0; i * size < window.length; i++) {
      texts[first + i] = made
        ? made[i]
        : codec.encode(window.subarray(i * size, (i + 1) * size), limit);
    }
  }
  return texts;
}

/** The `size` bytes of `text`, which is `item` in its batch. */
function decodeItem(
  codec: Codec,
  text: string,
  size: number,
  item: number,
  options: DecodeOptions,
): Bytes {
  try {
    const bytes = codec.decode(text, options);
    if (bytes.length === size) return bytes;
    const reason = `the count of bytes is ${bytes.length}, not ${size}`;
    throw toError(codec.name, new Fault("length", reason));
  } catch (error) {
    if (!(error instanceof DecodeError)) throw error;
    const message = `${error.message}, in item ${item}`;
    const parts = { ...error, item };
    throw new DecodeError(message, error.code, error.index, parts);
  }
}

/**
 * Decodes `texts`, which each hold `size` bytes, into one array, as a loop over
 * `codec.decode` would.
 *
 * @throws {DecodeError} for the first bad text, with its place in `texts` as
 * `item`. One that holds another count of bytes has the code `"length"`.
 */
export function decodeMany(
  codec: Codec,
  texts: readonly string[],
  size: number,
  options?: DecodeOptions,
): Bytes {
  checkBatch(codec, size, "decode");
  const { name } = codec;
  if (!Array.isArray(texts)) {
    throw new TypeError(`Cannot decode ${name}: expected an array of strings`);
  }
  const mode = modeOf(options, name);
  const settled = { mode: options?.mode, maxBytes: maxBytesOf(options, name) };
  const format = size <= settled.maxBytes ? findFormat(codec) : undefined;
  const lendMany = format &&
    (format.decoder.lendMany ?? blockReading(format, size, mode));
  const count = texts.length;
  const bytes = new Uint8Array(count * size);
  const step = windowOf(size);
  for (let first = 0; first < count; first += step) {
    // The caller's array may run code when it is read, so it is read first.
    const window = new Array<string>(Math.min(step, count - first));
    for (let i = 0; i < window.length; i++) window[i] = texts[first + i];
    const isText = window.every((text) => typeof text === "string");
    const lent = isText && lendMany?.(window, size);
    if (lent) bytes.set(lent, first * size);
    else {
      window.forEach((text, i) => {
        const item = first + i;
        bytes.set(decodeItem(codec, text, size, item, settled), item * size);
      });
    }
  }
  return bytes;
}
