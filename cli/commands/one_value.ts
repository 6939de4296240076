// `xenc FORMAT` on an input that is one value, of any size.

import { accelerate } from "@x/simd";
import type { Chunks } from "../host/files.ts";
import { asUtf8 } from "../input/saved_text.ts";
import type { Source } from "../input/source.ts";
import type { Recode } from "./charset.ts";
import { encodeAtOnce, encodeStream } from "./encode.ts";
import { streams } from "./format.ts";
import { startKernel } from "./kernel.ts";
import type { Plan } from "./plan.ts";

async function* recoded(
  chunks: Chunks,
  recode: Recode,
): AsyncGenerator<Uint8Array> {
  for await (const chunk of chunks) yield recode(chunk, false);
  yield recode(new Uint8Array(), true);
}

/** The result of `plan` for `chunks`, which come from `source`. */
export async function* asOneValue(
  { from, to, recode, reading, wrap, warn }: Plan,
  chunks: Chunks,
  source: Source,
): AsyncGenerator<Uint8Array> {
  const [reader, writer] = [from, to?.codec].map((format) =>
    streams(format) ? startKernel(format) : undefined
  );
  const first = from ? reader : writer;
  if (first) source.readInto?.(first.reads);
  if (from) {
    // Reading pasted text takes many modules, which encoding need not wait for.
    const { decodeStream } = await import("./decode.ts");
    const format = streams(from) ? accelerate(from) : from;
    chunks = decodeStream(format, chunks, reading, warn, reader);
  }
  if (recode) chunks = recoded(from ? chunks : asUtf8(chunks), recode);
  if (!to) yield* chunks;
  else if (streams(to.codec)) {
    yield* encodeStream(to.codec, chunks, wrap, writer);
  } else yield* encodeAtOnce(to, chunks, wrap);
}
