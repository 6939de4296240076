// Watches the text that is decoded for what may well not be data, and warns of
// the first such thing in each value. It changes nothing.

import type { Context } from "../context.ts";
import type { Excerpt, Place } from "../excerpt.ts";
import type { Remark, Stage } from "../stage.ts";
import { Groups } from "./groups.ts";
import { Layout } from "./layout.ts";

/** A URL loses a few plus signs; more spaces than this are layout. */
const MOST_LOST = 3;

/** What is known of the current value. */
interface Watch {
  readonly layout: Layout;
  readonly groups: Groups;
  readonly spaces: Place[];
  /** Whether it has a digit that only its own alphabet of base64 has. */
  hasOwn?: boolean;
  /** Where it first has a character that loose mode reads as another. */
  foreign?: Place;
}

/** The stage that hands its text on, and warns as each value ends. */
export class Watcher implements Stage {
  readonly #next: Stage;
  readonly #context: Context;
  readonly #own: string[] = [];
  readonly #foreign: string[] = [];
  #watch: Watch | undefined;

  constructor(next: Stage, context: Context) {
    const { family, symbols } = context.traits;
    this.#next = next;
    this.#context = context;
    for (const digit of family === "base64" ? "+/-_" : "") {
      (symbols.has(digit) ? this.#own : this.#foreign).push(digit);
    }
    // Editors and web pages turn spaces into ones that loose mode passes over.
    if (symbols.has(" ")) this.#foreign.push("\u00a0");
  }

  /** See {@linkcode Groups.bareWidth}. */
  get bareWidth(): number | undefined {
    const watch = this.#watch;
    return watch?.layout.warning ? undefined : watch?.groups.bareWidth;
  }

  /** Passes over `run`, which is whole blocks as `bareWidth` allows them. */
  skip(run: Uint8Array, isLines: boolean): void {
    const watch = this.#watch!;
    watch.hasOwn ||= this.#own.some((own) => run.includes(own.charCodeAt(0)));
    if (!isLines) watch.groups.lengthen(run.length);
  }

  write(piece: Excerpt): void {
    this.#next.write(piece);
    if (this.#context.traits.hasFrame) return;
    const { text } = piece;
    const watch = this.#watch ??= this.#newWatch();
    if (watch.layout.warning) return;
    watch.groups.write(piece);
    let at = text.indexOf(" ");
    while (at >= 0 && watch.spaces.length <= MOST_LOST) {
      watch.spaces.push(piece.place(at));
      at = text.indexOf(" ", at + 1);
    }
    watch.hasOwn ||= this.#own.some((own) => text.includes(own));
    const found = this.#foreign.map((each) => text.indexOf(each))
      .filter((at) => at >= 0);
    if (found.length) watch.foreign ??= piece.place(Math.min(...found));
  }

  end(): void {
    this.#next.end();
    const watch = this.#watch;
    this.#watch = undefined;
    if (!watch) return;
    watch.groups.end();
    watch.layout.end(watch.spaces);
    const warning = watch.layout.warning ?? this.#foreignWarning(watch);
    if (warning) this.#context.warn(warning);
  }

  #newWatch(): Watch {
    const layout = new Layout(this.#context);
    const groups = new Groups(layout, this.#context.traits);
    return { layout, groups, spaces: [] };
  }

  #foreignWarning({ foreign: place, hasOwn }: Watch): Remark | undefined {
    if (!place) return undefined;
    if (this.#context.traits.symbols.has(" ")) {
      const advice = "a space is a symbol here, so write one if it is meant";
      return { reason: "a no-break space was passed over", place, advice };
    }
    // Loose base64 reads both alphabets, but no encoder writes both.
    const reason = "the text mixes the two alphabets of base64";
    const advice = "a part of it may not be data";
    return hasOwn ? { reason, place, advice } : undefined;
  }
}
