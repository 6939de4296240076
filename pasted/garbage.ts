// Skips what is no symbol of the format, as GNU's `base64 -i` does.

import type { Codec } from "@x/radix";
import type { Context } from "./context.ts";
import type { Place } from "./excerpt.ts";
import { type Rewrite, rewriter } from "./rewrite.ts";
import type { Stage } from "./stage.ts";
import { knownClass } from "./traits.ts";

/** Drops the "0" of each "0x" too, which would otherwise count as a digit. */
const HEX_PREFIXES: Rewrite = {
  sign: "0",
  pattern: /0x/gi,
  unfinished: /0$/,
  change: () => "",
};

/**
 * The stage that skips garbage. It warns where digits of base64's other
 * alphabet were skipped, unless the rest is whole blocks, as it is where hyphens
 * only set groups apart.
 */
export function skipGarbage(
  next: Stage,
  codec: Codec,
  { traits: { family, symbols, block }, warnings }: Context,
): Stage {
  const garbage = new RegExp(`[^${knownClass(codec)}]+`, "g");
  const others = symbols.has("+") ? /[-_]/ : /[+/]/;
  let place: Place | undefined;
  let count = 0;
  const stage: Stage = {
    write(piece): void {
      const at = family === "base64" && !place ? piece.text.search(others) : -1;
      if (at >= 0) place = piece.place(at);
      const kept = piece.withoutLineEnds().without(garbage);
      count += kept.text.length;
      next.write(kept);
    },
    end(): void {
      next.end();
      if (place && count % block!) {
        const reason = "garbage was skipped that is base64's other alphabet";
        const advice = "to read it, do not ignore garbage";
        warnings.push({ reason, place, advice });
      }
    },
  };
  return family === "hex" ? rewriter(stage, HEX_PREFIXES) : stage;
}
