// The rules for the groups of one value. A value may be wrapped or grouped, so
// long as its groups have one length. The last may be shorter, and so may the
// first line of a folded value.

import type { Context } from "../context.ts";
import { isFramed } from "../format.ts";
import { readAsData, type Remark } from "../stage.ts";
import { isName, isWord } from "../words.ts";
import { type Group, STEADY, symbolsIn } from "./groups.ts";

/** People group up to this many characters. Longer groups were lines once. */
const LONGEST_GROUP = 10;
/** The lengths at which programs wrap base64. */
const USUAL_LINES = [60, 64, 70, 72, 76];
/** The last line of a wrapped value may spell a word this long by chance. */
const LONGEST_CHANCE = 5;
/** Numbers of one size differ in length by up to this factor. */
const NEARLY_FULL = 0.95;
/** Base 85 and up have symbols for this. */
const FILE_NAME = /^[\w./*-]*\w\.(?:[a-z]{2,4}|[A-Z]{3})$/;

const APART =
  "if each is a value, decode them one by one, as the command's --lines does";
const LOST_PLUS = 'a space may be a "+" that a URL lost, or set a word apart';
const LOST_PART = "a part may not be data, or may be missing";

function about(group: Group, reason: string, advice: string): Remark {
  return { reason, place: group.piece.place(group.index), advice };
}

function isSpaced(group: Group | undefined): boolean {
  return !!group?.gap && !/[\r\n]/.test(group.gap);
}

/** Whether `groups` end as the encoder ends a value. */
function endsWell(groups: Group[], { format, traits }: Context): boolean {
  const odd = symbolsIn(groups) % (traits.block ?? 1);
  const { padding } = groups.at(-1)!;
  if (!odd || isFramed(format)) return !padding;
  if (padding && odd + padding !== traits.block) return false;
  const end = groups.map(({ tail }) => tail).join("").slice(-odd);
  const bytes = format.tryDecode(end, { mode: "loose" });
  const written = bytes && format.encode(bytes)[odd - 1];
  return written?.toUpperCase() === end.at(-1)!.toUpperCase();
}

/** The warning for `group`, if it is a word, a file name or a boundary line. */
function stray(group: Group, { traits }: Context): Remark | undefined {
  const { tail, length, padding, piece, index } = group;
  // Where the hyphen is a symbol, one line in 4096 starts with two.
  const boundary = traits.symbols.has("-") ? /^--.*(?:--$|[a-z]{5})/ : /^--/;
  if (length > tail.length) return undefined;
  const found = (what: string): Remark => readAsData(what, piece.place(index));
  if (boundary.test(tail)) return found("a boundary line");
  if (FILE_NAME.test(tail)) return found("a file name");
  return !padding && isWord(tail, traits) ? found("a word") : undefined;
}

/** The warning for the first group that is too long, or too short for its place. */
function uneven(groups: Group[], context: Context): Remark | undefined {
  const [first, second] = groups;
  const isFolded = /\n[ \t]+$/.test(second.gap) && !/[ \t]$/.test(first.gap) &&
    second.length > first.length && !stray(first, context);
  const width = isFolded ? second.length : first.length;
  const at = groups.findIndex(({ length }, at) =>
    at > 0 && (length > width || (length < width && at < groups.length - 1))
  );
  if (at < 0) return undefined;
  const odd = groups[at];
  const found = stray(odd, context) ?? (at === 1 && stray(first, context));
  if (found) return found;
  if (!isSpaced(odd) && !isSpaced(groups[at + 1])) {
    return about(odd, "lines of uneven length were joined", APART);
  }
  const advice = context.traits.family === "base64" ? LOST_PLUS : LOST_PART;
  return about(odd, "uneven groups were joined", advice);
}

/** The warning for a short last group that may be something else. */
function strayEnd(groups: Group[], context: Context): Remark | undefined {
  const [first, last] = [groups[0], groups.at(-1)!];
  if (last.length >= first.length) return undefined;
  if (groups.length > 2 || USUAL_LINES.includes(first.length)) {
    return last.length > LONGEST_CHANCE ? stray(last, context) : undefined;
  }
  const found = stray(first, context) ?? stray(last, context);
  if (found || !isSpaced(last) || first.length <= LONGEST_GROUP) return found;
  const advice = context.traits.family === "base64" ? LOST_PLUS : LOST_PART;
  return about(last, "uneven groups were joined", advice);
}

/** The warning for even groups that may each be a value. */
function list(groups: Group[], context: Context): Remark | undefined {
  const { family, isNumber, block = 1 } = context.traits;
  const [first, second] = groups;
  const spaced = isSpaced(second);
  if (spaced && family === "hex" && first.symbols % 2) {
    const reason = "a group with an odd count of digits was joined to the next";
    return about(first, reason, "write each byte with two digits");
  }
  if (spaced && first.length <= (isNumber ? LONGEST_GROUP : block + 1)) return;
  const parts = spaced ? "groups" : "lines";
  if (isNumber && groups.at(-1)!.length >= NEARLY_FULL * first.length) {
    return about(second, `full ${parts} were joined into one number`, APART);
  }
  // A long list has values of one size to its end.
  const likeFirst = groups.length > STEADY ? groups.at(-1)! : second;
  // A value ends with its spare bits zero, but amid zeros so does any line.
  const isList = first.symbols % block > 0 &&
    (first.length === likeFirst.length || !endsWell(groups, context)) &&
    groups.slice(0, STEADY).every((group) =>
      !group.padding && !/(.)\1\1$/.test(group.tail) &&
      endsWell([group], context)
    );
  const reason = `${parts} that each end as an unpadded value does were joined`;
  return isList ? about(second, reason, APART) : undefined;
}

/** The first warning that a value calls for. `next` is the group after it. */
export function layoutWarning(
  groups: Group[],
  next: Group | undefined,
  isFirst: boolean,
  context: Context,
): Remark | undefined {
  const [first, last] = [groups[0], groups.at(-1)!];
  // A label at the start of the text has a rule of its own.
  if (
    next?.gap === "" && (!isFirst || last !== first) &&
    isName(last.tail, context.traits)
  ) {
    return readAsData("a label", last.piece.place(last.index));
  }
  const isAlone = isFirst && !next && last === first;
  const found = last === first
    ? !isAlone && stray(first, context)
    : uneven(groups, context) ?? strayEnd(groups, context) ??
      list(groups, context);
  if (found) return found;
  // Loose mode lets a value end badly, but white space may be why it does.
  if (context.traits.family !== "base64" || endsWell(groups, context)) return;
  if (isAlone && !(isSpaced(first) && first.padding)) return;
  const reason = "the joined groups or lines do not end as one value would";
  return about(last, reason, groups.some(isSpaced) ? LOST_PLUS : LOST_PART);
}
