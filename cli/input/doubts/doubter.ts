// Watches the text that is decoded for what may well not be data, and warns of
// the first such thing. It changes nothing.

import type { Codec } from "@x/radix";
import type { Excerpt } from "../excerpt.ts";
import { Groups } from "./groups.ts";
import { Layout } from "./layout.ts";
import { lostSpaceDoubt } from "./strays.ts";
import { remark, type Stage } from "../stage.ts";
import type { Traits } from "../traits.ts";

/** Looks at one value, and gives its doubt at the end. */
interface Watch {
  write(piece: Excerpt): void;
  end(): string | undefined;
}

/** A URL loses a few plus signs; more spaces than this are layout. */
const MOST_LOST = 3;

function layoutWatch(codec: Codec, traits: Traits): Watch {
  const layout = new Layout(codec, traits);
  const groups = new Groups(layout, traits);
  const spaces: Excerpt[] = [];
  return {
    write(piece): void {
      if (layout.doubt) return;
      groups.write(piece);
      let at = piece.has(" ") ? piece.text.indexOf(" ") : -1;
      while (at >= 0 && spaces.length <= MOST_LOST) {
        spaces.push(piece.slice(at));
        at = piece.text.indexOf(" ", at + 1);
      }
    },
    end(): string | undefined {
      groups.end();
      layout.end(spaces.length > MOST_LOST ? [] : spaces);
      return layout.doubt;
    },
  };
}

/** Loose base64 reads both alphabets, but no encoder writes both. */
function alphabetWatch({ symbols }: Traits): Watch {
  let plain: Excerpt | undefined; // from the first "+" or "/" on
  let url: Excerpt | undefined; // from the first "-" or "_" on
  const from = (piece: Excerpt, pair: string): Excerpt | undefined => {
    const found = [...pair].map((symbol) => piece.text.indexOf(symbol))
      .filter((at) => at >= 0);
    return found.length ? piece.slice(Math.min(...found)) : undefined;
  };
  return {
    write(piece): void {
      plain ??= from(piece, "+/");
      url ??= from(piece, "-_");
    },
    end: () =>
      plain && url && remark(
        'the text mixes the two alphabets of base64, "+/" and "-_",',
        (symbols.has("+") ? url : plain).place(),
        "a part of it may not be data",
      ),
  };
}

/** Editors and web pages turn spaces into ones that loose mode passes over. */
function spaceWatch(): Watch {
  let doubt: string | undefined;
  return {
    write(piece): void {
      doubt ??= lostSpaceDoubt(piece);
    },
    end: () => doubt,
  };
}

/** The stage that hands its text on, and calls `warn` as each value ends. */
export function doubter(
  next: Stage,
  codec: Codec,
  traits: Traits,
  warn: (message: string) => void,
): Stage {
  // A format with a frame or a checksum knows by itself what belongs to it.
  if (codec.encode([])) return next;
  const open = (): Watch[] => [
    ...(traits.symbols.has(" ") ? [spaceWatch()] : []),
    layoutWatch(codec, traits),
    ...(traits.family === "base64" ? [alphabetWatch(traits)] : []),
  ];
  let watches = open();
  return {
    write(piece): void {
      next.write(piece);
      for (const watch of watches) watch.write(piece);
    },
    end(): void {
      next.end();
      const doubt = watches.map((watch) => watch.end()).find(Boolean);
      if (doubt) warn(doubt);
      watches = open();
    },
  };
}
