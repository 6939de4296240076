// A short number, from limbs of one base to limbs of another. A *limb* is a
// digit in a base of up to 2^24, such as three bytes or four digits of base 58.
//
// This is long multiplication. Source limb number `row` counts `from^row`, its
// *weight*, and a table holds each weight written out in target limbs. So
//
//     column c = sum over the rows of source[row] × (limb c of from^row)
//
// and target limb c is that column plus the carry from the one before, modulo
// `to`. For 1234 from base 100 to base 16, the weights are 1 and 100 = 6·16 + 4:
//
//     column 0 = 34×1 + 12×4 = 82       = 5·16 + 2
//     column 1 = 34×0 + 12×6 = 72, + 5  = 4·16 + 13     so 1234 is 4, 13, 2
//
// That leaves one division for each column, not for each product, as long as a
// column is exact in a double. To halve the products, a weight's limbs run from
// -to/2 to to/2. Then at least 63 of them fit, and in base 58^4, 93.

/** The largest base of a limb, which holds three bytes. */
export const LIMB_BASE = 0x100_0000;

/** The most rows in a table. For more, `BigInt` is about as fast. */
export const MOST_ROWS = 100;

/** A double holds every integer up to this. */
const EXACT = 0x20_0000_0000_0000;

/** How far below its true place a column's first row is put, against rounding. */
const SLACK = 0.01;

/** What turns limbs of one base into limbs of another. */
export interface Conversion {
  readonly from: number;
  readonly to: number;
  /** How many source limbs a target limb is worth. */
  readonly ratio: number;
  /** A source has fewer limbs than this, which is at least 20. */
  readonly rows: number;
  /** Limb `column` of the weight of `row`, at `rows × column + row`. */
  readonly weights: Float64Array;
  /** How many weights have been worked out. */
  known: number;
  /** {@linkcode rebase} puts the result here, low limb first. */
  readonly target: Int32Array;
}

let sharedSource: Float64Array | undefined;

/** Where the caller of {@linkcode rebase} puts the number, low limb first. */
export function sourceLimbs(): Float64Array {
  return sharedSource ??= new Float64Array(MOST_ROWS);
}

/** Starts the table for two bases. It is filled as far as numbers need it. */
export function conversion(from: number, to: number): Conversion {
  const ratio = Math.log2(to) / Math.log2(from);
  // A smaller target base takes more columns, and so gets fewer rows.
  const wanted = MOST_ROWS * Math.sqrt(Math.min(ratio, 1));
  const rows = Math.floor(Math.min(wanted, EXACT / (from * to / 2)));
  const target = new Int32Array(Math.ceil(rows / ratio));
  const weights = new Float64Array(rows * target.length);
  weights[0] = 1;
  return { from, to, ratio, rows, weights, known: 1, target };
}

/** Works out the next weight, which is the last one times `from`. */
function addWeight(table: Conversion): void {
  const { from, to, rows, weights } = table;
  let carry = 0;
  for (let at = table.known; at < weights.length; at += rows) {
    const product = weights[at - 1] * from + carry;
    carry = Math.ceil(product / to - 0.5);
    weights[at] = product - carry * to;
  }
  table.known++;
}

/**
 * Converts the first `count` limbs of the source, and returns how many limbs
 * the target has: none for zero.
 */
export function rebase(table: Conversion, count: number): number {
  while (table.known < count) addWeight(table);
  const { to, ratio, rows, weights, target } = table;
  const source = sourceLimbs();
  source[count] = 0; // to fill the last pair
  let used = 0;
  let carry = 0;
  // A weight reaches a column once from^row > to^column / 2, which is not before
  // row `column × ratio`, rounded down. The number is under from^count, so it
  // ends before the column for which that is row `count`.
  for (let column = 0, first = -SLACK; first < count; first += ratio) {
    let sum = 0;
    let row = first & ~1; // the start of its pair
    for (let at = rows * column + row; row < count; row += 2, at += 2) {
      sum += source[row] * weights[at] + source[row + 1] * weights[at + 1];
    }
    sum += carry;
    carry = Math.floor(sum / to);
    const limb = sum - carry * to;
    target[column++] = limb;
    if (limb) used = column;
  }
  return used;
}
