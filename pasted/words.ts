// Tells what a person wrote from what an encoder did, by its look alone.

import { base64 } from "@x/rfc4648";
import type { Traits } from "./traits.ts";

const BLOCK = 4;
const SHORTEST_RANDOM = 16;

/** The share of `text` that is runs of small letters, as words and names are. */
function wordShare(text: string): number {
  return 1 - text.replace(/[A-Z]?[a-z]{3,}/g, "").length / text.length;
}

/** Whether `line` is most likely base64, though titles may use its symbols. */
export function looksLikeBase64(line: string): boolean {
  if (!/^[\w+/-]+={0,2}$/.test(line)) return false;
  const whole = line.length % BLOCK === 0;
  if (line.endsWith("=")) return whole;
  // In random base64 the share is about a fifth.
  if (!/[a-z]/.test(line) || !/[A-Z]/.test(line) || wordShare(line) >= 0.5) {
    return false;
  }
  if (line.length >= SHORTEST_RANDOM) return true;
  return whole && !/[-_]/.test(line) && isPrintable(base64.decode(line));
}

function isPrintable(bytes: Uint8Array): boolean {
  return /^[ -~\t\r\n]+$/.test(String.fromCharCode(...bytes));
}

function canBeSaid(letters: string): boolean {
  return /[aeiouy]/i.test(letters) &&
    !/[^aeiouy\W\d_]{5}|(.)\1\1/i.test(letters);
}

/** Whether `text` is a word, in a format with these `symbols`. */
export function isWord(text: string, { symbols }: Traits): boolean {
  // In a format of one case, any group may be all small letters or all capitals.
  const shape = symbols.has("q") && symbols.has("Q")
    ? /^(?:[A-Za-z][a-z]{2,}|[A-Z]{4,}|[A-Za-z][a-z]{3,}\d{1,3})$/
    : /^[A-Z][a-z]{2,}$/;
  return shape.test(text) && canBeSaid(text) && !/[^aeiouy]{4}/i.test(text);
}

const SHORT_NAME = /^(?:key|data|hash|salt|seed|cert|auth|HC\d|sha\d+)$/i;
const LONG_NAME = /^(?:[A-Z]?[a-z_]{5,}|[A-Z_]{5,}|[a-z]{3,}[A-Z][a-z]{2,})$/;

/** Whether `text` is a name that random symbols would hardly spell. */
export function isName(text: string, { family }: Traits): boolean {
  // Base64 has an "=" after three symbols only where values are joined.
  if (family === "base64" && /^(?:[a-z]{3}|[A-Z]{3})$/.test(text)) return true;
  return SHORT_NAME.test(text) || (LONG_NAME.test(text) && canBeSaid(text));
}

/** Whether `text` starts as a hash's name does. `sha1//…` is valid base64 too. */
export function mayNameHash(text: string): boolean {
  return /^(?:sha|md5)/i.test(text);
}

/** Whether `name`, which stands where a label may, is more like encoded text. */
export function looksLikeData(name: string): boolean {
  if (/[^A-Za-z\d]/.test(name)) return false;
  const words = name.match(/[A-Z]?[a-z]+|[A-Z]+(?![a-z])/g) ?? [];
  const letters = words.join("");
  if (words.length > 1 && letters.length < 2.5 * words.length) return true;
  return letters.length >= BLOCK && !canBeSaid(letters);
}
