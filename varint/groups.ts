// Every format here is groups of 7 bits, low group first, with the top bit of a
// byte set while more follow. Only a value over 2^53 - 1 touches a BigInt.

import type { Integer } from "@x/radix/kit";

/** The fewest groups that hold `size`, which is not negative. */
export function split(size: Integer): number[] {
  const groups: number[] = [];
  for (; size > Number.MAX_SAFE_INTEGER; size = BigInt(size) >> 7n) {
    groups.push(Number(BigInt(size) & 127n));
  }
  let rest = Number(size);
  do groups.push(rest & 127); while ((rest = Math.floor(rest / 128)));
  return groups;
}

/** `high * unit + low`: a `bigint` only if no `number` holds it. */
export function append(high: Integer, unit: number, low: number): Integer {
  const value = Number(high) * unit + low;
  return value > Number.MAX_SAFE_INTEGER
    ? BigInt(high) * BigInt(unit) + BigInt(low)
    : value;
}

/** The value of the groups in `bytes[from..to]`, each XORed with `flip`. */
export function join(
  bytes: Uint8Array,
  from: number,
  to: number,
  flip = 0,
): Integer {
  let size: Integer = 0;
  while (to > from) size = append(size, 128, (bytes[--to] ^ flip) & 127);
  return size;
}
