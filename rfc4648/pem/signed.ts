// Where the plain text of a clear-signed message ends (RFC 9580, section 7).
// That text may quote other signatures: indented, or after "- " or "> ".

const SIGNATURE = "-----BEGIN PGP SIGNATURE-----";

// A line end, this indent and the marker fit in `MARKER_ROOM`.
const INDENT = /(?:\r\n?|\n)([^\S\r\n]{0,200})/y;

// Pasting may have made the whole message one line.
const IN_FIRST_LINE = /[\r\n]|(?<![->] )-----BEGIN PGP SIGNATURE-----/g;

/** Finds the signature of one message, whose text comes in chunks. */
export class SignatureFinder {
  /** The marker at the start of a line, once a first line has ended. */
  #atMargin: RegExp | undefined;

  /**
   * Where the signature starts in `text`, from `from` on. What stands from
   * `settled` on may be cut off.
   */
  find(text: string, from: number, settled: number): number | undefined {
    if (!this.#atMargin) {
      IN_FIRST_LINE.lastIndex = from;
      const found = IN_FIRST_LINE.exec(text);
      if (found?.[0] === SIGNATURE) return found.index;
      if (!found || found.index >= settled) return undefined;
      // If the whole message is indented, its second line shows by how much.
      INDENT.lastIndex = found.index;
      const margin = INDENT.exec(text)![1].length;
      const indent = `[\\r\\n][^\\S\\r\\n]{0,${margin}}`;
      this.#atMargin = new RegExp(`${indent}(?=${SIGNATURE})`, "g");
    }
    this.#atMargin.lastIndex = from;
    return this.#atMargin.test(text) ? this.#atMargin.lastIndex : undefined;
  }
}
