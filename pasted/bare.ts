// Tells text that is plainly in no wrapper, so that none has to be tried.

import type { Traits } from "./traits.ts";
import { looksLikeBase64, mayNameHash } from "./words.ts";
import { mayBeEscaped } from "./wrappers/escapes.ts";
import { mayBeLabelled } from "./wrappers/labels.ts";
import { HEAD_LENGTH } from "./wrappers/wrapper.ts";

/** Lines with no character that any wrapper but a label or armour needs. */
const BARE = /^[\w+/\r\n-]*=*\s*$/;

/** Whether the whole `text` is plainly in no wrapper, whatever its format. */
export function isBare(text: string): boolean {
  const head = text.slice(0, HEAD_LENGTH);
  return BARE.test(head) && !head.includes("---") && !mayBeLabelled(head) &&
    !mayBeEscaped(text);
}

// The first line if it has no space, or the start of a long one.
const FIRST_LINE = /^\s{0,256}(\S{256}|\S{1,255}(?=[\r\n]))/;
/** How much of a text `startsBare` looks at. */
export const FIRST_LINE_ROOM = 512;

/** Whether the first line of `head` is plainly data, and in no wrapper. */
export function startsBare(head: string, traits: Traits): boolean {
  const line = FIRST_LINE.exec(head)?.[1];
  // Any line is data in an alphabet of most of ASCII.
  if (!line || traits.symbols.has("%") || line.includes("---")) return false;
  const isSymbol = (character: string): boolean =>
    traits.symbols.has(character.toLowerCase()) ||
    traits.symbols.has(character.toUpperCase());
  const isData = traits.family === "base64"
    ? looksLikeBase64(line)
    : [...line.replace(/=+$/, "")].every(isSymbol);
  return isData && !mayNameHash(line);
}
