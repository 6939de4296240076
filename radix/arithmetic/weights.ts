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
// A product of two limbs is under 2^48, so 31 of them and a carry add up
// exactly in a double. That leaves one division for each column, not for each
// product.

/** The largest base of a limb, which holds three bytes. */
export const LIMB_BASE = 0x100_0000;

/** The most limbs in a source. */
export const MOST_LIMBS = 31;

/** Rows are summed in pairs, so the table has one more. */
const ROWS = MOST_LIMBS + 1;

/** How far below its true place a column's first row is put, against rounding. */
const SLACK = 0.01;

/** What turns limbs of one base into limbs of the base `to`. */
export interface Conversion {
  readonly to: number;
  /** How many source limbs a target limb is worth. */
  readonly ratio: number;
  /** Limb `column` of the weight of `row`, at `ROWS × column + row`. */
  readonly weights: Float64Array;
  /** {@linkcode rebase} puts the result here, low limb first. */
  readonly target: Int32Array;
}

let sharedSource: Float64Array | undefined;

/** Where the caller of {@linkcode rebase} puts the number, low limb first. */
export function sourceLimbs(): Float64Array {
  return sharedSource ??= new Float64Array(ROWS);
}

/** Builds the table for two bases. */
export function conversion(from: number, to: number): Conversion {
  const ratio = Math.log2(to) / Math.log2(from);
  const columns = Math.ceil(ROWS / ratio);
  const weights = new Float64Array(ROWS * columns);
  weights[0] = 1;
  // Each weight is the one before it times `from`.
  for (let row = 1; row < ROWS; row++) {
    let carry = 0;
    for (let at = row; at < weights.length; at += ROWS) {
      const product = weights[at - 1] * from + carry;
      carry = Math.floor(product / to);
      weights[at] = product - carry * to;
    }
  }
  return { to, ratio, weights, target: new Int32Array(columns) };
}

/**
 * Converts the first `count` limbs of the source, and returns how many limbs
 * the target has: none for zero.
 */
export function rebase(
  { to, ratio, weights, target }: Conversion,
  count: number,
): number {
  const source = sourceLimbs();
  source[count] = 0; // to fill the last pair
  let used = 0;
  let carry = 0;
  // A weight reaches a column once from^row >= to^column, which is from row
  // `column × ratio` on. The number is under from^count, so it ends before the
  // column that only row `count` would reach.
  for (let column = 0, first = -SLACK; first < count; first += ratio) {
    let sum = 0;
    let row = first & ROWS - 2; // the start of its pair
    for (let at = ROWS * column + row; row < count; row += 2, at += 2) {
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
