// The cost of a string as something that a person wrote. Each character pays
// for its kind, given the kind before it, and then for which one it is.

const LOWER = 0;
const UPPER = 1;
const DIGIT = 2;
const SPACE = 3;
const MARK = 4;
/** Anything past ASCII. */
const WIDE = 5;

/** The bits for a change of kind: a row is the kind before, in that order. */
const CHANGES: readonly (readonly number[])[] = [
  [0.4, 7, 7, 2.6, 4.5, 7],
  [1, 1.4, 6, 3.5, 5, 7],
  [5, 6, 0.6, 3, 2.5, 8],
  [0.7, 2.7, 4.5, 3.5, 4, 5],
  [2, 3.5, 3.3, 1.5, 2.3, 6],
  [2.5, 6, 6, 2.5, 4, 0.9],
];

/** How many of a thousand letters in English are a, b, c and so on. */
// deno-fmt-ignore
const LETTERS: readonly number[] = [
  80, 16, 32, 40, 122, 23, 20, 52, 73, 2, 8, 41, 25,
  70, 76, 20, 1, 62, 65, 91, 28, 10, 19, 3, 19, 2,
];

const COMMON_MARKS = `.,-'":/_!`;
const COMMON_MARK_BITS = 3.5;
const RARE_MARK_BITS = 6;
const LINE_BREAK_BITS = 3;

// Text keeps to one script. Those below U+0E80 have some 64 letters each, and
// lie close together; the East Asian ones have thousands.
const SMALL_SCRIPTS_END = 0xe80;
const SCRIPT_WIDTH = 128;
const SAME_SCRIPT_BITS = 5.5;
const NEW_SCRIPT_BITS = 11;
const LARGE_SCRIPT_BITS = 13;

/** Controls but for tabs and line ends, unassigned codes, and U+FFFD. */
const UNREADABLE = /[^\P{Cc}\t\n\r]|[\p{Cn}\p{Co}\ufffd]/u;

function kindOf(character: string): number {
  if (character >= "a" && character <= "z") return LOWER;
  if (character >= "A" && character <= "Z") return UPPER;
  if (character >= "0" && character <= "9") return DIGIT;
  if (character <= " ") return SPACE;
  return character <= "~" ? MARK : WIDE;
}

function asciiBits(character: string, kind: number): number {
  if (kind === DIGIT) return Math.log2(10);
  if (kind === SPACE) return character === " " ? 0 : LINE_BREAK_BITS;
  if (kind === MARK) {
    return COMMON_MARKS.includes(character) ? COMMON_MARK_BITS : RARE_MARK_BITS;
  }
  const letter = character.toLowerCase().charCodeAt(0) - "a".charCodeAt(0);
  return Math.log2(1000 / LETTERS[letter]);
}

function wideBits(code: number, codeBefore: number): number {
  if (code >= SMALL_SCRIPTS_END) return LARGE_SCRIPT_BITS;
  const near = Math.abs(code - codeBefore) < SCRIPT_WIDTH;
  return near ? SAME_SCRIPT_BITS : NEW_SCRIPT_BITS;
}

/** The bits of `text` as prose, or `Infinity` if no one would have typed it. */
export function proseBits(text: string): number {
  if (UNREADABLE.test(text)) return Infinity;
  let bits = 0;
  let kindBefore = SPACE;
  let wideBefore = "é".charCodeAt(0);
  for (const character of text) {
    const kind = kindOf(character);
    bits += CHANGES[kindBefore][kind];
    if (kind === WIDE) {
      const code = character.codePointAt(0)!;
      bits += wideBits(code, wideBefore);
      wideBefore = code;
    } else {
      bits += asciiBits(character, kind);
    }
    kindBefore = kind;
  }
  return bits;
}

/** The bits that say a length, where short is likelier than long. */
export function lengthBits(length: number): number {
  return 1.5 * Math.log2(length + 8);
}

/** How many characters there are of each kind in ASCII. */
const SIZES: readonly number[] = [26, 26, 10, 2, 32];
/** What it costs to say that a text is code, and not prose. */
const CODE_BITS = 4;

/**
 * The bits of `text` as code, a path or a URL: each kind of character is as
 * likely as it has been so far. An encoder's kinds are too even to gain by that.
 */
function codeBits(text: string): number {
  const counts = SIZES.map(() => 1);
  let bits = CODE_BITS;
  for (let at = 0; at < text.length; at++) {
    const kind = kindOf(text[at]);
    if (kind === WIDE) return Infinity;
    bits += Math.log2((at + SIZES.length) / counts[kind] * SIZES[kind]);
    counts[kind]++;
  }
  return bits;
}

/** Words that a program joins: in camel case, or in one case with marks between. */
const JOINED_WORDS =
  /^(?:[A-Z]?[a-z]{2,}(?:[A-Z][a-z]+|\d+$)+|[A-Z]+(?:_[A-Z]+|_\d+)+|\/?[a-z]+(?:[_./-](?:[a-z]+|\d+))+)$/;
const WORD = /[A-Z]?[a-z]+|[A-Z]+|\d+/g;
/** What it costs to say how the words are joined. */
const JOINING_BITS = 2;

/** The bits of `text` as a name in a program, whose words pay for their letters. */
function nameBits(text: string): number {
  if (!JOINED_WORDS.test(text)) return Infinity;
  const words = text.match(WORD)!.map((word) => proseBits(word.toLowerCase()));
  return words.reduce((sum, bits) => sum + bits, JOINING_BITS);
}

/** The bits of `text` as anything that was typed, and not encoded. */
export function plainBits(text: string): number {
  // A number, a date or a time.
  if (/^[\d.:/-]+$/.test(text)) return text.length * Math.log2(10);
  return Math.min(proseBits(text), codeBits(text), nameBits(text));
}
