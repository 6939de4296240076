// A short number, from limbs of one base to limbs of another. A limb is a digit
// in a base of up to 2^24.
//
// A table holds the weight of each source limb in target limbs. A product of
// two limbs is under 2^48, so 31 of them and a carry add up exactly in a
// double: one division for each limb, not for each product.

let shared: Float64Array | undefined;

/** Room for `count` limbs, low limb first, good until the next call. */
export function limbRoom(count: number): Float64Array {
  // After a short source comes its target, of up to 24 limbs for each.
  return count > 800
    ? new Float64Array(count)
    : shared ??= new Float64Array(800);
}

/** What turns limbs of one base into limbs of the base `to`. */
export interface Conversion {
  readonly to: number;
  /** How many source limbs a target limb is worth. */
  readonly ratio: number;
  /** Limb `column` of the weight of source limb `row`, at 32 × column + row. */
  readonly weights: Float64Array;
}

/** Builds the table for two bases. */
export function conversion(from: number, to: number): Conversion {
  const ratio = Math.log2(to) / Math.log2(from);
  const weights = new Float64Array(1024 / ratio + 32);
  weights[0] = 1;
  for (let row = 1; row < 32; row++) {
    for (let at = row, sum = 0; at < weights.length; at += 32) {
      sum += weights[at - 1] * from;
      sum = (sum - (weights[at] = sum % to)) / to;
    }
  }
  return { to, ratio, weights };
}

/** Converts the first `count` limbs to those from 32 on, and counts these. */
export function convert(
  { to, ratio, weights }: Conversion,
  limbs: Float64Array,
  count: number,
): number {
  limbs[count] = 0; // since rows are taken in pairs
  let used = 0;
  // The rows before `first` are too light to reach a column. It starts a
  // little low, so that no rounding carries it past a row that counts.
  for (
    let column = 0, first = -0.01, carry = 0;
    first < count;
    first += ratio
  ) {
    let sum = 0;
    for (
      let row = first & 30, at = 32 * column + row;
      row < count;
      row += 2, at += 2
    ) {
      sum += limbs[row] * weights[at] + limbs[row + 1] * weights[at + 1];
    }
    carry = Math.floor((sum += carry) / to);
    if ((limbs[32 + column++] = sum - carry * to)) used = column;
  }
  return used;
}
