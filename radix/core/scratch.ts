// Two buffers that all calls share, one for character codes and one for bytes.
// Allocating a typed array costs more than converting a short input, and a
// window of a long input stays in the cache.
//
// A view of either buffer is *lent*: it is good until the next call into xenc.
// Nothing lent reaches a user; `keep` turns it into an array of its own.

/** What every decoder returns: a plain array that owns its whole buffer. */
// This is `Uint8Array<ArrayBuffer>`, which TypeScript before 5.7 cannot read.
export type Bytes = ReturnType<typeof Uint8Array.of>;

/**
 * How many bytes or characters are converted at once: whole blocks of 1 to 8
 * bytes. The buffer of codes has 4 for each.
 */
export const WINDOW = 16800;

/** Making a view takes as long as a short call, so those under this are kept. */
const KEPT_VIEWS = 256;

let codes: Uint8Array | undefined;
let codesView: DataView | undefined;
let bytes: Uint8Array | undefined;
const codeStarts: Uint8Array[] = [];
const byteStarts: Uint8Array[] = [];

/** Makes the view of the first `length` of `buffer`, and keeps a short one. */
function startOf(
  buffer: Uint8Array,
  kept: Uint8Array[],
  length: number,
): Uint8Array {
  const view = buffer.subarray(0, length);
  if (length < KEPT_VIEWS) kept[length] = view;
  return view;
}

/** The buffer of character codes. */
export function scratch(): Uint8Array {
  return codes ??= new Uint8Array(4 * WINDOW);
}

/** The same buffer, for loops that move several codes at once. */
export function scratchView(): DataView {
  return codesView ??= new DataView(scratch().buffer);
}

/** Lends the first `length` codes of the buffer. */
export function firstCodes(length: number): Uint8Array {
  return codeStarts[length] ?? startOf(scratch(), codeStarts, length);
}

/** The buffer of bytes. It starts at offset 1, which marks its views as lent. */
export function byteScratch(): Uint8Array {
  return bytes ??= new Uint8Array(1 + WINDOW).subarray(1);
}

/**
 * Lends the first `length` bytes of the buffer, as they are. More than a
 * window come in a new array.
 */
export function lendBytes(length: number): Uint8Array {
  return length > WINDOW
    ? new Uint8Array(length)
    : byteStarts[length] ?? startOf(byteScratch(), byteStarts, length);
}

/** `length` bytes for the caller to keep. */
export function newBytes(length: number): Bytes {
  return new Uint8Array(length);
}

/** What `lendBytes` gave, cut to the `length` that was used. */
export function shorten(room: Uint8Array, length: number): Uint8Array {
  if (room.byteOffset) return lendBytes(length);
  return length < room.length ? room.slice(0, length) : room;
}

/** `result`, or a copy if it is lent. */
export function keep(result: Uint8Array): Bytes {
  // Hermes gives any empty view the offset 0.
  const mayBeLent = result.byteOffset > 0 || result.length === 0;
  return mayBeLent ? new Uint8Array(result) : result as Bytes;
}
