// What people paste around base64: PEM armour, or the start of a data URL. It
// is blanked out, not cut, so that lines and columns stay true.

const BLANK = "\r";

/**
 * A fault in the armour, which follows the text `before` that was not yet given
 * out.
 */
export class ArmourError extends Error {
  readonly before: string;

  constructor(message: string, before: string) {
    super(message);
    this.before = before;
  }
}

/** Takes chunk after chunk of text, and gives what is to be decoded. */
export type Unwrap = (text: string, last: boolean) => string;

const MARKER = /-----(BEGIN|END) ([^\r\n-]{0,200})-----/g;
const LONGEST_HEAD = 4096;

function blank(text: string): string {
  return text.replace(/[^\n]/g, BLANK);
}

function pemReader(): Unwrap {
  let label: string | undefined; // of the block that is open
  let held = "";
  return (chunk: string, last: boolean): string => {
    // An unfinished line may yet turn out to hold a marker.
    const all = held + chunk;
    const lineStart = all.lastIndexOf("\n") + 1;
    const long = all.length - lineStart > LONGEST_HEAD &&
      !all.includes("-", all.length - 256);
    const text = last || long ? all : all.slice(0, lineStart);
    held = all.slice(text.length);
    let out = "";
    const pass = (end: number): void => {
      const part = text.slice(out.length, end);
      // Comments may stand between blocks, but not what could as well be data.
      const data = label === undefined
        ? part.search(/^[ \t]*[\w+/=-]+[ \t]*$/m)
        : -1;
      if (data >= 0) {
        throw new ArmourError(
          "base64 stands outside the PEM block",
          out + blank(part.slice(0, data)),
        );
      }
      out += label === undefined ? blank(part) : part;
    };
    for (
      const { 0: marker, 1: kind, 2: name, index } of text.matchAll(MARKER)
    ) {
      pass(index);
      if (label !== (kind === "BEGIN" ? undefined : name)) {
        throw new ArmourError("the PEM lines BEGIN and END do not match", out);
      }
      label = kind === "BEGIN" ? name : undefined;
      out += blank(marker);
    }
    pass(text.length);
    if (last && label !== undefined) {
      throw new ArmourError("the PEM block has no END line", out);
    }
    return out;
  };
}

/**
 * Passes text on, but for armour: loose mode would read its hyphens as data.
 */
function bareReader(): Unwrap {
  let tail = "";
  return (text: string): string => {
    const suspect = text.includes(" ")
      ? (tail + text).search(/-----(BEGIN|END) /)
      : -1;
    if (suspect >= 0) {
      throw new ArmourError(
        "a PEM line follows text that is not PEM",
        text.slice(0, Math.max(0, suspect - tail.length)),
      );
    }
    tail = (tail + text.slice(-10)).slice(-10);
    return text;
  };
}

/** Makes a function that finds from the start of a text what wraps it. */
export function unwrapper(): Unwrap {
  let head = "";
  let unwrap: Unwrap | undefined;
  return (chunk: string, last: boolean): string => {
    if (unwrap) return unwrap(chunk, last);
    head += chunk;
    const start = head.trimStart();
    const url = /^data:/i.test(start);
    const unsure = url
      ? !start.includes(",")
      : "data:".startsWith(start.toLowerCase()) ||
        "-----BEGIN ".startsWith(start);
    if (unsure && !last && head.length < LONGEST_HEAD) return "";
    unwrap = head.includes("-----BEGIN ") ? pemReader() : bareReader();
    if (!url) return unwrap(head, last);
    const prefix = /^[^,]*;\s*base64,/i.exec(head)?.[0];
    if (!prefix) {
      throw new ArmourError(
        'the data URL has no ";base64,"',
        blank(head.slice(0, -start.length)),
      );
    }
    return unwrap(blank(prefix) + head.slice(prefix.length), last);
  };
}
