// Pasted text in chunks, in constant memory.

import { type Bytes, type Codec, DecodeError } from "@x/radix";
import type { DecodeOptions } from "@x/radix";
import { checkText, maxBytesOf, modeOf, utf8Chunks } from "@x/radix/kit";
import type { Context } from "./context.ts";
import { after, Excerpt, type Place, START } from "./excerpt.ts";
import type { FramedFormat } from "./format.ts";
import { longRun } from "./long_run.ts";
import { faultOf, type Stage, type TextFault, worded } from "./stage.ts";
import { traitsOf } from "./traits.ts";
import { bareLine, PIECE, unwrapper } from "./unwrapper.ts";
import { valueDecoder } from "./values.ts";
import { KEPT } from "./warnings/groups.ts";
import { Watcher } from "./warnings/watcher.ts";
import { HEAD_LENGTH } from "./wrappers/wrapper.ts";

/** How to read a pasted text. The mode is `"loose"` unless it is given. */
export interface PastedOptions extends DecodeOptions {
  /** Skips what is no symbol of the format, as GNU's `base64 -i` does. */
  ignoreGarbage?: boolean;
  /** The number that messages give the first line. It is 1 by default. */
  firstLine?: number;
}

/** A bundle of values may have a warning for each. */
const MOST_WARNINGS = 16;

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
  /** What was taken off so far, the outermost first. */
  readonly wrappers: string[] = [];
  /** What may not have been data. They are complete once the text has ended. */
  readonly warnings: string[] = [];

  readonly #context: Context;
  readonly #stage: Stage;
  readonly #start: Place;
  #place: Place;
  #head = "";
  #parts: Bytes[] = [];
  /** Whether a wrapper has said what the text is. */
  #isKnown = false;
  #last: Stage | undefined;
  /** The counts of characters written, but for line feeds, and of bytes given. */
  #symbols = 0;
  #size = 0;

  /** Makes a decoder for one text. */
  constructor(format: Codec | FramedFormat, options?: PastedOptions) {
    const traits = traitsOf(format);
    modeOf(options, format.name);
    maxBytesOf(options, format.name);
    this.#start = { ...START, line: options?.firstLine ?? START.line };
    this.#place = this.#start;
    this.#context = {
      format,
      traits,
      mode: options?.mode ?? "loose",
      maxBytes: options?.maxBytes,
      ignoreGarbage: options?.ignoreGarbage,
      give: (bytes) => {
        this.#parts.push(bytes);
        this.#size += bytes.length;
      },
      warn: (remark) => {
        const warning = worded(remark);
        if (this.warnings.includes(warning)) return;
        if (this.warnings.length < MOST_WARNINGS) this.warnings.push(warning);
      },
      onUnwrap: ({ name, holds }) => {
        if (!this.wrappers.includes(name)) this.wrappers.push(name);
        this.#isKnown ||= holds !== undefined;
      },
    };
    const openLast = (context: Context): Stage =>
      this.#last = valueDecoder(context);
    this.#stage = unwrapper(openLast, this.#context);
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
    const fault = faultOf(() => {
      for (let at = 0; at === 0 || at < text.length; at += PIECE) {
        this.#writePiece(text.slice(at, at + PIECE));
      }
      if (last) this.#stage.end();
    });
    if (fault) throw this.#error(fault);
    return this.#parts.splice(0);
  }

  /**
   * For a caller with a faster way to decode bare symbols. It is `undefined`
   * unless the text so far is such, and whole blocks. Then it says what `skip`
   * takes: `Infinity` amid a line, for more symbols; or at the start of a line,
   * the count of symbols in each further line.
   */
  get bareWidth(): number | undefined {
    const bits = Math.log2(this.#context.traits.symbols.size);
    const isBare = this.#symbols * bits === 8 * this.#size &&
      !this.wrappers.length;
    return isBare && this.#last instanceof Watcher
      ? this.#last.bareWidth
      : undefined;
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
    (this.#last as Watcher).skip(unheard, lines > 0);
    this.write(utf8Chunks()(run.subarray(unheard.length), true));
  }

  #writePiece(text: string): void {
    const start = this.#place;
    this.#place = after(text, start);
    const feeds = this.#place.line - start.line;
    const returns = text.includes("\r") ? text.split("\r").length - 1 : 0;
    this.#symbols += text.length - feeds - returns;
    this.#stage.write(Excerpt.at(text, start));
  }

  #error({ code, reason, place, advice }: TextFault): DecodeError {
    const { format, traits, mode } = this.#context;
    // After a bare line, a fault is thrown before all of the head has come.
    const mayHoldRun = mode === "loose" && !this.#isKnown &&
      !bareLine(this.#head, traits);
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
