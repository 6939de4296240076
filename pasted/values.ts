// The last stages, which decode each value that the wrappers have left.

import { type Bytes, type Codec, DecodeError } from "@x/radix";
import { chunkDecoder, SPACE } from "@x/radix/kit";
import type { Context } from "./context.ts";
import { Excerpt, type Locate } from "./excerpt.ts";
import { type FramedFormat, isFramed } from "./format.ts";
import { skipGarbage } from "./garbage.ts";
import { type Stage, TextFault } from "./stage.ts";
import { Watcher } from "./warnings/watcher.ts";

/** `error` with a place for its index. Its advice names options, so it goes. */
function located(error: unknown, locate: Locate): unknown {
  if (!(error instanceof DecodeError)) return error;
  // A codec from an older copy of xenc gives no reason.
  const { code, index, message, reason = message } = error;
  const place = index === undefined ? undefined : locate(index);
  return new TextFault(code, reason, place);
}

// A fault lies in the decoder's current group, so few pieces need be kept. Only
// endless padding or spaces reach the cap, or a whole number of over 16 MiB.
const MOST_PIECES = 512;

/** The codec gets its text without line ends, which keeps it on its fast path. */
function codecDecoder(codec: Codec, { mode, maxBytes, give }: Context): Stage {
  let toBytes = chunkDecoder(codec, { mode, maxBytes });
  let pieces: { piece: Excerpt; start: number }[] = [];
  let length = 0;

  const locate: Locate = (index) => {
    const { piece, start } = pieces.findLast(({ start }) => start <= index) ??
      pieces[0];
    return piece.place(Math.max(0, index - start));
  };
  const read = (text: string, last: boolean): void => {
    try {
      const parts = toBytes(text, last);
      if (parts.length) pieces = pieces.slice(-2);
      for (const part of parts) give(part);
    } catch (error) {
      throw located(error, locate);
    }
  };
  return {
    write(lines): void {
      const piece = lines.withoutLineEnds();
      if (pieces.length === MOST_PIECES) pieces.splice(MOST_PIECES / 2, 1);
      if (piece.text || !pieces.length) pieces.push({ piece, start: length });
      length += piece.text.length;
      read(piece.text, false);
    },
    end(): void {
      read("", true);
      toBytes = chunkDecoder(codec, { mode, maxBytes });
      pieces = [];
      length = 0;
    },
  };
}

function readFramed(
  format: FramedFormat,
  given: Excerpt,
  { traits, mode, maxBytes, ignoreGarbage, warn }: Context,
): Bytes {
  let text = given.withoutLineEnds();
  if (mode === "loose" && !traits.symbols.has(" ")) {
    text = text.without(new RegExp(SPACE, "g"));
  }
  if (ignoreGarbage) text = text.without(/[^ -~]+/g);
  for (;;) {
    try {
      const options = { mode, maxBytes };
      return format.decode(text.text, options, (reason) => warn({ reason }));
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
      const text = Excerpt.join(pieces.splice(0));
      context.give(readFramed(format, text, context));
    },
  };
}

/** The stage that skips garbage or looks out for it, and decodes. */
export function valueDecoder(context: Context): Stage {
  const { format, ignoreGarbage } = context;
  if (isFramed(format)) {
    return new Watcher(framedDecoder(format, context), context);
  }
  const decoder = codecDecoder(format, context);
  return ignoreGarbage
    ? skipGarbage(decoder, format, context)
    : new Watcher(decoder, context);
}
