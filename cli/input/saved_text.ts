// Text as editors and shells save it: UTF-8 or UTF-16, with or without a BOM.

import { concat, utf8Chunks } from "@x/radix/kit";
import { Failure } from "../host/failure.ts";

/** Turns chunk after chunk into text; `last` ends it. */
export type ToText = (bytes: Uint8Array, last: boolean) => string;

/** The decoder for a text that starts with `head`. It keeps a BOM. */
function decoderFor([a, b, c, d]: Uint8Array): ToText {
  // What we decode is ASCII, so zero bytes are the high halves of wider units.
  if (
    !a && !b && c !== undefined && (c || d) ||
    c === 0 && d === 0 && (a === 0xff || !b)
  ) {
    throw new Failure(
      "Cannot read the text at line 1, column 1: it is UTF-32 or binary (save it as UTF-8)",
    );
  }
  const little = a === 0xff && b === 0xfe || b === 0;
  const big = a === 0xfe && b === 0xff || a === 0;
  if (!little && !big) return utf8Chunks();
  const decoder = new TextDecoder(little ? "utf-16le" : "utf-16be", {
    ignoreBOM: true,
  });
  return (bytes, last) => decoder.decode(bytes, { stream: !last });
}

/**
 * Makes a function that finds the encoding from the first bytes, and drops a
 * BOM.
 */
export function savedText(): ToText {
  let head: Uint8Array = new Uint8Array();
  let decode: ToText | undefined;
  return (bytes: Uint8Array, last: boolean): string => {
    if (decode) return decode(bytes, last);
    head = concat([head, bytes]);
    if (head.length < 4 && !last) return "";
    decode = decoderFor(head);
    return decode(head, last).replace(/^\ufeff/, "");
  };
}
