// `xenc FORMAT --lines`: an input with a value in each line.

import { DecodeError } from "@x/radix";
import { decodeMany, encodeMany } from "@x/radix/batch";
import { formatOf, toBytes } from "@x/radix/kit";
import { accelerate } from "@x/simd";
import type { Chunks } from "../host/files.ts";
import { asUtf8 } from "../input/saved_text.ts";
import { encoderOf, isCodec } from "./format.ts";
import {
  type ConvertLine,
  type ConvertLines,
  eachLine,
  FEED,
} from "./lines.ts";
import type { Plan } from "./plan.ts";

const STRICT = { mode: "strict" } as const;

async function oneByOne(plan: Plan): Promise<ConvertLine> {
  const { from, to, recode, reading, warn } = plan;
  const decode = from &&
    (await import("./decode.ts")).lineDecoder(from, reading, warn);
  return (line, number) => {
    let value = decode ? decode(line, number) : line;
    if (recode) value = recode(toBytes(value, "a line"), true);
    if (to) return value.length ? to.encode(value) : "";
    if ((value as Uint8Array).includes(FEED)) {
      warn(
        `the value in line ${number} holds a line feed, so it takes several lines (for one line each, use --to hex)`,
      );
    }
    return value;
  };
}

/**
 * The faster way for keys or hashes: values of one size, each just as an encoder
 * writes it. In letters and digits alone, such a text cannot have a wrapper.
 */
function inBatches({ from, to }: Plan): ConvertLines | undefined {
  const target = to?.codec;
  if (!target || !isCodec(from)) return;
  const { symbols = "" } = formatOf(from, "convert").encoder;
  if (!/^[a-z\d]+$/i.test(symbols)) return;
  return (lines) => {
    if (!lines.every((line) => typeof line === "string")) return;
    const size = from.tryDecode(lines[0], STRICT)?.length;
    if (!size) return;
    try {
      return encodeMany(target, decodeMany(from, lines, size, STRICT), size);
    } catch (error) {
      if (!(error instanceof DecodeError || error instanceof RangeError)) {
        throw error;
      }
    }
  };
}

/** The result of `plan` for each line in `chunks`. */
export async function* asColumn(
  plan: Plan,
  chunks: Chunks,
): AsyncGenerator<Uint8Array> {
  const { from, to } = plan;
  const fast = {
    ...plan,
    from: isCodec(from) ? accelerate(from) : from,
    to: to?.codec ? encoderOf(accelerate(to.codec)) : to,
  };
  const text = asUtf8(chunks, from !== undefined);
  yield* eachLine(text, await oneByOne(fast), inBatches(fast));
}
