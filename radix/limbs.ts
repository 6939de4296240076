// Short numbers, in doubles. Digits are grouped into limbs under 2^24 on both
// sides, and a table holds the weight of each source limb in target limbs. A
// product of two limbs is under 2^48, so 31 of them and a carry add up exactly,
// and one pass of carries at the end replaces a division for every product.

const MOST_LIMBS = 31;

/** Changes the base of `digits[start..]`, or gives `undefined` if they are many. */
export type Rebase = (
  digits: ArrayLike<number>,
  start: number,
) => number[] | undefined;

/**
 * Makes a conversion between two bases up to 2^24. Its result has `start`
 * zeros, and then the value with no leading zeros.
 */
export function shortRebase(from: number, to: number): Rebase {
  const fromSize = Math.floor(24 / Math.log2(from));
  const toSize = Math.floor(24 / Math.log2(to));
  const fromLimb = Math.round(from ** fromSize);
  const toLimb = Math.round(to ** toSize);
  // A limb is over 2^12, so a value has at most twice as many in the other base.
  const sums = new Float64Array(2 * MOST_LIMBS + 2);
  const weights = [Float64Array.of(1)]; // low limb first
  while (weights.length <= MOST_LIMBS) {
    const next: number[] = [];
    const last = weights.at(-1)!;
    for (let i = 0, carry = 0; i < last.length || carry; i++) {
      carry += (last[i] ?? 0) * fromLimb;
      next.push(carry % toLimb);
      carry = Math.floor(carry / toLimb);
    }
    weights.push(Float64Array.from(next));
  }

  return (digits: ArrayLike<number>, start: number): number[] | undefined => {
    if (digits.length - start > MOST_LIMBS * fromSize) return;
    let row = 0;
    for (let end = digits.length; end > start; end -= fromSize) {
      let limb = 0;
      for (let i = Math.max(start, end - fromSize); i < end; i++) {
        limb = limb * from + digits[i] | 0;
      }
      const weight = weights[row++];
      for (let i = 0; i < weight.length; i++) sums[i] += limb * weight[i];
    }
    let count = weights[row].length;
    for (let i = 0, carry = 0; i < count; i++) {
      const sum = sums[i] + carry;
      carry = Math.floor(sum / toLimb);
      sums[i] = sum - carry * toLimb;
    }
    while (count && !sums[count - 1]) count--;
    let length = start;
    if (count) length += (count - 1) * toSize;
    for (let top = count && sums[count - 1]; top >= 1; top /= to) length++;
    const result = new Array<number>(length);
    for (let i = 0; i < start; i++) result[i] = 0;
    for (let i = 0, at = length; i < count; i++) {
      let limb = sums[i] | 0;
      sums[i] = 0;
      for (const end = Math.max(start, at - toSize); at > end;) {
        const rest = limb / to | 0;
        result[--at] = limb - rest * to;
        limb = rest;
      }
    }
    return result;
  };
}
