// Bytes that are read as a string, whole or in chunks.

import { isTooLong, utf8Text } from "../core/host.ts";
import { binaryBytes, concat } from "../core/input.ts";
import { bytesAfter } from "../core/utf8.ts";

/** The most bytes in a character. */
const LONGEST_CHARACTER = 4;

/** The bytes of `data` in a form that every host reads as text. */
export function textBytes(data: ArrayBufferView, task: string): Uint8Array {
  if (!ArrayBuffer.isView(data)) {
    throw new TypeError(`Cannot ${task}: expected a string or its UTF-8`);
  }
  const bytes = binaryBytes(data, task);
  const { buffer } = bytes;
  const isPlain = buffer instanceof ArrayBuffer && !buffer.resizable;
  return isPlain ? bytes : bytes.slice();
}

/** What `read` makes of `bytes`, with a way out if no string is that long. */
export function readString<T>(
  name: string,
  read: (bytes: Uint8Array) => T,
  bytes: Uint8Array,
): T {
  try {
    return read(bytes);
  } catch (error) {
    if (!isTooLong(error)) throw error;
    throw new RangeError(
      `Cannot decode ${name}: the text is too long for a string (use DecodeStream)`,
    );
  }
}

/** Where a character starts that `bytes` end inside of, or else their end. */
function wholeCharactersEnd(bytes: Uint8Array): number {
  const first = Math.max(0, bytes.length - LONGEST_CHARACTER + 1);
  for (let at = bytes.length - 1; at >= first; at--) {
    const more = bytesAfter(bytes[at]);
    if (more >= 0) return at + more < bytes.length ? bytes.length : at;
  }
  return bytes.length;
}

/** Makes a function that reads chunk after chunk of UTF-8, and keeps a BOM. */
export function utf8Chunks(): (bytes: Uint8Array, last: boolean) => string {
  let held: Uint8Array | undefined; // the start of a character
  return (chunk: Uint8Array, last: boolean): string => {
    const given = textBytes(chunk, "read UTF-8");
    const bytes = held ? concat([held, given]) : given;
    const end = last ? bytes.length : wholeCharactersEnd(bytes);
    held = end < bytes.length ? bytes.slice(end) : undefined;
    return utf8Text(bytes.subarray(0, end));
  };
}

/** Makes a function that holds back the first half of a cut surrogate pair. */
export function pairJoiner(): (text: string, last: boolean) => string {
  let held = "";
  return (text: string, last: boolean): string => {
    text = held + text;
    const isCut = !last && /[\ud800-\udbff]/.test(text.slice(-1));
    held = isCut ? text.slice(-1) : "";
    return isCut ? text.slice(0, -1) : text;
  };
}
