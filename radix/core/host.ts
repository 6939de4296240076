// Strings to bytes and back. This is the only file that knows `TextEncoder`,
// `TextDecoder` and where `Buffer` is. They make conversion faster, and each is
// used only after it has passed a test; otherwise utf8.ts gives the same result.

import {
  byteScratch,
  firstCodes,
  scratch,
  shorten,
  WINDOW,
} from "./scratch.ts";
import { codeAt, decodeUtf8, encodeUtf8, fromCodes } from "./utf8.ts";

/**
 * Makes a function that gives a routine of the host, or `null`. `find` runs on
 * first use, and tests the routine; one that is missing or throws has failed.
 */
export function proven<T>(find: () => T | false | null): () => T | null {
  let found: T | null | undefined;
  return () => {
    try {
      if (found === undefined) found = find() || null;
    } catch {
      found = null;
    }
    return found;
  };
}

/** The methods behind Node's `Buffer`. They work on any `Uint8Array`. */
export type BufferMethods =
  & Record<`${string}Slice`, (from?: number, to?: number) => string>
  & Record<
    `${string}Write`,
    (text: string, at: number, most: number) => number
  >;

/** For use inside {@linkcode proven}: it throws where there is no `Buffer`. */
export function bufferMethods(): BufferMethods {
  return (globalThis as unknown as { Buffer: { prototype: BufferMethods } })
    .Buffer.prototype;
}

// The host's own classes print their names. The stand-ins that apps install do
// not, and are no faster than our loops.
const textEncoder = /* @__PURE__ */ proven(() => {
  const encoder = new TextEncoder();
  return `${encoder}` === "[object TextEncoder]" &&
    encoder.encodeInto("é", new Uint8Array(2)).written === 2 && encoder;
});

const textDecoder = /* @__PURE__ */ proven(() => {
  const decoder = new TextDecoder();
  return `${decoder}` === "[object TextDecoder]" &&
    decoder.decode(Uint8Array.of(0, 0xc3, 0xa9).subarray(1)) === "é" && decoder;
});

// Through `Buffer`, Node 20 makes a short string a quarter sooner, and keeps a
// long one out of its heap, where fresh pages can cost more than all the
// encoding. Deno takes 20 ms to load it.
const nodeText = /* @__PURE__ */ proven(() => {
  if ("Deno" in globalThis) return false;
  const { latin1Slice } = bufferMethods();
  const read = (codes: Uint8Array): string => latin1Slice.call(codes);
  return read(Uint8Array.of(0, 0xe9).subarray(1)) === "é" && read;
});

const nodeWrite = /* @__PURE__ */ proven(() => {
  if (!nodeText()) return false;
  const { latin1Write } = bufferMethods();
  const codes = new Uint8Array(2);
  latin1Write.call(codes.subarray(1), "é", 0, 1);
  return codes[1] === 0xe9 && latin1Write;
});

/** Under this many characters, a loop is done before a call to the host is. */
const FEW = 40;

/** The code that stands for every character beyond ASCII. */
const NOT_ASCII = 128;

/** The most bytes of UTF-8 for a unit of UTF-16. */
export const UTF8_PER_UNIT = 3;

/** Whether `error` is how a host says that no string is that long. */
export function isTooLong(error: unknown): boolean {
  return /string.*(length|long)|maximum length/i.test(`${error}`);
}

function hostText(bytes: Uint8Array): string {
  const text = textDecoder()!.decode(bytes);
  // Where others throw, Chromium gives the empty string.
  if (text || bytes.length < WINDOW) return text;
  throw new RangeError("the string is too long");
}

let toText: ((codes: Uint8Array) => string) | undefined;

/** The string of `codes`, which are all ASCII. */
export function asciiText(codes: Uint8Array): string {
  toText ??= nodeText() ?? (textDecoder() ? hostText : fromCodes);
  return toText(codes);
}

/** The first `length` codes of the shared buffer, all ASCII, as a string. */
export function scratchText(length: number): string {
  return asciiText(firstCodes(length));
}

/**
 * The first `length` of ASCII `codes`, as a string. An array other than the
 * shared buffer is freed, so that its memory can serve the next call.
 */
export function takeText(codes: Uint8Array, length: number): string {
  const text = asciiText(codes.subarray(0, length));
  if (codes !== scratch()) (codes.buffer as ArrayBuffer).transfer?.(0);
  return text;
}

/**
 * Writes a code for each unit of `text` to `codes`, with {@linkcode NOT_ASCII}
 * for all beyond ASCII. `codes` must have 4 bytes to spare.
 */
export function writeCodes(text: string, codes: Uint8Array): void {
  const encoder = text.length >= FEW && textEncoder();
  // Only ASCII has as many bytes as units.
  if (encoder && encoder.encodeInto(text, codes).written === text.length) {
    return;
  }
  for (let i = 0, end = text.length; i < end; i++) {
    codes[i] = Math.min(codeAt(text, i), NOT_ASCII);
  }
}

/** Writes `text`, which is all ASCII, to a `target` that has room for it. */
export function writeAscii(text: string, target: Uint8Array): void {
  const write = nodeWrite();
  if (write) {
    write.call(target, text, 0, text.length);
    return;
  }
  // Some hosts refuse a shared or resizable target, so the codes go by windows.
  for (let from = 0; from < text.length; from += WINDOW) {
    const window = text.slice(from, from + WINDOW);
    writeCodes(window, scratch());
    Uint8Array.prototype.set.call(target, firstCodes(window.length), from);
  }
}

/** Lends the UTF-8 of `text`. For a lone surrogate it has 3 bytes of no use. */
export function lendUtf8(text: string): Uint8Array {
  const encoder = textEncoder();
  const most = UTF8_PER_UNIT * text.length;
  if (encoder && most > WINDOW) return encoder.encode(text);
  const room = most > WINDOW ? new Uint8Array(most) : byteScratch();
  const length = encoder?.encodeInto(text, room).written ??
    encodeUtf8(text, room);
  return shorten(room, length);
}

/**
 * The text of `bytes` in UTF-8, with a BOM kept, and U+FFFD for what is no
 * UTF-8. Their buffer must be neither shared nor resizable.
 */
export function utf8Text(bytes: Uint8Array): string {
  if (!textDecoder()) return decodeUtf8(bytes);
  // Hosts differ in what they do to a BOM, so none gets to see one first.
  let at = 0;
  while (
    bytes[at] === 0xef && bytes[at + 1] === 0xbb && bytes[at + 2] === 0xbf
  ) {
    at += 3;
  }
  if (!at) return hostText(bytes);
  return "\ufeff".repeat(at / 3) + hostText(bytes.subarray(at));
}

/** Reads bytes in one charset, or gives `undefined` if they are not in it. */
export type ReadCharset = (bytes: Uint8Array) => string | undefined;

/** What the bytes 80 to 9f stand for in windows-1252. */
export const WINDOWS_1252 = "€\x81‚ƒ„…†‡ˆ‰Š‹Œ\x8dŽ\x8f\x90‘’“”•–—˜™š›œ\x9džŸ";

/** Mends the text of a host that takes those for controls, as old workerd does. */
function asWindows1252(text: string): string {
  return text.replace(
    /[\x80-\x9f]/g,
    (control) => WINDOWS_1252[control.charCodeAt(0) - 0x80],
  );
}

/** The reader for a `charset` other than UTF-8, which only the host can have. */
export function hostCharset(charset: string, task: string): ReadCharset {
  const lacking = (cause?: unknown): Error =>
    new RangeError(
      `Cannot ${task}: the charset is unknown to this host's TextDecoder (use "utf-8", or decode)`,
      { cause },
    );
  if (typeof TextDecoder !== "function") {
    throw new RangeError(
      `Cannot ${task}: a charset other than "utf-8" needs TextDecoder, which this host lacks`,
    );
  }
  let decoder: TextDecoder;
  try {
    decoder = new TextDecoder(charset, { fatal: true, ignoreBOM: true });
  } catch (error) {
    // A stand-in may refuse the options with an error of its own, which says so.
    throw (error as Error).name === "RangeError" ? lacking(error) : error;
  }
  // A stand-in may also ignore what it is asked, and read UTF-8.
  if (!decoder.fatal || /^utf-?8$/i.test(decoder.encoding)) throw lacking();
  return (bytes) => {
    try {
      // Unless it streams, Node 20 misreads windows-1252: it drops a first
      // byte ff, and has no euro sign.
      const text = decoder.decode(bytes, { stream: true }) + decoder.decode();
      return decoder.encoding === "windows-1252" ? asWindows1252(text) : text;
    } catch (error) {
      if ((error as Error).name !== "TypeError" || isTooLong(error)) {
        throw error;
      }
    }
  };
}
