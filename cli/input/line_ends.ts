// Finds the line ends of a piece of text. It takes about as long as decoding
// the piece, so it is done once, for all who need to know.

/** What is known of the line ends in a text. */
export interface LineEnds {
  /** The text without them. */
  readonly joined: string;
  /** The count of line feeds. */
  readonly feeds: number;
  /** The distance from each line feed to the next, if it is always the same. */
  readonly step: number | undefined;
}

const FEED = 0x0a;
const RETURN = 0x0d;

/** The line ends of `text`. */
export function findLineEnds(text: string): LineEnds {
  // Lines mostly have one length. Stepping by it is four times as fast as
  // searching, which is left what the steps miss.
  let at = text.indexOf("\n");
  if (at < 0) {
    return { joined: text.replaceAll("\r", ""), feeds: 0, step: undefined };
  }
  const step = Math.max(1, text.indexOf("\n", at + 1) - at);
  let cut = "";
  let from = 0;
  let stepped = 0;
  for (; at < text.length && text.charCodeAt(at) === FEED; at += step) {
    const end = at > 0 && text.charCodeAt(at - 1) === RETURN ? at - 1 : at;
    cut += text.substring(from, end);
    from = at + 1;
    stepped++;
  }
  cut += text.slice(from);
  const unfed = cut.includes("\n") ? cut.replace(/\n/g, "") : cut;
  const missed = cut.length - unfed.length;
  return {
    joined: unfed.replaceAll("\r", ""),
    feeds: stepped + missed,
    step: missed ? undefined : step,
  };
}

/** The count of line feeds in `text`, for when nothing else is needed. */
export function countFeeds(text: string): number {
  let count = 0;
  for (let at = text.indexOf("\n"); at >= 0; at = text.indexOf("\n", at + 1)) {
    count++;
  }
  return count;
}
