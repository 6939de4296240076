// `xenc FORMAT` on an input that is one value, of any size.

import type { Codec } from "@x/radix";
import { formatOf } from "@x/radix/kit";
import { asUtf8 } from "../input/saved_text.ts";
import type { Recode } from "./charset.ts";
import { encodeAtOnce, encodeStream } from "./encode.ts";
import type { Decodable, Encoder } from "./format.ts";
import { startKernel } from "./kernel.ts";
import type { Plan } from "./plan.ts";
import { chain, type Work } from "./step.ts";

function streams(format?: Decodable): format is Codec {
  return format !== undefined && "encode" in format &&
    formatOf(format, "convert").kind === "linear";
}

function encoding(to: Encoder, wrap?: number): Work {
  const { codec } = to;
  if (!streams(codec)) {
    return { gathers: true, run: (chunks) => encodeAtOnce(to, chunks, wrap) };
  }
  const kernel = startKernel(codec);
  return {
    gathers: false,
    memory: kernel?.reads,
    run: (chunks) => encodeStream(codec, chunks, wrap, kernel),
  };
}

async function decoding(
  from: Decodable,
  { reading, warn }: Plan,
): Promise<Work> {
  // Reading pasted text takes many modules, which encoding need not wait for.
  const { decodeStream } = await import("./decode.ts");
  const kernel = streams(from) ? startKernel(from) : undefined;
  return {
    gathers: !streams(from),
    memory: kernel?.reads,
    run: (chunks) => decodeStream(from, chunks, reading, warn, kernel),
  };
}

function recoding(recode: Recode): Work {
  return {
    gathers: false,
    async *run(chunks): AsyncGenerator<Uint8Array> {
      for await (const chunk of chunks) yield recode(chunk, false);
      yield recode(new Uint8Array(), true);
    },
  };
}

/** The work on an input that is one value. */
export async function asOneValue(plan: Plan, wrap?: number): Promise<Work> {
  const { from, to, recode } = plan;
  const works: Work[] = [];
  if (from) works.push(await decoding(from, plan));
  else if (recode) works.push({ gathers: false, run: asUtf8 });
  if (recode) works.push(recoding(recode));
  if (to) works.push(encoding(to, wrap));
  return {
    gathers: works.some(({ gathers }) => gathers),
    memory: works[0].memory,
    run: chain(...works.map(({ run }) => run)),
  };
}
