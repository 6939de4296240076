// The characters of a key, and the marks that give it its shape. Stored keys
// depend on each; docs/tuple-format.md is the specification.

/** Ends every field, stands nowhere else, and sorts below all of `ALPHABET`. */
export const END = "!";

/** What the text of a field is made of, in order. */
export const ALPHABET =
  "$(+,-.0123456789:=@ABCDEFGHIJKLMNOPQRSTUVWXYZ^_abcdefghijklmnopqrstuvwxyz{|}~";

/** The first of `ALPHABET`. No character of a string starts with it. */
export const LOW = "$";

/** The last of `ALPHABET`. No character of a string starts with it either. */
export const HIGH = "~";

/** The least text of any field, which is `null` in ascending order. */
export const LEAST_TEXT = "";

/** The greatest text of any field, which is `null` in descending order. */
export const GREATEST_TEXT = "~~";

/**
 * Puts the last of `alphabet` for its first, and so on, which reverses the
 * order of texts of one length. Any other character becomes `END`, which no
 * field may hold.
 */
export function mirror(text: string, alphabet: string): string {
  let mirrored = "";
  for (let at = 0; at < text.length; at++) {
    const rank = alphabet.indexOf(text[at]);
    mirrored += rank < 0 ? END : alphabet[alphabet.length - 1 - rank];
  }
  return mirrored;
}
