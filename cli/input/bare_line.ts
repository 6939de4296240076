// Tells a line of bare data from a title or a comment.

import type { Traits } from "./traits.ts";

const BLOCK = 4;
const SHORTEST_RANDOM = 16;

/** The share of `line` that is runs of small letters, as words and names are. */
function wordShare(line: string): number {
  return 1 - line.replace(/[A-Z]?[a-z]{3,}/g, "").length / line.length;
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
  return whole && !/[-_]/.test(line) && /^[ -~\t\r\n]+$/.test(atob(line));
}

/** Whether a text that starts with `line` can be taken for bare data. */
export function isBareLine(line: string, { family, symbols }: Traits): boolean {
  if (family === "base64") return looksLikeBase64(line);
  return [...line.replace(/=+$/, "")].every((character) =>
    symbols.has(character.toLowerCase()) ||
    symbols.has(character.toUpperCase())
  );
}
