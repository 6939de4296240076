// Long numbers, between digits and a BigInt, by divide and conquer. Engines
// multiply and divide a BigInt in less than quadratic time, and halving the work
// at each level keeps that gain.
//
// A *leaf* is as many digits as a double holds. A part of the number at `level`
// has up to 2 × 2^level leaves, and is `high × unit + low`, where `low` is its
// last 2^level leaves and `unit` is the base to the power of their digits.

/** A leaf stays under 2^52, with a margin for the logarithm. */
const LEAF_BITS = 51.9;

/** Between these levels, a kept inverse beats the engine's division. */
const FIRST_INVERSE_LEVEL = 4;
const LAST_INVERSE_LEVEL = 12;

/** Runs `work`, and explains a `BigInt` that is past the engine's cap. */
export function withinCap<T>(work: () => T): T {
  try {
    return work();
  } catch (error) {
    // For a literal that is too long, V8 says that it cannot convert it.
    if (!/BigInt.*(size|too)|convert 0x/.test(`${error}`)) throw error;
    throw new RangeError(
      "Cannot convert: the value is over this engine's limit for a BigInt",
    );
  }
}

/** How many digits make a leaf. */
function leafSize(base: number): number {
  return Math.floor(LEAF_BITS / Math.log2(base)) || 1;
}

/** The level of a whole number of so many `leaves`: -1 for less than one. */
function topLevel(leaves: number): number {
  return 31 - Math.clz32(leaves);
}

// By level, for the last base used: at most twice the size of its largest
// number.
let units: bigint[];
let inverses: bigint[];
let unitsBase: number | undefined;

function unitOf(base: number, level: number): bigint {
  if (base !== unitsBase) {
    unitsBase = base;
    units = [BigInt(base) ** BigInt(leafSize(base))];
    inverses = [];
  }
  return units[level] ??= unitOf(base, level - 1) ** 2n;
}

/** `BigInt(leaf)`. From 32-bit halves, engines make it with no call to C++. */
function leafToBigInt(leaf: number): bigint {
  const high = leaf / 2 ** 26 | 0;
  const low = leaf & 2 ** 26 - 1;
  return BigInt.asUintN(64, BigInt(high) << 26n | BigInt(low));
}

/** The value of `digits`, high digit first. A digit may equal `base`. */
export function digitsToBigInt(
  digits: ArrayLike<number>,
  base: number,
): bigint {
  const size = leafSize(base);
  /** The value of the part at `level` that ends before `digits[end]`. */
  const join = (end: number, level: number): bigint => {
    if (level < 0) {
      let leaf = 0;
      for (let i = Math.max(0, end - size); i < end; i++) {
        leaf = leaf * base + digits[i];
      }
      return leafToBigInt(leaf);
    }
    const middle = end - (size << level);
    const low = join(end, level - 1);
    if (middle <= 0) return low;
    return join(middle, level - 1) * unitOf(base, level) + low;
  };
  return withinCap(() => join(digits.length, topLevel(digits.length / size)));
}

/** `part / unit` for a part at `level`: never too high, and at most 2 too low. */
function estimateHigh(part: bigint, base: number, level: number): bigint {
  const unit = unitOf(base, level);
  if (level < FIRST_INVERSE_LEVEL || level > LAST_INVERSE_LEVEL) {
    return part / unit;
  }
  // Barrett's method. With 2^(n - 3) < unit < 2^n, the quotient is close to
  // (part / 2^(n - 3)) × (2^2n / unit) / 2^(n + 3). Each of the two brackets is
  // rounded down, which loses less than 1 of the result.
  const n = BigInt(Math.floor((leafSize(base) << level) * Math.log2(base)) + 2);
  inverses[level] ??= (1n << 2n * n) / unit;
  return (part >> n - 3n) * inverses[level] >> n + 3n;
}

/**
 * The digits of `value`, which has at most `bits` bits, high digit first: none
 * for zero. `digitsOf` gives those of a part of up to 2^lowest leaves.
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
      const width = digits.length ? size << lowest : 0;
      for (let i = own.length; i < width; i++) digits.push(0);
      digits.push(...own);
      return;
    }
    const unit = unitOf(base, level);
    let high = estimateHigh(part, base, level);
    let low = part - high * unit;
    while (low >= unit) {
      low -= unit;
      high++;
    }
    if (high || digits.length) split(high, level - 1);
    split(low, level - 1);
  };
  withinCap(() => split(value, topLevel(bits / Math.log2(base) / size)));
  return digits;
}
