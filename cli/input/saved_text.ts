// Text as editors and shells save it: UTF-8 or UTF-16, with or without a BOM.

import { concat } from "@x/radix/kit";
import { Failure } from "../host/failure.ts";
import type { Chunks } from "../host/files.ts";

const BOM = [0xef, 0xbb, 0xbf];
const HEAD_SIZE = 4;

// The encodings, by a shape of the first bytes: "<" and ">" are the bytes ff and
// fe of a BOM, "0" is a zero, and "x" is any other. In ASCII, each zero is part
// of a wider unit. Other text needs a BOM, or two such units, to show it.
const SHAPES = [
  { name: "utf-32", inAscii: /^(00.|.000|<>00)/, inAny: /^<>00/ },
  { name: "utf-16le", inAscii: /^(<>|.0)/, inAny: /^(<>|x0x0)/ },
  { name: "utf-16be", inAscii: /^(><|0)/, inAny: /^(><|0x0x)/ },
];
const SIGNS: Readonly<Record<number, string>> = {
  0: "0",
  0xff: "<",
  0xfe: ">",
};

type ToUtf8 = (bytes: Uint8Array, last?: boolean) => Uint8Array;

function shapeOf(head: Uint8Array): string {
  return Array.from(head.subarray(0, HEAD_SIZE), (byte) => SIGNS[byte] ?? "x")
    .join("");
}

function converterFor(head: Uint8Array, isAscii: boolean): ToUtf8 {
  const encoding = SHAPES.find(({ inAscii, inAny }) =>
    (isAscii ? inAscii : inAny).test(shapeOf(head))
  )?.name;
  if (!encoding) return (bytes) => bytes;
  if (encoding === "utf-32") {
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
    const isPlain = shapeOf(head).startsWith("xx") && head[0] !== BOM[0];
    if (isPlain || head.length >= HEAD_SIZE) yield start();
  }
  if (!convert) yield start();
  yield convert!(new Uint8Array(), true);
}
