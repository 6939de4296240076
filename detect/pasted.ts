// A text in the forms that the readers need, each made once.

/** The forms of one text. */
export interface Pasted {
  /** As it was given. */
  given: string;
  /** With no white space at either end, and no quotes around it. */
  trimmed: string;
  /** That, with its lines joined. */
  joined: string;
}

/** `text` without its line breaks. */
export function joinLines(text: string): string {
  return text.replace(/[\r\n]+/g, "");
}

/** The forms of `given`. */
export function pasted(given: string): Pasted {
  const outer = given.trim();
  const quoted = outer.length > 2 && /^["']/.test(outer) &&
    outer.endsWith(outer[0]);
  const trimmed = quoted ? outer.slice(1, -1).trim() : outer;
  return { given, trimmed, joined: joinLines(trimmed) };
}
