// Text as editors and shells save it: UTF-8 or UTF-16, with or without a BOM.

import { concat } from "@x/radix/kit";
import { Failure } from "../host/failure.ts";
import type { Chunks } from "../host/files.ts";

const BOM = [0xef, 0xbb, 0xbf];
const HEAD_SIZE = 4;

/**
 * The encoding of a text that starts with these bytes. In ASCII, each zero byte
 * is the high half of a wider unit. Other text needs two such units to show it.
 */
function encodingOf([a, b, c, d]: Uint8Array, isAscii: boolean): string {
  if (a === 0xff && b === 0xfe) return c === 0 && d === 0 ? "" : "utf-16le";
  if (a === 0xfe && b === 0xff) return "utf-16be";
  if (!isAscii && a && b === 0 && c && d === 0) return "utf-16le";
  if (!isAscii && a === 0 && b && c === 0 && d) return "utf-16be";
  if (!isAscii || (a !== 0 && b !== 0)) return "utf-8";
  if (b === 0 && (a ? c === 0 && d === 0 : c !== undefined)) return "";
  return b === 0 ? "utf-16le" : "utf-16be";
}

type ToUtf8 = (bytes: Uint8Array, last?: boolean) => Uint8Array;

function converterFor(head: Uint8Array, isAscii: boolean): ToUtf8 {
  const encoding = encodingOf(head, isAscii);
  if (encoding === "utf-8") return (bytes) => bytes;
  if (!encoding) {
    throw new Failure(
      "Cannot read the text at line 1, column 1: it is UTF-32 or binary (save it as UTF-8)",
    );
  }
  // Where ASCII is expected, the decoder finds any fault, and names its place.
  const decoder = new TextDecoder(encoding, { fatal: !isAscii });
  return (bytes, last) => {
    try {
      return new TextEncoder().encode(decoder.decode(bytes, { stream: !last }));
    } catch (cause) {
      const message = "Cannot read the text: it starts as UTF-16, but is none";
      throw new Failure(message, { cause });
    }
  };
}

/**
 * A saved text as UTF-8, without its BOM. What is not UTF-16 passes unchecked.
 * `isAscii` says that the text is that of a format.
 */
export async function* asUtf8(
  chunks: Chunks,
  isAscii = false,
): AsyncGenerator<Uint8Array> {
  let head: Uint8Array = new Uint8Array();
  let convert: ToUtf8 | undefined;
  const start = (): Uint8Array => {
    convert = converterFor(head, isAscii);
    const hasBom = BOM.every((byte, i) => head[i] === byte);
    return convert(head.subarray(hasBom ? BOM.length : 0));
  };
  for await (const chunk of chunks) {
    if (convert) {
      yield convert(chunk);
      continue;
    }
    head = concat([head, chunk]);
    // A short line that is typed must not wait for the next.
    const isPlain = head.length > 1 &&
      head.subarray(0, 2).every((byte) => byte && byte < 0x80);
    if (isPlain || head.length >= HEAD_SIZE) yield start();
  }
  if (!convert) yield start();
  yield convert!(new Uint8Array(), true);
}
