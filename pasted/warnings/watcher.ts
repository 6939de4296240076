// Watches the text that is decoded for what may well not be data, and warns of
// the first such thing. It changes nothing.

import type { Context } from "../context.ts";
import type { Excerpt, Place } from "../excerpt.ts";
import type { Remark, Stage } from "../stage.ts";
import { Groups } from "./groups.ts";
import { layoutWarning } from "./layout.ts";

// Loose base64 reads both alphabets, but no encoder writes both.
const MIXED: Remark = {
  reason: "the text mixes the two alphabets of base64",
  advice: "a part of it may not be data",
};
// Editors and web pages turn spaces into ones that loose mode passes over.
const NO_BREAK: Remark = {
  reason: "a no-break space was passed over",
  advice: "a space is a symbol here, so write one if it is meant",
};

/** The stage that hands one value on to `next`, and warns as it ends. */
export class Watcher implements Stage {
  readonly groups: Groups;
  readonly #next: Stage;
  readonly #context: Context;
  /** The digits that only its own alphabet of base64 has, until one is seen. */
  #own: string[];
  readonly #foreign: string[];
  #foreignAt: Place | undefined;
  #warning: Remark | undefined;

  constructor(next: Stage, context: Context) {
    const { family, symbols } = context.traits;
    const digits = family === "base64" ? [..."+/-_"] : [];
    let isFirst = true;
    this.#next = next;
    this.#context = context;
    this.#own = digits.filter((digit) => symbols.has(digit));
    this.#foreign = symbols.has(" ")
      ? ["\u00a0"]
      : digits.filter((digit) => !symbols.has(digit));
    this.groups = new Groups(context.traits, (value, after) => {
      this.#warning ??= layoutWarning(value, after, isFirst, context);
      isFirst = false;
    });
  }

  /** Passes over `run`, which is whole blocks as `bareWidth` allows them. */
  skip(run: Uint8Array, isLines: boolean): void {
    this.#lookForOwn((digit) => run.includes(digit.charCodeAt(0)));
    if (!isLines) this.groups.lengthen(run.length);
  }

  write(piece: Excerpt): void {
    this.#next.write(piece);
    if (this.#warning) return;
    this.groups.write(piece);
    this.#lookForOwn((digit) => piece.text.includes(digit));
    const found = this.#foreign.map((each) => piece.text.indexOf(each))
      .filter((at) => at >= 0);
    if (found.length) this.#foreignAt ??= piece.place(Math.min(...found));
  }

  end(): void {
    this.#next.end();
    this.groups.end();
    const place = this.#foreignAt;
    if (place && !this.#own.length) {
      const isBase64 = this.#context.traits.family === "base64";
      this.#warning ??= { ...isBase64 ? MIXED : NO_BREAK, place };
    }
    if (this.#warning) this.#context.warnings.push(this.#warning);
  }

  #lookForOwn(isFound: (digit: string) => boolean): void {
    if (this.#own.some(isFound)) this.#own = [];
  }
}
