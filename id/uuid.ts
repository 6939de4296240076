import { BASE16 } from "@x/radix";
import {
  asciiTables,
  checkText,
  Fault,
  foreign,
  scratch,
  scratchText,
  STANDARD,
  toError,
} from "@x/radix/kit";

const NAME = "a UUID";
const HYPHENATED = "xxxxxxxx-xxxx-xxxx-xxxx-xxxxxxxxxxxx";
const TABLES = /* @__PURE__ */ asciiTables(BASE16, true);

/** Sets the version and variant of the UUID at `bytes[at]`. */
export function stampUuid(
  bytes: Uint8Array,
  at: number,
  version: number,
): void {
  bytes[at + 6] = bytes[at + 6] & 0x0f | version << 4;
  bytes[at + 8] = bytes[at + 8] & 0x3f | 0x80;
}

/** Whether `bytes` are a UUID of version 7. */
export function isUuidv7(bytes: Uint8Array): boolean {
  return bytes[6] >> 4 === 7 && bytes[8] >> 6 === 2;
}

/** The text of 16 bytes, in lower case. */
export function formatUuid(bytes: Uint8Array): string {
  const codes = scratch();
  for (let i = 0, at = 0; i < 16; i++) {
    if (i === 4 || i === 6 || i === 8 || i === 10) codes[at++] = 45; // "-"
    codes[at++] = BASE16.charCodeAt(bytes[i] >> 4);
    codes[at++] = BASE16.charCodeAt(bytes[i] & 15);
  }
  return scratchText(36);
}

/**
 * The bytes of a UUID in either case: with hyphens, also in braces or after
 * `urn:uuid:`, or, if `bareOk`, as 32 digits.
 */
export function parseUuid(text: string, bareOk = true): Uint8Array {
  checkText(text, NAME);
  const braced = text[0] === "{" && text.endsWith("}");
  const start = braced ? 1 : /^urn:uuid:/i.test(text) ? 9 : 0;
  const end = text.length - (braced ? 1 : 0);
  const shape = bareOk && text.length === 32 && !start && text[8] !== "-"
    ? "x".repeat(32)
    : HYPHENATED;
  if (end - start !== shape.length) {
    throw toError(
      NAME,
      new Fault("length", "expected hex digits in groups of 8-4-4-4-12"),
    );
  }
  const table = TABLES(STANDARD);
  const bytes = new Uint8Array(16);
  for (let at = start, count = 0; at < end; at++) {
    if (shape[at - start] === "-") {
      if (text[at] === "-") continue;
      throw toError(
        NAME,
        new Fault("character", `expected "-" at index ${at}`, at),
      );
    }
    const digit = table[Math.min(text.charCodeAt(at), 128)];
    if (digit < 0) throw toError(NAME, foreign(text, at));
    bytes[count >> 1] |= count++ & 1 ? digit : digit << 4;
  }
  return bytes;
}
