// The options of `xenc FORMAT`, checked and turned into what they name.

import { UsageError } from "../host/failure.ts";
import type { Warn } from "../output/messages.ts";
import type { Recode } from "./charset.ts";
import type { DecodeOptions } from "./decode.ts";
import {
  type Decodable,
  type Encoder,
  encoderOf,
  type Frame,
} from "./format.ts";
import { allFormats, type AnyEntry } from "./formats.ts";

/** The options that say what is read and what is written. */
export interface PlanOptions extends Frame {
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

/** What is read and what is written. One of the two may be plain bytes. */
export interface Plan {
  readonly from?: Decodable;
  readonly to?: Encoder;
  /** Goes between the bytes' charset and UTF-8. */
  readonly recode?: Recode;
  readonly reading: DecodeOptions;
  readonly wrap?: number;
  readonly warn: Warn;
}

function modeOf({ mode, strict }: PlanOptions): DecodeOptions["mode"] {
  if (!strict) return mode ?? "loose";
  if (mode === undefined || mode === "strict") return "strict";
  throw new UsageError(
    `Cannot decode in two modes: give --strict or --mode ${mode}, not both`,
  );
}

/** The format that is written, if any. */
function targetOf(
  format: AnyEntry,
  { decode, to }: PlanOptions,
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
function checkOptions(options: PlanOptions, target?: AnyEntry): void {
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
  if ("load" in format) return encoderOf(await format.load());
  return {
    name: format.name,
    encode: (await format.loadWriter())(frame, warn),
  };
}

/** Settles `options`, or throws a `UsageError`. It reads no input yet. */
export async function planFor(
  format: AnyEntry,
  options: PlanOptions,
  warn: Warn,
): Promise<Plan> {
  const { charset, ignoreGarbage, wrap } = options;
  const reading = { mode: modeOf(options), ignoreGarbage };
  const target = targetOf(format, options);
  checkOptions(options, target);
  const to = target && await encoderFor(target, options, warn);
  let from: Decodable | undefined;
  if (!target || options.to !== undefined) {
    from = "load" in format
      ? await format.load()
      : await format.loadReader(options.header);
  }
  let recode: Recode | undefined;
  if (charset !== undefined) {
    const { fromCharset, toCharset } = await import("./charset.ts");
    recode = from ? fromCharset(charset) : toCharset(charset);
  }
  return { from, to, recode, reading, wrap, warn };
}
