// Long numbers, by divide and conquer. Engines multiply and divide a BigInt in
// less than quadratic time, and halving the work at each level keeps that gain.

/** Runs `work`, whose only way to fail is a `BigInt` past the engine's cap. */
export function withinCap<T>(work: () => T): T {
  try {
    return work();
  } catch {
    throw new RangeError(
      "Cannot convert the number: it is too large for a BigInt here",
    );
  }
}

/** How many digits make a leaf, which stays under 2^52, and its weight. */
function leafOf(base: number): [size: number, weight: bigint] {
  const size = Math.max(1, Math.floor(51.9 / Math.log2(base)));
  return [size, BigInt(base) ** BigInt(size)];
}

/** The value of `digits`, high digit first. A digit may equal `base`. */
export function digitsToBigInt(
  digits: ArrayLike<number>,
  base: number,
): bigint {
  return withinCap((): bigint => {
    let [size, weight] = leafOf(base);
    let parts: bigint[] = []; // low part first
    for (let end = digits.length; end > 0; end -= size) {
      let leaf = 0;
      for (let i = Math.max(0, end - size); i < end; i++) {
        leaf = leaf * base + digits[i];
      }
      parts.push(BigInt(leaf));
    }
    while (parts.length > 1) {
      const pairs: bigint[] = [];
      for (let i = 0; i < parts.length; i += 2) {
        pairs.push(parts[i] + (parts[i + 1] ?? 0n) * weight);
      }
      parts = pairs;
      if (parts.length > 1) weight *= weight;
    }
    return parts[0] ?? 0n;
  });
}

/** The digits of `value`, high digit first: none for zero. */
export function bigIntToDigits(value: bigint, base: number): number[] {
  return withinCap((): number[] => {
    const [size, weight] = leafOf(base);
    const most = Math.ceil(value.toString(16).length * 4 / Math.log2(base)) + 1;
    const weights = [weight]; // weights[n] is base^(size * 2^n)
    while (size << weights.length < most) weights.push(weights.at(-1)! ** 2n);
    const digits = new Array<number>(most).fill(0);
    let start = most;
    const split = (part: bigint, level: number, end: number): void => {
      if (level < 0) {
        for (let leaf = Number(part); leaf;) {
          const rest = Math.floor(leaf / base);
          digits[start = --end] = leaf - rest * base;
          leaf = rest;
        }
        return;
      }
      const high = part / weights[level];
      split(part - high * weights[level], level - 1, end);
      if (high) split(high, level - 1, end - (size << level));
    };
    split(value, weights.length - 1, most);
    return digits.slice(start);
  });
}
