// What `xenc FORMAT` does to its input, as its options say.

import type { Codec } from "@x/radix";
import { formatOf, toBytes } from "@x/radix/kit";
import { accelerate } from "@x/simd";
import { UsageError } from "../host/failure.ts";
import { asUtf8 } from "../input/saved_text.ts";
import type { Recode } from "./charset.ts";
import type { DecodeOptions } from "./decode.ts";
import { encodeAtOnce, encodeStream } from "./encode.ts";
import type { Decodable, Encoder, Frame } from "./format.ts";
import { allFormats, type AnyEntry } from "./formats.ts";
import { startKernel } from "./kernel.ts";
import { LIMIT } from "./limit.ts";
import { eachLine, FEED, type Line } from "./lines.ts";
import { chain, type Step, type Warn } from "./step.ts";

/** The options of `xenc FORMAT` that say what to do. */
export interface ConversionOptions extends Frame {
  decode?: boolean;
  to?: string;
  lines?: boolean;
  charset?: string;
  wrap?: number;
  mode?: DecodeOptions["mode"];
  strict?: boolean;
  ignoreGarbage?: boolean;
  header?: boolean;
}

/** A step, and what the input and the output need to know of it. */
interface Work {
  readonly run: Step;
  /** Whether it reads all its input before it writes. */
  readonly gathers: boolean;
  /** Where it would have its input read to. */
  readonly memory?: Uint8Array;
}

/** All the work of one call. */
export interface Conversion extends Work {
  /** Whether the result is bytes, and not the text of a format. */
  readonly givesBytes: boolean;
}

/** What is read and what is written. One of the two may be plain bytes. */
interface Plan {
  readonly from?: Decodable;
  readonly to?: Encoder;
  readonly recode?: Recode;
  readonly reading: DecodeOptions;
  readonly warn: Warn;
}

function modeOf({ mode, strict }: ConversionOptions): DecodeOptions["mode"] {
  if (!strict) return mode ?? "loose";
  if (mode === undefined || mode === "strict") return "strict";
  throw new UsageError(
    `Cannot decode in two modes: give --strict or --mode ${mode}, not both`,
  );
}

/** The format that is written, if any. */
function targetOf(
  format: AnyEntry,
  { decode, to }: ConversionOptions,
): AnyEntry | undefined {
  if (to === undefined) {
    return decode || format.name === "jwt" ? undefined : format;
  }
  const target = allFormats().find(({ name }) => name === to);
  if (target) return target;
  throw new UsageError(
    `unknown format '${to}' (xenc list names them; for a number, use xenc convert)`,
  );
}

/** Refuses an option that would have no effect, or a wrong one. */
function checkOptions(options: ConversionOptions, target?: AnyEntry): void {
  const frame = target && "frame" in target ? target.frame : undefined;
  for (const name of ["prefix", "base"] as const) {
    if (options[name] === undefined || name === frame) continue;
    throw new UsageError(
      target
        ? `unknown option '--${name}' for writing ${target.name}`
        : `option '--${name}' cannot be used with decoding`,
    );
  }
  if (options.to !== undefined && options.charset !== undefined) {
    throw new UsageError(
      "option '--charset' cannot be used with '--to', which keeps the bytes as they are",
    );
  }
  if (options.lines && options.wrap && target) {
    throw new UsageError(
      "option '--wrap' cannot be used with '--lines', which gives one line for each value",
    );
  }
}

async function encoderFor(
  format: AnyEntry,
  frame: Frame,
  warn: Warn,
): Promise<Encoder> {
  const { name } = format;
  if (!("load" in format)) {
    return { name, encode: (await format.loadWriter())(frame, warn) };
  }
  const codec = accelerate(await format.load());
  return { name, codec, encode: (data) => codec.encode(data, LIMIT) };
}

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
async function asOneValue(plan: Plan, wrap?: number): Promise<Work> {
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

/** The work on an input with a value in each line. */
async function asLines(
  { from, to, recode, reading, warn }: Plan,
): Promise<Work> {
  const decode = from &&
    (await import("./decode.ts")).lineDecoder(from, reading, warn);
  const convert = (line: Line, number: number): Line => {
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
  const run = chain(
    (chunks) => asUtf8(chunks, Boolean(from)),
    eachLine(convert),
  );
  return { gathers: false, run };
}

/** Settles `options`, or throws a `UsageError`. It reads no input yet. */
export async function conversionFor(
  format: AnyEntry,
  options: ConversionOptions,
  warn: Warn,
): Promise<Conversion> {
  const { charset, ignoreGarbage } = options;
  const reading = { mode: modeOf(options), ignoreGarbage };
  const target = targetOf(format, options);
  checkOptions(options, target);
  const to = target && await encoderFor(target, options, warn);
  let from: Decodable | undefined;
  if (!target || options.to !== undefined) {
    from = "load" in format
      ? accelerate(await format.load())
      : await format.loadReader(options.header);
  }
  let recode: Recode | undefined;
  if (charset !== undefined) {
    const { fromCharset, toCharset } = await import("./charset.ts");
    recode = from ? fromCharset(charset) : toCharset(charset);
  }
  const plan = { from, to, recode, reading, warn };
  const work = options.lines ? asLines(plan) : asOneValue(plan, options.wrap);
  return { ...await work, givesBytes: !to };
}
