// Text passes through one fixed buffer, a window at a time. Allocating a typed
// array costs more than converting a short input, and a window of a long input
// stays in the cache. Nothing that reaches a caller points into this buffer.

/**
 * How many bytes or characters are converted at once: whole blocks of 1 to 8
 * bytes. The buffer has 4 codes for each.
 */
export const WINDOW = 16800;

let codes: Uint8Array | undefined;
let decoder: TextDecoder | undefined;
const starts: Uint8Array[] = [];

/** The buffer, for character codes. */
export function scratch(): Uint8Array {
  return codes ??= new Uint8Array(4 * WINDOW);
}

/** The first `length` codes of the buffer, all ASCII, as a string. */
export function scratchText(length: number): string {
  // Making a view costs a third as much as decoding it, so short ones are kept.
  const start = starts[length] ?? scratch().subarray(0, length);
  if (length < 256) starts[length] = start;
  return (decoder ??= new TextDecoder()).decode(start);
}

/**
 * Writes the ASCII codes for `input[from..to]` to `codes`, and returns how
 * many.
 */
export type Fill<T = Uint8Array> = (
  input: T,
  from: number,
  to: number,
  codes: Uint8Array,
) => number;

/** The text that `fill` writes for all of `input`. */
export function writeWindows<T extends ArrayLike<number>>(
  input: T,
  fill: Fill<T>,
): string {
  let text = "";
  for (let from = 0; from < input.length; from += WINDOW) {
    const to = Math.min(from + WINDOW, input.length);
    text += scratchText(fill(input, from, to, scratch()));
  }
  return text;
}

interface Host {
  Buffer?: { prototype: { latin1Slice?(from: number, to: number): string } };
}

type ToText = (codes: Uint8Array, length: number) => string;

let toText: ToText | undefined;

// Through `Buffer`, Node 20 makes a short string a quarter sooner, and keeps a
// long one out of its heap, where fresh pages can cost more than all the
// encoding.
function fastestToText(): ToText {
  const slice = !("fromHex" in Uint8Array) &&
    (globalThis as Host).Buffer?.prototype.latin1Slice;
  const decoder = new TextDecoder();
  return slice
    ? (codes, length) => slice.call(codes, 0, length)
    : (codes, length) => decoder.decode(codes.subarray(0, length));
}

/**
 * The first `length` of ASCII `codes`, as a string. An array other than the
 * buffer is freed, so that its memory can serve the next call.
 */
export function takeText(codes: Uint8Array, length: number): string {
  const text = (toText ??= fastestToText())(codes, length);
  if (codes !== scratch()) (codes.buffer as ArrayBuffer).transfer?.(0);
  return text;
}

let view: DataView | undefined;

/** The buffer, for loops that write several codes at once. */
export function scratchView(): DataView {
  return view ??= new DataView(scratch().buffer);
}
