// `-i`: skips what is no symbol of the format.

import type { Codec } from "@x/radix";
import type { Excerpt } from "./excerpt.ts";
import { type Rewrite, rewriter } from "./rewrite.ts";
import { remark, type Stage } from "./stage.ts";
import { isKnown, type Traits } from "./traits.ts";

const FIRST_PRINTABLE = 0x20;
const LAST_PRINTABLE = 0x7e;

/** Matches runs of garbage. Line ends are left to the faster way of `Lines`. */
function garbagePattern(codec: Codec, { symbols }: Traits): RegExp {
  const kept = new Set(symbols);
  for (let code = FIRST_PRINTABLE; code <= LAST_PRINTABLE; code++) {
    const character = String.fromCharCode(code);
    if (isKnown(codec, character)) kept.add(character);
  }
  const escaped = [...kept].join("").replace(/[\\\]^-]/g, "\\$&");
  return new RegExp(`[^\\r\\n${escaped}]+`, "g");
}

/** Drops the "0" of each "0x" too, which would otherwise count as a digit. */
const HEX_PREFIXES: Rewrite = {
  sign: "0",
  pattern: /0x/gi,
  unfinished: /0$/,
  change: () => "",
};

/**
 * Warns where the digits of base64's other alphabet were skipped, and the rest
 * is no whole blocks. Hyphens that only set groups apart leave whole blocks.
 */
function otherAlphabetWatch(
  { symbols, block }: Traits,
  warn: (message: string) => void,
): { see(piece: Excerpt, kept: Excerpt): void; end(): void } {
  const others = symbols.has("+") ? /[-_]/ : /[+/]/;
  let place: string | undefined;
  let count = 0;
  return {
    see(piece, kept): void {
      const at = place ? -1 : piece.text.search(others);
      if (at >= 0) place = piece.place(at);
      count += kept.text.replace(/[\r\n]/g, "").length;
    },
    end(): void {
      if (place && count % block!) {
        const what = "-i skipped a digit of base64's other alphabet";
        warn(remark(what, place, "leave out -i to read it"));
      }
      [place, count] = [undefined, 0];
    },
  };
}

/** The stage that skips garbage. */
export function skipGarbage(
  next: Stage,
  codec: Codec,
  traits: Traits,
  warn: (message: string) => void,
): Stage {
  const garbage = garbagePattern(codec, traits);
  const watch = traits.family === "base64"
    ? otherAlphabetWatch(traits, warn)
    : undefined;
  const stage: Stage = {
    write(piece): void {
      const kept = piece.replace(garbage, () => "");
      watch?.see(piece, kept);
      next.write(kept);
    },
    end(): void {
      watch?.end();
      next.end();
    },
  };
  return traits.family === "hex" ? rewriter(stage, HEX_PREFIXES) : stage;
}
