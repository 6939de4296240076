// Encodes and decodes a framed format, with the options that every format has.

import { DecodeError } from "@x/radix";
import { concat } from "@x/radix/kit";
import { Failure } from "../../host/failure.ts";
import { Excerpt, excerpter } from "../../input/excerpt.ts";
import type { Source } from "../../input/source.ts";
import { readText, unwrapText } from "../../input/whole_text.ts";
import { lineWriter } from "../../output/line_writer.ts";
import type { Write } from "../../output/sink.ts";
import type { DecodeOptions } from "../decode.ts";
import { MAX_BYTES } from "../limit.ts";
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

const NOT_ASCII = /[^ -~]+/g;

function without(text: Excerpt, pattern: RegExp): Excerpt {
  return text.replace(pattern, () => "");
}

/** `error` in the command's terms, with a line and a column for its index. */
function located(error: DecodeError, text: Excerpt): Failure {
  const message = error.message
    .replace(/index \d+/, () => text.place(error.index))
    .replace(/mode:? "loose"/, "--mode loose");
  return new Failure(message, { cause: error });
}

/** The bytes of `given`, or the reason why it has none. */
function tryDecode(
  format: FramedFormat,
  given: Excerpt,
  { mode, ignoreGarbage, warn }: DecodeOptions,
): Uint8Array | Failure {
  const skipped = mode === "loose" && format.skipped;
  let joined = (skipped ? without(given, skipped) : given).withoutLineEnds();
  if (ignoreGarbage) joined = without(joined, NOT_ASCII);
  for (;;) {
    try {
      const bytes = format.decode(joined.text, mode);
      const doubt = format.doubt?.(given);
      if (doubt) warn(doubt);
      return bytes;
    } catch (error) {
      if (!(error instanceof DecodeError)) throw error;
      const at = error.code === "character" ? error.index : undefined;
      if (!ignoreGarbage || at === undefined || !joined.text[at]) {
        return located(error, joined);
      }
      // Only the format knows its symbols, so it is asked again without this
      // character. There are 95 that it can object to.
      const code = joined.text.charCodeAt(at).toString(16);
      const rest = without(joined.slice(at), new RegExp(`\\x${code}`, "g"));
      joined = Excerpt.join([joined.slice(0, at), rest]);
    }
  }
}

/** The excerpt of `inside`, which is `whole` without its wrappers. */
function innerExcerpt(whole: Excerpt, inside: string): Excerpt {
  const start = whole.text.indexOf(inside);
  if (start >= 0) return whole.slice(start, start + inside.length);
  return Excerpt.of(
    inside,
    (at) => `character ${at + 1} of the unescaped text`,
  );
}

/** Makes a function that writes the bytes of its whole text. */
export function framedDecoder(
  format: FramedFormat,
  options: DecodeOptions,
): Run {
  const task = `decode ${format.name}`;
  const isLenient = options.mode === "loose" || options.ignoreGarbage;
  return async (chunks, write) => {
    const whole = excerpter()(await readText({ chunks }, task));
    // A quote or a percent sign may be a symbol, so the text goes first as it is.
    let result = tryDecode(format, whole, options);
    if (result instanceof Failure && isLenient) {
      const symbols = format.symbolsIn?.(whole.text);
      const { text, wrappers } = unwrapText(whole.text, task, symbols);
      if (wrappers.length) {
        result = tryDecode(format, innerExcerpt(whole, text), options);
      }
    }
    if (result instanceof Failure) throw result;
    await write(result);
  };
}
