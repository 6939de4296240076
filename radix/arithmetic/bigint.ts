// Long numbers, by divide and conquer. Engines multiply and divide a BigInt in
// less than quadratic time, and halving the work at each level keeps that gain.

/** Runs `work`, whose only way to fail is a `BigInt` past the engine's cap. */
export function withinCap<T>(work: () => T): T {
  try {
    return work();
  } catch {
    throw new RangeError(
      "Cannot convert: the value is over the limit of BigInt here",
    );
  }
}

/** How many digits make a leaf, which stays under 2^52. */
function leafSize(base: number): number {
  return Math.floor(51.9 / Math.log2(base)) || 1;
}

// The weights of the last base used: at most twice the size of its largest
// number.
let weights: bigint[];
let inverses: bigint[];
let weightsBase: number | undefined;

/** The weight of 2^level leaves. */
function weight(base: number, level: number): bigint {
  if (base !== weightsBase) {
    weights = [BigInt(weightsBase = base) ** BigInt(leafSize(base))];
    inverses = [];
  }
  return weights[level] ??= weight(base, level - 1) ** 2n;
}

/** The value of `digits`, high digit first. A digit may equal `base`. */
export function digitsToBigInt(
  digits: ArrayLike<number>,
  base: number,
): bigint {
  const size = leafSize(base);
  const join = (end: number, level: number): bigint => {
    if (level < 0) {
      let leaf = 0;
      for (let i = Math.max(0, end - size); i < end; i++) {
        leaf = leaf * base + digits[i];
      }
      // From two 32-bit integers, engines make a BigInt with no call to C++.
      return BigInt.asUintN(
        64,
        BigInt(leaf / 2 ** 26 | 0) << 26n | BigInt(leaf & 2 ** 26 - 1),
      );
    }
    const middle = end - (size << level);
    const low = join(end, level - 1);
    return middle > 0
      ? join(middle, level - 1) * weight(base, level) + low
      : low;
  };
  return withinCap(() =>
    join(digits.length, 31 - Math.clz32(digits.length / size))
  );
}

/**
 * The digits of `value`, which has at most `bits` bits, high digit first: none
 * for zero. `digitsOf` gives those of a part of up to 52 × 2^lowest bits.
 */
export function splitBigInt(
  value: bigint,
  bits: number,
  base: number,
  lowest: number,
  digitsOf: (part: bigint) => number[],
): number[] {
  const size = leafSize(base);
  const digits: number[] = [];
  const split = (part: bigint, level: number): void => {
    if (level < lowest) {
      const own = digitsOf(part);
      // Every part but the first is filled out with zeros.
      for (let i = own.length; digits.length && i < size << lowest; i++) {
        digits.push(0);
      }
      digits.push(...own);
      return;
    }
    const unit = weight(base, level);
    // At middle sizes, multiplying by a kept inverse beats the engine's
    // division (Barrett's method). The estimate is never high, and at most 2
    // too low.
    const shift = level > 3 && level < 13 &&
      BigInt(Math.floor((size << level) * Math.log2(base)) + 2);
    let high = shift
      ? (part >> shift - 3n) *
          (inverses[level] ??= (1n << 2n * shift) / unit) >> shift + 3n
      : part / unit;
    for (part -= high * unit; part >= unit; part -= unit) high++;
    if (high || digits.length) split(high, level - 1);
    split(part, level - 1);
  };
  withinCap(() => split(value, 31 - Math.clz32(bits / Math.log2(base) / size)));
  return digits;
}
