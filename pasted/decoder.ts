// Pasted text in chunks, in constant memory.

import { type Bytes, type Codec, DecodeError } from "@x/radix";
import { checkText, maxBytesOf, modeOf, utf8Chunks } from "@x/radix/kit";
import { startsBare } from "./bare.ts";
import { type Context, contextFor, type PastedOptions } from "./context.ts";
import { Excerpt, type Place, START } from "./excerpt.ts";
import type { FramedFormat } from "./format.ts";
import { longRun } from "./long_run.ts";
import { type Stage, TextFault, worded, writeText } from "./stage.ts";
import { unwrapper } from "./unwrapper.ts";
import { Values } from "./values.ts";
import { KEPT } from "./warnings/groups.ts";
import { HEAD_LENGTH } from "./wrappers/wrapper.ts";

/**
 * Decodes a pasted text chunk by chunk. However it is cut, the results and the
 * errors are those of {@linkcode decodePasted}.
 *
 * @example
 * ```ts
 * import { PastedDecoder } from "@x/pasted";
 * import { hex } from "@x/rfc4648";
 * import assert from "node:assert/strict";
 *
 * const decoder = new PastedDecoder(hex);
 * const parts = [...decoder.write("{ 0x6f, 0x"), ...decoder.write("6b }", true)];
 * assert.deepEqual(parts.flatMap((part) => [...part]), [0x6f, 0x6b]);
 * assert.deepEqual(decoder.wrappers, ["C array"]);
 * ```
 */
export class PastedDecoder {
  readonly #context: Context;
  readonly #stage: Stage;
  readonly #start: Place;
  #place: Place;
  #head = "";
  #values: Values | undefined;

  /** Makes a decoder for one text. */
  constructor(format: Codec | FramedFormat, options?: PastedOptions) {
    const context = contextFor(format, options);
    modeOf(options, format.name);
    maxBytesOf(options, format.name);
    this.#context = context;
    this.#start = { ...START, line: options?.firstLine ?? START.line };
    this.#place = this.#start;
    this.#stage = unwrapper(() => this.#values = new Values(context), context);
  }

  /** What was taken off so far, the outermost first. */
  get wrappers(): string[] {
    return [...this.#context.wrappers];
  }

  /** What may not have been data. They are complete once the text has ended. */
  get warnings(): string[] {
    return [...new Set(this.#context.warnings.map(worded))];
  }

  /**
   * The bytes that `text` completes, in parts; `last` ends the text.
   *
   * @throws {DecodeError} If the text is refused. The error also has the `line`
   * and the `column` of its `index`.
   */
  write(text: string, last = false): Bytes[] {
    checkText(text, this.#context.format.name);
    this.#head += text.slice(0, HEAD_LENGTH - this.#head.length);
    try {
      this.#place = writeText(this.#stage, text, this.#place);
      if (last) this.#stage.end();
    } catch (error) {
      throw error instanceof TextFault ? this.#error(error) : error;
    }
    return this.#context.parts.splice(0);
  }

  /**
   * For a caller with a faster way to decode bare symbols. It is `undefined`
   * unless the text so far is such, and whole blocks. Then it says what `skip`
   * takes: `Infinity` amid a line, for more symbols; or at the start of a line,
   * the count of symbols in each further line.
   */
  get bareWidth(): number | undefined {
    // An escape that is cut in two is held back, so the values have not seen it.
    const isBare = !this.#context.wrappers.size &&
      this.#values?.length === this.#place.index;
    return isBare ? this.#values!.bareWidth : undefined;
  }

  /**
   * Goes on as if `run` had been written, which the caller has decoded itself.
   * It is whole blocks in ASCII, in as many `lines` as `bareWidth` allows.
   */
  skip(run: Uint8Array, lines = 0): void {
    if (this.bareWidth === undefined) {
      throw new TypeError("Cannot skip: the text so far is not bare data");
    }
    // The end is written after all, for those stages that look back.
    const heardLines = Math.min(lines, this.#context.traits.block!);
    const heard = lines ? heardLines * run.length / lines : KEPT;
    const unheard = run.subarray(0, Math.max(0, run.length - heard));
    const { index, line, column } = this.#place;
    this.#place = {
      index: index + unheard.length,
      line: line + lines - heardLines,
      column: lines ? column : column + unheard.length,
    };
    this.#values!.skip(unheard, lines > 0);
    this.write(utf8Chunks()(run.subarray(unheard.length), true));
  }

  #error({ code, reason, place, advice }: TextFault): DecodeError {
    const { format, traits, mode } = this.#context;
    // After a bare line, a fault is thrown before all of the head has come.
    const mayHoldRun = mode === "loose" && !this.#context.namesFormat &&
      !startsBare(this.#head, traits);
    const head = Excerpt.at(this.#head, this.#start);
    const run = mayHoldRun && longRun(format, head, place?.index);
    if (run) {
      const where = worded({ reason: "the long run", place: run });
      advice = `${where} may be the value: give it alone`;
    }
    const said = worded({ reason, place, advice });
    const message = `Cannot decode ${format.name}: ${said}`;
    const parts = { format: format.name, reason, advice };
    const error = new DecodeError(message, code, place?.index, parts);
    return Object.assign(error, place);
  }
}
