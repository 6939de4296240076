// Multibase, whose symbols depend on its first character.

import { decode } from "@x/multibase";
import { BASE62 } from "@x/radix";
import type { FramedFormat } from "../format.ts";

/** Text whose first character names its format. */
export const multibase: FramedFormat = {
  name: "multibase",
  hasFrame: false,
  // "R" stands for base45.
  symbolsIn: (head) => BASE62 + (/^\s*R/.test(head) ? " %-:" : "-"),
  decode: (text, options) => decode(text, options).bytes,
};
