// Whole armoured texts, to and from their blocks.

import { type Bytes, type BytesLike, DecodeError, group } from "@x/radix";
import { toBytes } from "@x/radix/kit";
import { deB64, enB64 } from "../base64.ts";
import { pemError } from "./faults.ts";
import { isLabel, LONGEST_LABEL, SIGNED_LABEL } from "./markers.ts";
import { PemScanner } from "./scanner.ts";

/** What stands between a `BEGIN` line and its `END` line. */
export interface PemBlock {
  /** What the lines say that it holds, such as `"CERTIFICATE"`. */
  label: string;
  /** Its headers in order, with continued lines joined. Most have none. */
  headers: [name: string, value: string][];
  /** The decoded body. */
  bytes: Bytes;
}

const LINE_LENGTH = 64;

/**
 * Writes `data` as one PEM block, in the strict form of RFC 7468: lines of 64
 * characters, each with a line feed, the last one too.
 *
 * @throws {RangeError} For a label that could not be read back.
 *
 * @example
 * ```ts
 * import { encodePem } from "@x/rfc4648/pem";
 * import assert from "node:assert/strict";
 *
 * assert.equal(
 *   encodePem("NOTE", "oak"),
 *   "-----BEGIN NOTE-----\nb2Fr\n-----END NOTE-----\n",
 * );
 * ```
 */
export function encodePem(label: string, data: BytesLike): string {
  if (typeof label !== "string") {
    throw new TypeError("Cannot encode PEM: the label must be a string");
  }
  if (!isLabel(label)) {
    throw new RangeError(
      `Cannot encode PEM: a label has at most ${LONGEST_LABEL} printable ASCII characters, with a space or hyphen only between two others`,
    );
  }
  if (label === SIGNED_LABEL) {
    throw new RangeError(
      "Cannot encode PEM: OpenPGP keeps this label for plain text under a signature (choose another)",
    );
  }
  const body = group(enB64(toBytes(data, "PEM")), LINE_LENGTH);
  const lines = body ? `${body}\n` : "";
  return `-----BEGIN ${label}-----\n${lines}-----END ${label}-----\n`;
}

/** Where the symbol number `count` of `body` is, or where the last one ends. */
function indexOfSymbol(body: string, count: number): number {
  let seen = 0;
  for (const { 0: run, index } of body.matchAll(/\S+/g)) {
    if (count < seen + run.length) return index + count - seen;
    seen += run.length;
  }
  return body.trimEnd().length;
}

/** Decodes a body that starts at `start` in the whole text. */
function decodeBody(body: string, start: number): Bytes {
  try {
    // Loose mode would skip the white space, but also read a hyphen as a digit.
    return deB64(body.replace(/\s+/g, ""));
  } catch (error) {
    if (!(error instanceof DecodeError)) throw error;
    const index = start + indexOfSymbol(body, error.index ?? 0);
    throw pemError(error.code, error.reason, index);
  }
}

/**
 * Reads every block of an armoured text, and passes over the text around them.
 * An OpenPGP checksum is checked. Of a clear-signed message it gives the
 * signature, which it does not check.
 *
 * @throws {DecodeError} For a text with no block, or with a damaged one.
 *
 * @example
 * ```ts
 * import { decodePem } from "@x/rfc4648/pem";
 * import assert from "node:assert/strict";
 *
 * const text = "A tree\n-----BEGIN NOTE-----\nb2Fr\n-----END NOTE-----\n";
 *
 * assert.deepEqual(decodePem(text), [
 *   { label: "NOTE", headers: [], bytes: Uint8Array.of(111, 97, 107) },
 * ]);
 * ```
 */
export function decodePem(text: string): PemBlock[] {
  const blocks: PemBlock[] = [];
  let label = "";
  let headers: PemBlock["headers"] = [];
  let body = "";
  for (const part of new PemScanner().scan(text, true)) {
    switch (part.kind) {
      case "begin":
        [label, headers, body] = [part.label, [], ""];
        break;
      case "header":
        headers.push([part.name, part.value]);
        break;
      case "body":
        body += part.text;
        break;
      case "end": {
        const bytes = decodeBody(body, part.index - body.length);
        blocks.push({ label, headers, bytes });
      }
    }
  }
  return blocks;
}
