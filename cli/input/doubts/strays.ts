// Strays: groups that loose mode reads as data, but that look like a word, a
// name or a boundary line.

import type { Excerpt } from "../excerpt.ts";
import { remark } from "../stage.ts";
import type { Traits } from "../traits.ts";
import { type Group, placeOf } from "./groups.ts";

function doubt(kind: string, group: Group): string {
  const what = `what looks like ${kind} was read as data`;
  return remark(what, placeOf(group), "if it is not data, remove it");
}

function isBoundary({ head }: Group, { symbols }: Traits): boolean {
  // Where the hyphen is a symbol, one line in 4096 starts with two.
  return (symbols.has("-") ? /^---|^--.*(?:--$|[a-z]{5})/ : /^--/).test(head);
}

function isWord(
  { head, length, padding }: Group,
  { symbols }: Traits,
): boolean {
  // In a format of one case, any group may be all small letters or all capitals.
  const shape = symbols.has("q") && symbols.has("Q")
    ? /^(?:[A-Za-z][a-z]{2,}|[A-Z]{4,}|[A-Za-z][a-z]{3,}\d{1,3})$/
    : /^[A-Z][a-z]{2,}$/;
  const canBeSaid = /[aeiou]/i.test(head) &&
    !/[^aeiouy]{4}|(.)\1\1/i.test(head);
  return !padding && length === head.length && shape.test(head) && canBeSaid;
}

/** A doubt about the first of `groups` that is a word or a boundary line. */
export function strayDoubt(
  groups: readonly Group[],
  traits: Traits,
): string | undefined {
  for (const group of groups) {
    if (isBoundary(group, traits)) return doubt("a boundary line", group);
    if (isWord(group, traits)) return doubt("a word", group);
  }
}

/** A doubt about what is joined to the start of a text's `first` group. */
export function prefixDoubt(
  first: Group,
  { family }: Traits,
): string | undefined {
  if (family !== "base64") return undefined;
  if (/^-{3,}BEGIN/.test(first.head)) return doubt("a BEGIN line", first);
  const named = /^(?:sha\d{1,3}|md5)-/i.test(first.head);
  return named ? doubt("the name of a hash", first) : undefined;
}

/** A doubt about a text's `first` group, whose padding more text follows. */
export function nameDoubt(first: Group): string | undefined {
  // Three capitals are too often data: "YWI=" is "ab".
  const named = /^(?:[a-z_]{3,}|[A-Z_]{4,}|KEY)$/.test(first.head);
  return named ? doubt('a name and its "="', first) : undefined;
}

/** A doubt about a no-break space in `piece`, where a space is a symbol. */
export function lostSpaceDoubt(piece: Excerpt): string | undefined {
  const at = piece.text.indexOf("\u00a0");
  return at < 0 ? undefined : remark(
    "a no-break space was passed over",
    piece.place(at),
    "a space is a symbol here, so write one if it stands for one",
  );
}
