// Base 36 and base 62 for bytes: one number, with a zero digit for each leading
// zero byte, as in base58.

import { BASE62, baseX, type Codec } from "@x/radix";

/** Writes `0-9a-z`, and reads either case. */
export const base36: Codec = baseX(36);

/** Writes `0-9A-Za-z`. */
export const base62: Codec = baseX(BASE62);
