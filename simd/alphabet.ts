// An alphabet, as the tables with which text.wat reads it.

/** The bytes that the tables take. */
export const ALPHABET_SIZE = 176;

/** In a list of digits by character code: the character is none. */
export const NO_DIGIT = -1;

const ROW_SETS_AT = 128;
const ADDENDS_AT = 144;
const ODD_AT = 160;

const ROWS = 8;
const ROW_SIZE = 16;

/** The rows before this hold control characters. */
const FIRST_ROW = 2;

/** What `digitOf` gives for each ASCII character, by its code. */
export function asciiDigits(digitOf: (character: string) => number): number[] {
  const length = ROWS * ROW_SIZE;
  return Array.from(
    { length },
    (_, code) => digitOf(String.fromCharCode(code)),
  );
}

function commonest(values: number[]): number {
  const countOf = (value: number): number =>
    values.filter((other) => other === value).length;
  return [...values].sort((a, b) => countOf(b) - countOf(a))[0];
}

/**
 * The tables with which the kernel reads `digits`, one for each ASCII code. The
 * regular codes are those with the commonest addend of their row, and one more:
 * that covers hex, base32 and base64.
 */
export function readingTables(digits: readonly number[]): Uint8Array {
  const tables = new Uint8Array(ALPHABET_SIZE);
  tables.set(digits.map((digit) => digit + 1));
  const addendOf = (code: number): number => digits[code] - code;
  for (let row = FIRST_ROW; row < ROWS; row++) {
    const codes = Array.from({ length: ROW_SIZE }, (_, i) => ROW_SIZE * row + i)
      .filter((code) => digits[code] !== NO_DIGIT);
    const addend = commonest(codes.map(addendOf));
    tables[ADDENDS_AT + row] = addend;
    for (const code of codes) {
      if (addendOf(code) !== addend) {
        if (tables[ODD_AT]) continue;
        tables.fill(code, ODD_AT);
        tables[ADDENDS_AT] = addendOf(code);
      }
      tables[ROW_SETS_AT + code % ROW_SIZE] |= 1 << row;
    }
  }
  return tables;
}
