// Encodes and decodes a framed format, with the options that every format has.

import { DecodeError } from "@x/radix";
import { concat } from "@x/radix/kit";
import { Failure } from "../../host/failure.ts";
import type { Source } from "../../input/source.ts";
import { readText, unwrapText } from "../../input/whole_text.ts";
import { lineWriter } from "../../output/line_writer.ts";
import type { Write } from "../../output/sink.ts";
import type { DecodeOptions } from "../decode.ts";
import { MAX_BYTES } from "../formats.ts";
import type { Frame, FramedFormat, Warn } from "./format.ts";

type Run = (chunks: Source["chunks"], write: Write) => Promise<void>;

async function readBytes(
  chunks: Source["chunks"],
  name: string,
): Promise<Uint8Array> {
  const parts: Uint8Array[] = [];
  let size = 0;
  for await (const chunk of chunks) {
    size += chunk.length;
    if (size > MAX_BYTES) {
      throw new Failure(
        `Cannot encode ${name}: the input is over the limit of ${MAX_BYTES} bytes (a format such as base64 has no limit)`,
      );
    }
    parts.push(chunk.slice());
  }
  return concat(parts);
}

/** Makes a function that writes its whole input as text. */
export function framedEncoder(
  format: FramedFormat,
  options: Frame & { wrap?: number; warn: Warn },
): Run {
  const encode = format.encoder(options, options.warn);
  return async (chunks, write) => {
    const text = encode(await readBytes(chunks, format.name));
    await lineWriter(write, options.wrap)(new TextEncoder().encode(text), true);
  };
}

// What is skipped is overwritten with carriage returns, which are dropped with
// the line ends but still count as columns.
const LINE_ENDS = /[\r\n]/g;

function blank(skipped: string): string {
  return skipped.replace(/[^\n]/g, "\r");
}

/** Where in `text` the character is that has `index` without the line ends. */
function offsetOf(text: string, index: number): number {
  let offset = index;
  for (const lineEnd of text.matchAll(LINE_ENDS)) {
    if (lineEnd.index > offset) break;
    offset++;
  }
  return offset;
}

function placeOf(text: string, offset: number): string {
  const lines = text.slice(0, offset).split("\n");
  return `line ${lines.length}, column ${lines.at(-1)!.length + 1}`;
}

/** The bytes of `text`, or its fault with a line and column for its index. */
function tryDecode(
  format: FramedFormat,
  text: string,
  { mode, ignoreGarbage, warn }: DecodeOptions,
): Uint8Array | Failure {
  if (mode === "loose" && format.skipped) {
    text = text.replace(format.skipped, blank);
  }
  if (ignoreGarbage) text = text.replace(/[^ -~]+/g, blank);
  for (;;) {
    try {
      return format.decode(text.replace(LINE_ENDS, ""), mode, warn);
    } catch (error) {
      if (!(error instanceof DecodeError)) throw error;
      const offset = offsetOf(text, error.index ?? Infinity);
      if (!ignoreGarbage || error.code !== "character" || !text[offset]) {
        const message = error.message
          .replace(/index \d+/, placeOf(text, offset))
          .replace(/mode:? "loose"/, "--mode loose");
        return new Failure(message, { cause: error });
      }
      // Only the format knows its symbols, so it is asked again without this
      // character. There are 95 that it can object to.
      const rest = text.slice(offset).replaceAll(text[offset], blank);
      text = text.slice(0, offset) + rest;
    }
  }
}

/** Makes a function that writes the bytes of its whole text. */
export function framedDecoder(
  format: FramedFormat,
  options: DecodeOptions,
): Run {
  const task = `decode ${format.name}`;
  return async (chunks, write) => {
    const text = await readText({ chunks }, task);
    // A quote or a percent sign may be a symbol, so the text goes first as it is.
    const asGiven = tryDecode(format, text, options);
    if (!(asGiven instanceof Failure)) return write(asGiven);
    const inside = unwrapText(text, task);
    if (!inside.wrappers.length) throw asGiven;
    // Unless escapes have changed it, the inside keeps its lines and columns.
    const before = text.slice(0, Math.max(0, text.indexOf(inside.text)));
    const unwrapped = tryDecode(format, blank(before) + inside.text, options);
    if (unwrapped instanceof Failure) throw unwrapped;
    return write(unwrapped);
  };
}
