// Markers: the BEGIN and END lines. They need not stand on lines of their own,
// since pasting often turns line ends into spaces or drops them.

/** A marker, or what is left of one. */
export interface Marker {
  /** Where it starts in the text that was searched. */
  readonly start: number;
  /** Where it ends. */
  readonly end: number;
  readonly kind: "BEGIN" | "END" | "damaged";
  readonly label: string;
  /** Whether it has RFC 4716's form, with four hyphens and a space. */
  readonly ssh: boolean;
}

/** The label of plain text that an OpenPGP signature follows. */
export const SIGNED_LABEL = "PGP SIGNED MESSAGE";

/** The most characters in a label. */
export const LONGEST_LABEL = 200;

/**
 * How much must follow the start of a marker to judge it: the longest label, and 32
 * for its hyphens, its keyword and the start of a next marker.
 */
export const MARKER_ROOM = 232;

// What can only be meant as a marker. Editors turn hyphens into long dashes.
const SUSPECT =
  /(?:-{4,5}|[\u2010-\u2015\u2212]-{0,4})(?:BEGIN|END(?![a-z]))|-{3,5} (?:BEGIN|END) SSH2/g;
const PEM = /^-----(BEGIN|END) ([ -~]*?)-----/;
const SSH = /^---- (BEGIN|END) ([ -~]*?) ----/;
const NEXT_MARKER = /^(?:-----|---- )(?:BEGIN|END) /;

/** Whether `label` is printable ASCII that cannot be mixed up with hyphens. */
export function isLabel(label: string): boolean {
  return label.length <= LONGEST_LABEL && /^[ -~]*$/.test(label) &&
    !/^[ -]|[ -][ -]|[ -]$/.test(label);
}

/** The first marker in `text` that starts at `from` or later. */
export function findMarker(text: string, from: number): Marker | undefined {
  // Base64 has no hyphen, and these tests are many times as fast as the search.
  if (!text.includes("-", from) && !/[\u2010-\u2212]/.test(text.slice(from))) {
    return;
  }
  SUSPECT.lastIndex = from;
  const start = SUSPECT.exec(text)?.index;
  if (start === undefined) return;

  // Web pages and mail turn spaces into no-break spaces.
  const rest = text.slice(start, start + MARKER_ROOM).replaceAll("\xa0", " ");
  const ssh = SSH.exec(rest);
  const [whole = "-", kind, label = ""] = ssh ?? PEM.exec(rest) ?? [];
  // A spare hyphen would end up in the body, where base64url has it as a digit.
  const after = rest.slice(whole.length);
  const spare = after.startsWith("-") && !NEXT_MARKER.test(after);
  const sound = kind !== undefined && isLabel(label) && !spare;
  return {
    start,
    end: start + whole.length,
    kind: sound ? kind as Marker["kind"] : "damaged",
    label,
    ssh: ssh !== null,
  };
}
