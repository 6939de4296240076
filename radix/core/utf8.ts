// Character codes and UTF-8 in the language alone, for hosts that have no routine
// for them. In UTF-8 a character is a lead byte and up to three more, each `10` and 6 of its bits.

/** What stands for bytes that are no UTF-8. */
export const REPLACEMENT = "\ufffd";

const MORE = 0b10000000;
const SIX_BITS = 0b111111;

/** How many codes are passed as arguments at once, well within any stack. */
const BATCH = 4096;

/**
 * `text.charCodeAt(at)`. Once V8 has seen strings of more than four makes there
 * (joined, sliced, …), it looks that method up anew for each character.
 */
export function codeAt(text: string, at: number): number {
  return String.prototype.charCodeAt.call(text, at);
}

/** The string of the UTF-16 units in `codes`. */
export function fromCodes(codes: number[] | Uint8Array | Uint16Array): string {
  let text = "";
  for (let from = 0; from < codes.length; from += BATCH) {
    const batch = codes.length > BATCH
      ? codes.slice(from, from + BATCH)
      : codes;
    text += String.fromCharCode.apply(null, batch as number[]);
  }
  return text;
}

/** Writes the UTF-8 of `text` to `target`, and returns the count of bytes. */
export function encodeUtf8(text: string, target: Uint8Array): number {
  let at = 0;
  for (const character of text) {
    const code = character.codePointAt(0)!;
    let more = code < 0x80 ? 0 : code < 0x800 ? 1 : code < 0x10000 ? 2 : 3;
    // A lead byte starts with a 1 for each byte of its character.
    const lead = more && 0xff80 >> more;
    target[at++] = lead | code >> 6 * more;
    while (more--) target[at++] = MORE | code >> 6 * more & SIX_BITS;
  }
  return at;
}

/** How many bytes follow `lead` in its character, or -1 if it starts none. */
export function bytesAfter(lead: number): number {
  if (lead < 0x80) return 0;
  if (lead < 0xc2 || lead > 0xf4) return -1;
  return lead < 0xe0 ? 1 : lead < 0xf0 ? 2 : 3;
}

/**
 * The text of `bytes`. As the Encoding Standard has it, each longest run that
 * starts a character and does not finish it becomes one {@linkcode REPLACEMENT}.
 */
export function decodeUtf8(bytes: Uint8Array): string {
  const units = new Uint16Array(bytes.length);
  let count = 0;
  for (let at = 0; at < bytes.length;) {
    const lead = bytes[at++];
    let due = bytesAfter(lead);
    let code = due > 0 ? lead & SIX_BITS >> due : lead;
    // The range of the second byte rules out overlong forms, surrogates and
    // all that is past U+10FFFF.
    let least = lead === 0xe0 ? 0xa0 : lead === 0xf0 ? 0x90 : 0x80;
    let most = lead === 0xed ? 0x9f : lead === 0xf4 ? 0x8f : 0xbf;
    for (; due > 0 && bytes[at] >= least && bytes[at] <= most; due--) {
      code = code << 6 | bytes[at++] & SIX_BITS;
      least = 0x80;
      most = 0xbf;
    }
    if (due) code = REPLACEMENT.charCodeAt(0);
    if (code > 0xffff) {
      units[count++] = 0xd800 | code - 0x10000 >> 10;
      code = 0xdc00 | code & 0x3ff;
    }
    units[count++] = code;
  }
  return fromCodes(units.subarray(0, count));
}
