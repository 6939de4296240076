// Judges how a text is laid out in groups and lines. One run of groups raises
// no doubt, and neither do several that padding or an empty line sets apart.

import type { Codec } from "@x/radix";
import type { Excerpt } from "../excerpt.ts";
import { type Group, type Listener, placeOf } from "./groups.ts";
import { Run } from "./run.ts";
import { remark } from "../stage.ts";
import { nameDoubt, prefixDoubt, strayDoubt } from "./strays.ts";
import type { Traits } from "../traits.ts";

/** People group up to this many characters. Longer groups were lines once. */
const LONGEST_GROUP = 10;
/** The lengths at which programs wrap base64. */
const USUAL_LINES = [60, 64, 70, 72, 76];
/** Random symbols often spell a shorter word. */
const SHORTEST_SURE_WORD = 4;
/** Random symbols seldom spell a longer word. */
const LONGEST_CHANCE = 5;
/** With more groups than this, an even layout is no accident. */
const FEW_GROUPS = 3;

const APART = "if they are several values, decode each alone";

/** Hears the groups of one text, and keeps the first doubt that they raise. */
export class Layout implements Listener {
  doubt: string | undefined;

  readonly #codec: Codec;
  readonly #traits: Traits;
  #run: Run | undefined;
  #isFirstRun = true;
  #anyPadded = false;
  #anyWrapped = false;
  /** The first uneven line that joins the others with no bit out of place. */
  #unevenLine: Group | undefined;

  constructor(codec: Codec, traits: Traits) {
    this.#codec = codec;
    this.#traits = traits;
  }

  get steadyLength(): number | undefined {
    return this.#run?.isSteady ? this.#run.first.length : undefined;
  }

  take(group: Group): void {
    if (this.doubt) return;
    this.#anyPadded ||= group.padding > 0;
    const run = this.#run;
    if (run?.fits(group)) {
      this.#anyWrapped ||= run.first.length >= USUAL_LINES[0];
      return run.add(group);
    }
    this.doubt = run
      ? this.#breakDoubt(run, group) ?? this.#evenDoubt(run)
      : prefixDoubt(group, this.#traits);
    this.#isFirstRun = !run;
    this.#run = new Run(group, this.#codec, this.#traits);
  }

  /** Ends the text. If it has few spaces, each starts one of `spaces`. */
  end(spaces: readonly Excerpt[]): void {
    const run = this.#run;
    if (!run) return;
    const isOneGroup = this.#isFirstRun && run.count === 1;
    if (!isOneGroup) this.doubt ??= this.#edgeDoubt(run);
    if (this.#isFirstRun) this.doubt ??= this.#plusDoubt(run, spaces);
    this.doubt ??= this.#evenDoubt(run);
    if (!isOneGroup) this.doubt ??= this.#endDoubt(run);
    // In a list of padded values, one in three needs no padding.
    const isPaddedList = this.#anyPadded && !this.#anyWrapped;
    if (this.#unevenLine && !isPaddedList) {
      this.doubt ??= unevenLines(this.#unevenLine);
    }
  }

  /** A doubt about `group`, which does not fit `run`. */
  #breakDoubt(run: Run, group: Group): string | undefined {
    const { first, last, count } = run;
    const mayBeName = this.#isFirstRun && count === 1 && group.gap === "none";
    const stray = mayBeName ? nameDoubt(first) : this.#edgeDoubt(run);
    if (stray || last.padding) return stray;
    if (group.gap === "empty line" && run.isComplete) return undefined;

    const odd = run.isEven ? group : last;
    const spaced = run.spaced || group.gap === "space";
    if (!spaced && run.isComplete) {
      this.#unevenLine ??= odd;
      return undefined;
    }
    return strayDoubt([last, group], this.#traits) ??
      (spaced ? this.#unevenGroups(odd) : unevenLines(odd));
  }

  /** A doubt about a group at either end of `run` that is unlike the rest. */
  #edgeDoubt(run: Run): string | undefined {
    const { first, last, count } = run;
    if (count === 1) return strayDoubt([first], this.#traits);
    const mayBeBoundary = last.head.startsWith("--");
    if (run.isEven && !mayBeBoundary) return undefined;
    // The short last line of a wrapped text may spell a word by chance.
    const wrapped = count > 2 || last.length < SHORTEST_SURE_WORD ||
      (!run.spaced && USUAL_LINES.includes(first.length));
    const byChance = wrapped && run.endsWell && last.length <= LONGEST_CHANCE;
    if (byChance && !mayBeBoundary) return undefined;
    return strayDoubt(count > 2 ? [last] : [first, last], this.#traits);
  }

  /** A doubt about a finished run, though its groups are even. */
  #evenDoubt(run: Run): string | undefined {
    const { first, second, count, spaced } = run;
    if (!second) return undefined;
    const { family } = this.#traits;
    if (spaced && family === "hex" && first.symbols % 2) {
      return remark(
        "a group with an odd count of digits was joined to the next",
        placeOf(first),
        "write each byte with two digits",
      );
    }
    const wasLine = family === "base64" && USUAL_LINES.includes(first.length);
    const long = first.length > LONGEST_GROUP && !wasLine;
    if (spaced && long && count === 2 && !run.isEven) {
      return this.#unevenGroups(second);
    }
    if (!run.isList()) return undefined;
    const parts = spaced ? "groups" : "lines";
    const what = `${parts} that each end as an unpadded value does were joined`;
    return remark(what, placeOf(second), APART);
  }

  /** A doubt about `spaces`, if they are just what base64 lacks. */
  #plusDoubt(run: Run, spaces: readonly Excerpt[]): string | undefined {
    const { family, block } = this.#traits;
    if (family !== "base64" || run.count > FEW_GROUPS) return undefined;
    if (!run.lacks(spaces.length)) return undefined;
    const mayBeUnpadded = !run.last.padding && run.endsWell;
    const mayBeLayout = !run.spaced || run.first.length === block;
    if (mayBeUnpadded && mayBeLayout) return undefined;
    const what = 'a space may be a "+" that a URL lost';
    return remark(what, spaces[0].place(), 'if so, put the "+" back');
  }

  /** A doubt about base64 of several groups, whose last `run` ends oddly. */
  #endDoubt(run: Run): string | undefined {
    if (this.#traits.family !== "base64") return undefined;
    const fits = run.last.padding
      ? run.isWholeBlocks
      : run.endsWell && (run.isWholeBlocks || !this.#anyPadded);
    if (fits) return undefined;
    return remark(
      "the groups or lines were joined, but the last does not end as their whole would",
      placeOf(run.last),
      "a part may not be data, or may be missing",
    );
  }

  #unevenGroups(odd: Group): string {
    const advice = this.#traits.family === "base64"
      ? 'a space may be a "+" that a URL lost, or set a word apart'
      : "a part may not be data, or may lack a symbol";
    return remark("uneven groups were joined", placeOf(odd), advice);
  }
}

function unevenLines(odd: Group): string {
  return remark("lines of uneven length were joined", placeOf(odd), APART);
}
