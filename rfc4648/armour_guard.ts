// Loose base64 reads "-" as a digit and passes over spaces, so the BEGIN and END
// lines of PEM would decode to garbage. This finds them first.

import { Fault, LOOSE, type Reader, type Scan } from "@x/radix/kit";

// It ends in a space, so no text of a stricter mode has it, and a stream hands
// the scan every chunk in which one ends.
const BOUNDARY = /-?---- ?(BEGIN|END) /;

/** As long as any match of {@linkcode BOUNDARY}. */
const REACH = 12;

/** The way out for armoured text. */
export const USE_PEM = "use decodePem";

/** The first BEGIN or END line of `text`. */
export function findBoundary(text: string): RegExpExecArray | null {
  // This search is many times as fast as the pattern.
  return text.includes(" ") ? BOUNDARY.exec(text) : null;
}

/** `scan`, but in loose mode a BEGIN or END line is a fault. */
export function refuseArmour(scan: Scan): Scan {
  const tails = new WeakMap<Reader, string>(); // of the chunks so far
  return (reader, text, offset, mode, out, last) => {
    if (mode !== LOOSE) return scan(reader, text, offset, mode, out, last);
    const before = tails.get(reader) ?? "";
    const seen = text.includes(" ") ? before + text : "";
    const boundary = findBoundary(seen);
    if (!boundary) {
      if (!last) tails.set(reader, (before + text.slice(-REACH)).slice(-REACH));
      return scan(reader, text, offset, mode, out, last);
    }
    // A fault at its first hyphen, or further left, comes first.
    const start = boundary.index - before.length;
    const head = text.slice(0, Math.max(0, start + 1));
    const reason = "a BEGIN or END line is not data";
    return scan(reader, head, offset, mode, out, false) ||
      new Fault("character", reason, offset + start, USE_PEM);
  };
}
