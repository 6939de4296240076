// The `charset` option: how `encode` makes bytes of a string, and `decodeText`
// a string of bytes.

import {
  hostCharset,
  lendUtf8,
  type ReadCharset,
  utf8Text,
  WINDOWS_1252,
} from "../core/host.ts";
import { type BytesLike, checkSurrogates } from "../core/input.ts";
import { type Bytes, keep } from "../core/scratch.ts";
import { codeAt, REPLACEMENT } from "../core/utf8.ts";

/** The charsets that can be written too, each with its usual labels. */
const LABELS: Readonly<Record<string, RegExp>> = {
  "utf-8": /^(utf-?8|unicode-1-1-utf-8|unicode11utf8|(x-)?unicode20utf8)$/i,
  "utf-16le": /^(utf-?16(-?le)?|ucs-?2|unicode)$/i,
  // The web takes Latin-1 and windows-1252 for one charset.
  "latin1": /^(l(atin-?)?1|iso[-_]?8859[-_]?1|(windows-|cp)1252)$/i,
};

/** The name in {@linkcode LABELS} that `label` stands for, or else `label`. */
export function charsetName(label?: string): string {
  const given = `${label ?? "utf-8"}`.trim();
  return Object.keys(LABELS).find((name) => LABELS[name].test(given)) ?? given;
}

function utf16Bytes(text: string, name: string): Bytes {
  checkSurrogates(text, name);
  const bytes = new Uint8Array(2 * text.length);
  for (let i = 0; i < text.length; i++) {
    const code = codeAt(text, i);
    bytes[2 * i] = code;
    bytes[2 * i + 1] = code >> 8;
  }
  return bytes;
}

/** Takes what `btoa` does, and what `TextDecoder` gives for 80 to 9f. */
function latin1Bytes(text: string, name: string): Bytes {
  const bytes = new Uint8Array(text.length);
  for (let i = 0; i < text.length; i++) {
    let code = codeAt(text, i);
    if (code > 0xff) {
      const place = WINDOWS_1252.indexOf(text[i]);
      if (place < 0) {
        throw new RangeError(
          `Cannot encode ${name}: the character at index ${i} is not in Latin-1 (use "utf-8")`,
        );
      }
      code = 0x80 + place;
    }
    bytes[i] = code;
  }
  return bytes;
}

/**
 * `data` for the format `name`, as bytes if it is a string and `charset` is not
 * UTF-8, and otherwise as it is.
 */
export function inCharset(
  data: BytesLike,
  name: string,
  charset?: string,
): BytesLike {
  if (typeof data !== "string" || charset === undefined) return data;
  switch (charsetName(charset)) {
    case "utf-8":
      return data;
    case "utf-16le":
      return utf16Bytes(data, name);
    case "latin1":
      return latin1Bytes(data, name);
  }
  throw new RangeError(
    `Cannot encode ${name}: the charset must be "utf-8", "utf-16le" or "latin1"`,
  );
}

/** The text of `bytes`, if they are UTF-8. */
function exactUtf8(bytes: Uint8Array): string | undefined {
  const text = utf8Text(bytes);
  if (!text.includes(REPLACEMENT)) return text;
  // That character stands for a fault, unless the bytes themselves spell it.
  const given = keep(bytes);
  const again = lendUtf8(text);
  const isSame = again.length === given.length &&
    again.every((byte, i) => byte === given[i]);
  return isSame ? text : undefined;
}

/** The reader for `charset` in the format `name`: UTF-8 by default. */
export function charsetReader(name: string, charset?: string): ReadCharset {
  const known = charset === undefined ? "utf-8" : charsetName(charset);
  return known === "utf-8" ? exactUtf8 : hostCharset(known, `decode ${name}`);
}
