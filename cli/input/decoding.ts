// The way of a pasted text to its bytes: wrappers come off, garbage is skipped
// or doubts are noted, lines are joined, and the codec decodes what is left.

import { type Codec, DecodeError } from "@x/radix";
import { chunkDecoder } from "@x/radix/kit";
import { doubter } from "./doubts/doubter.ts";
import { excerpter } from "./excerpt.ts";
import { skipGarbage } from "./garbage.ts";
import { Lines } from "./lines.ts";
import type { Stage } from "./stage.ts";
import { type Traits, traitsOf } from "./traits.ts";
import { unwrapper, WRAPPERS } from "./unwrap.ts";
import type { Wrapper } from "./wrappers/wrapper.ts";

/** How to read a text, and who gets the results. */
export interface Decoding {
  readonly mode: "strict" | "standard" | "loose";
  readonly ignoreGarbage?: boolean;
  readonly maxBytes: number;
  /** Gets the bytes, and may keep them. */
  give(bytes: Uint8Array<ArrayBuffer>): void;
  /** Gets what may well not have been data, at most once for each value. */
  warn(message: string): void;
}

/** `error` with a line and a column in place of its index. */
function located(error: DecodeError, lines: Lines): DecodeError {
  const place = (): string => lines.place(error.index!);
  return new DecodeError(error.message.replace(/index \d+/, place), error.code);
}

/** The last stage, which decodes each value with a decoder of its own. */
function decoder(codec: Codec, { mode, maxBytes, give }: Decoding): Stage {
  let lines = new Lines();
  let toBytes = chunkDecoder(codec, { mode, maxBytes });
  const read = (text: string, last: boolean): void => {
    try {
      const parts = toBytes(text, last);
      if (parts.length) lines.settle();
      for (const part of parts) give(part);
    } catch (error) {
      throw error instanceof DecodeError ? located(error, lines) : error;
    }
  };
  return {
    write: (piece) => read(lines.join(piece), false),
    end(): void {
      read("", true);
      lines = new Lines();
      toBytes = chunkDecoder(codec, { mode, maxBytes });
    },
  };
}

function wrappersFor(traits: Traits, decoding: Decoding): Wrapper[] {
  const lenient = decoding.mode === "loose" || decoding.ignoreGarbage;
  return WRAPPERS.filter(({ holds, signs = "", everyMode }) =>
    (everyMode || lenient) &&
    (!holds || holds === traits.family) &&
    ![...signs].some((sign) => traits.symbols.has(sign))
  );
}

/**
 * Makes a function that decodes piece after piece of a text; `last` ends it. It
 * throws a `TextFault` or a `DecodeError`, each with its line and column.
 */
export function pastedTextDecoder(
  codec: Codec,
  decoding: Decoding,
): (text: string, last: boolean) => void {
  const { ignoreGarbage, warn } = decoding;
  const traits = traitsOf(codec);
  const sift = ignoreGarbage ? skipGarbage : doubter;
  const stage = unwrapper(
    sift(decoder(codec, decoding), codec, traits, warn),
    wrappersFor(traits, decoding),
    { traits, ignoreGarbage },
  );
  const toExcerpt = excerpter();
  return (text: string, last: boolean): void => {
    stage.write(toExcerpt(text));
    if (last) stage.end();
  };
}
