// The last stages, which decode each value that the wrappers have left.

import { type Bytes, type Codec, DecodeError } from "@x/radix";
import { chunkDecoder, SPACE } from "@x/radix/kit";
import type { Context } from "./context.ts";
import { Excerpt, Recent } from "./excerpt.ts";
import { type FramedFormat, isFramed } from "./format.ts";
import { skipGarbage } from "./garbage.ts";
import { located, type Stage } from "./stage.ts";
import { Watcher } from "./warnings/watcher.ts";

/** Decodes one value. */
interface Decoder extends Stage {
  /** Whether the text so far is whole blocks of symbols and nothing else. */
  isBare?(): boolean;
}

/** A fault lies in the decoder's current group, or starts this little before. */
const LOOK_BACK = 64;
/** How much of endless padding or spaces is kept at each end, for its places. */
const LONGEST_STALL = 1 << 20;

/** The codec gets its text without line ends, which keeps it on its fast path. */
function codecDecoder(codec: Codec, context: Context): Decoder {
  const { mode, maxBytes, traits: { symbols, isNumber } } = context;
  const toBytes = chunkDecoder(codec, { mode, maxBytes });
  const recent = new Recent();
  let settled = 0;
  let size = 0;
  const read = (text: string, last: boolean): void => {
    try {
      const parts = toBytes(text, last);
      for (const part of parts) size += part.length;
      context.parts.push(...parts);
      if (parts.length) {
        settled = recent.length;
        recent.forget(0, settled - text.length - LOOK_BACK);
      } else if (!isNumber && recent.length > settled + 2 * LONGEST_STALL) {
        recent.forget(settled + LONGEST_STALL, recent.length - LONGEST_STALL);
      }
    } catch (error) {
      throw located(error, recent.locator());
    }
  };
  return {
    write(lines): void {
      const piece = lines.withoutLineEnds();
      recent.add(piece);
      read(piece.text, false);
    },
    end: () => read("", true),
    isBare: () => recent.length * Math.log2(symbols.size) === 8 * size,
  };
}

function readFramed(
  format: FramedFormat,
  given: Excerpt,
  { traits, mode, maxBytes, ignoreGarbage, warnings }: Context,
): Bytes {
  const warn = (reason: string): number => warnings.push({ reason });
  let text = given.withoutLineEnds();
  if (mode === "loose" && !traits.symbols.has(" ")) {
    text = text.without(new RegExp(SPACE, "g"));
  }
  if (ignoreGarbage) text = text.without(/[^ -~]+/g);
  for (;;) {
    try {
      return format.decode(text.text, { mode, maxBytes }, warn);
    } catch (error) {
      const isGarbage = ignoreGarbage && error instanceof DecodeError &&
        error.code === "character" && text.text[error.index!];
      if (!isGarbage) throw located(error, (index) => text.place(index));
      // Only the format knows its symbols, so it is asked again without this
      // character. There are 95 that it can object to.
      const at = error.index!;
      const code = text.text.charCodeAt(at).toString(16);
      const rest = text.slice(at).without(new RegExp(`\\x${code}`, "g"));
      text = Excerpt.join([text.slice(0, at), rest]);
    }
  }
}

const LONGEST_FRAMED = 32 << 20;

function framedDecoder(format: FramedFormat, context: Context): Stage {
  const pieces: Excerpt[] = [];
  let length = 0;
  return {
    write(piece): void {
      pieces.push(piece);
      length += piece.text.length;
      if (length <= LONGEST_FRAMED) return;
      throw new RangeError(
        `Cannot decode ${format.name}: the text is over the limit of 32 MiB`,
      );
    },
    end(): void {
      const text = Excerpt.join(pieces);
      context.parts.push(readFramed(format, text, context));
    },
  };
}

/** A bundle of values may have a warning for each, but memory must stay flat. */
const MOST_WARNINGS = 16;

/** The stage that skips garbage or looks out for it, and decodes each value. */
export class Values implements Stage {
  /** The count of characters that were written or skipped. */
  length = 0;
  readonly #context: Context;
  #decoder: Decoder | undefined;
  #stage: Stage | undefined;

  constructor(context: Context) {
    this.#context = context;
  }

  /** See `PastedDecoder`. */
  get bareWidth(): number | undefined {
    const isBare = this.#stage instanceof Watcher && this.#decoder!.isBare?.();
    return isBare ? (this.#stage as Watcher).groups.bareWidth : undefined;
  }

  skip(run: Uint8Array, isLines: boolean): void {
    this.length += run.length;
    (this.#stage as Watcher).skip(run, isLines);
  }

  write(piece: Excerpt): void {
    this.length += piece.text.length;
    this.#stage ??= this.#open();
    this.#stage.write(piece);
  }

  end(): void {
    this.#stage!.end();
    this.#stage = undefined;
    this.#context.warnings.splice(MOST_WARNINGS);
  }

  #open(): Stage {
    const context = this.#context;
    const { format, ignoreGarbage, traits } = context;
    const decoder = isFramed(format)
      ? framedDecoder(format, context)
      : codecDecoder(format, context);
    this.#decoder = decoder;
    if (ignoreGarbage && !isFramed(format)) {
      return skipGarbage(decoder, format, context);
    }
    return traits.hasFrame ? decoder : new Watcher(decoder, context);
  }
}
