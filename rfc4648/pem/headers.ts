// The `Name: value` lines that may follow a BEGIN line.

/** The most characters in a header, with the lines that continue it. */
export const LONGEST_HEADER = 65536;

/** A header, and how it lay in the text. */
export interface Header {
  readonly name: string;
  readonly value: string;
  /** Its count of characters, without its last line end. */
  readonly length: number;
  /** Where the line after it starts. */
  readonly nextLine: number;
  /** Whether more text could still change it. */
  readonly open: boolean;
  /** Whether it may have taken in an indented body as its own lines. */
  readonly runsOn: boolean;
}

// Base64 has no colon, which tells a header from the body.
const NAME = /^([\w-]{1,64}):/;
// RFC 4716 allows any ASCII, but four hyphens start the END line.
const SSH_NAME = /^((?:(?!----)[^:\r\n\x80-\uffff]){1,64}):/;

/**
 * The header at the start of `text`, if there is one. It stood `indent` columns
 * in. With `ssh`, a backslash at the end of a line continues it (RFC 4716);
 * otherwise a line that is indented further does (RFC 1421).
 */
export function readHeader(
  text: string,
  { indent, ssh }: { indent: number; ssh: boolean },
): Header | undefined {
  const name = (ssh ? SSH_NAME : NAME).exec(text)?.[1];
  if (name === undefined) return;

  // A line, its end, and the next line's indent and first character.
  const lines = /([^\r\n]*)(?:\r\n?|\n|)(?=([ \t]*)([^]?))/y;
  lines.lastIndex = name.length + ":".length;
  let value = "";
  for (let folded = false;; folded = !ssh) {
    const start = lines.lastIndex;
    const [whole, line, nextIndent, next] = lines.exec(text)!;
    const ended = whole.length > line.length;
    const blankNext = /^[\r\n]?$/.test(next);
    const continued = ssh
      ? line.endsWith("\\")
      : !blankNext && nextIndent.length > indent;
    value += ssh && continued ? line.slice(0, -1) : line;
    if (continued && ended) continue;
    return {
      name,
      value: value.trim(),
      length: start + line.length,
      nextLine: lines.lastIndex,
      open: next === "",
      runsOn: folded && !blankNext &&
        !NAME.test(text.slice(lines.lastIndex).trimStart()),
    };
  }
}
