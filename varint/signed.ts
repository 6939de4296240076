import type { Integer } from "@x/radix/kit";
import { append, join, split } from "./groups.ts";
import type { Layout } from "./varint.ts";

/** `-value - 1`, which takes the negative integers to those from zero up. */
function complement(value: Integer): Integer {
  if (typeof value === "bigint") return ~value;
  return value === Number.MAX_SAFE_INTEGER ? ~BigInt(value) : -value - 1;
}

/**
 * The groups of `size` after a first one, which `head` makes of its low 6 bits.
 */
function withHead(size: Integer, head: (low: number) => number): number[] {
  const [low, rest] = typeof size === "number"
    ? [size % 64, Math.floor(size / 64)]
    : [Number(size & 63n), size >> 6n];
  return rest ? [head(low), ...split(rest)] : [head(low)];
}

/** Two's complement: bit 6 of the last group is the sign. */
export const SLEB128: Layout = {
  name: "sleb128",
  signed: true,
  toGroups(value): number[] {
    const groups = split(value < 0 ? complement(value) : value);
    if (groups[groups.length - 1] & 64) groups.push(0);
    return value < 0 ? groups.map((group) => group ^ 127) : groups;
  },
  toValue: (bytes, from, to) =>
    bytes[to - 1] & 64
      ? complement(join(bytes, from, to, 127))
      : join(bytes, from, to),
};

/**
 * Bit 0 of the first group is the sign, and a negative value is complemented.
 */
export const ZIGZAG: Layout = {
  name: "zigzag",
  signed: true,
  toGroups: (value) =>
    withHead(
      value < 0 ? complement(value) : value,
      (low) => 2 * low + (value < 0 ? 1 : 0),
    ),
  toValue(bytes, from, to): Integer {
    const size = append(join(bytes, from + 1, to), 64, bytes[from] >> 1 & 63);
    return bytes[from] & 1 ? complement(size) : size;
  },
};

/** Bit 6 of the first group is the sign, beside the magnitude. */
export const VLE: Layout = {
  name: "vle",
  signed: true,
  toGroups: (value) =>
    withHead(value < 0 ? -value : value, (low) => low | (value < 0 ? 64 : 0)),
  toValue(bytes, from, to): Integer {
    const size = append(join(bytes, from + 1, to), 64, bytes[from] & 63);
    return bytes[from] & 64 && size ? -size : size;
  },
};
