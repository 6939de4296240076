// What users pass in, as bytes. No method of a caller's array is ever called:
// a subclass may have given it another meaning.

import { lendUtf8 } from "./host.ts";
import type { EncodeOptions } from "./options.ts";
import { type Bytes, keep } from "./scratch.ts";

/**
 * What every encoder takes: a view (its own window only), a buffer, an array of
 * integers from 0 to 255, or a string, which means its UTF-8.
 */
export type BytesLike =
  | ArrayBufferView
  | ArrayBufferLike
  | readonly number[]
  | string;

/** Refuses a string that has half of a surrogate pair. */
export function checkSurrogates(text: string, name: string): void {
  const index = text.search(/\p{Cs}/u);
  if (index < 0) return;
  throw new RangeError(
    `Cannot encode ${name}: the string has a lone surrogate at index ${index}`,
  );
}

/** Whether `data` can be read as it is. A `Proxy` is no view. */
export function isBytes(data: BytesLike): data is Uint8Array {
  // An empty array may be a detached one, which only the long way finds out.
  return ArrayBuffer.isView(data) && data instanceof Uint8Array &&
    data.length > 0;
}

/** As {@linkcode toBytes}, but the bytes of a string are only lent. */
export function lendInput(
  data: BytesLike,
  name: string,
  options?: EncodeOptions,
): Uint8Array {
  if (isBytes(data)) return data;
  if (typeof data !== "string") return binaryBytes(data, `encode ${name}`);
  // Other charsets would be in the bundle of every plain encoder.
  if (options?.charset && !/^utf-?8$/i.test(options.charset)) {
    throw new RangeError(
      `Cannot encode ${name}: for a charset, use a Codec`,
    );
  }
  const bytes = lendUtf8(data);
  // ASCII, which has a byte for each unit, needs no search.
  if (bytes.length > data.length) checkSurrogates(data, name);
  return bytes;
}

/**
 * The bytes of `data` for the format `name`, to be read and never written. A
 * string is refused if `options` ask for a charset other than UTF-8.
 */
export function toBytes(
  data: BytesLike,
  name: string,
  options?: EncodeOptions,
): Uint8Array {
  const bytes = lendInput(data, name, options);
  return typeof data === "string" ? keep(bytes) : bytes;
}

/**
 * The bytes of an array, or of a view or buffer from any realm, as a plain
 * `Uint8Array`. `task` completes the words "Cannot …" in a message. The engine
 * refuses a detached buffer.
 */
export function binaryBytes(
  data: Exclude<BytesLike, string>,
  task: string,
): Uint8Array {
  const isProxy = !ArrayBuffer.isView(data) && data instanceof Uint8Array;
  if (Array.isArray(data) || isProxy) {
    const items = data as ArrayLike<number>;
    return new Uint8Array(items.length).map((_, index) => {
      const item = items[index];
      if (typeof item === "number" && item === (item & 0xff)) return item;
      throw new RangeError(
        `Cannot ${task}: the item at index ${index} is no integer from 0 to 255`,
      );
    });
  }
  // A buffer of any realm, shared or not, has such a tag, and `DataView`
  // refuses whatever else has it.
  const view = /ArrayBuffer]/.test({}.toString.call(data))
    ? new DataView(data as ArrayBuffer)
    : data;
  if (!ArrayBuffer.isView(view)) {
    throw new TypeError(`Cannot ${task}: expected bytes, such as a Uint8Array`);
  }
  // This throws where a shrunken buffer has left an array looking empty.
  if ("length" in view) Uint8Array.prototype.keys.call(view);
  return new Uint8Array(view.buffer, view.byteOffset, view.byteLength);
}

/** The bytes of `data` in a plain array, whose methods can be trusted. */
export function plainBytes(data: BytesLike, name: string): Uint8Array {
  return binaryBytes(toBytes(data, name), `encode ${name}`);
}

/** A new array that holds all of `parts`. */
export function concat(parts: readonly Uint8Array[]): Bytes {
  const bytes = new Uint8Array(parts.reduce((n, part) => n + part.length, 0));
  let at = 0;
  for (const part of parts) {
    bytes.set(part, at);
    at += part.length;
  }
  return bytes;
}

/** The milliseconds of a `Date` from any realm; anything else as it is. */
export function millisecondsOf(time: Date | number): number {
  if (typeof time !== "object") return time;
  try {
    return Date.prototype.getTime.call(time);
  } catch {
    // It is no `Date`, but may stand for one, as a `Proxy` does.
    return time?.getTime?.() ?? time;
  }
}
