// Which of the results the manual shows. All of them are in results.json.

/** The work in the README. */
export const HEADLINES: readonly string[] = [
  "base64, 32 B",
  "base64, 1 MiB",
  "base32, 1 MiB",
  "base58, 32 B",
  "base58 with SIMD, 32 B",
  "batch of 4096, base58 with SIMD, 32 B",
  "randomId",
];

/** The work in docs/performance.md: what a user would choose by. */
export const CHOSEN: readonly string[] = [
  "base64, 32 B",
  "base64urlnopad, 256 B",
  "base64, 1 MiB",
  "loose base64 in lines of 76, 1 MiB",
  "hex, 32 B",
  "hex, 1 MiB",
  "base32, 20 B",
  "base32, 1 MiB",
  "base32 with SIMD, 1 MiB",
  "base58, 32 B",
  "base58, 1 KiB",
  "base58 with SIMD, 32 B",
  "base58 with SIMD, 1 KiB",
  "batch of 4096, base58 with SIMD, 32 B",
  "batch of 4096, hex, 32 B",
  "batch of 4096, base64, 32 B",
  "lite base32, 32 B",
  "z85, 64 KiB",
  "bech32, 32 B",
  "baseX(62), 32 B",
  "leb128 encodeInto",
  "leb128 decode",
  "keyBetween, at random places",
  "tuple, an order",
  "randomId",
  "ID of 256 bits in base 62",
  "uuidv7",
  "ulid, beside uniku",
  "timeOf a ulid",
  "xenc base64, 256 MiB",
  "xenc base64, 5 B",
];

/** The work in the chart. */
export const CHARTED: readonly string[] = [
  ...HEADLINES,
  "hex, 32 B",
  "z85, 64 KiB",
  "xenc base64, 256 MiB",
];

/** The imports whose sizes the README gives. */
export const HEADLINE_PAIRS: RegExp = /^en(B64|B32|B58),/;

/** The imports that docs/performance.md leaves out, as others stand for them. */
export const UNLISTED: RegExp = /^en(B16|H32|U64|A85),|^default$/;
