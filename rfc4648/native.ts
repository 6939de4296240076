// The host's own hex and base64: `Uint8Array`'s methods, or else those behind
// Node's `Buffer`. This is the only file that calls them.
//
// The first are used if they are the engine's, and so do what the language
// says. `Buffer` has no standard, and is used if it passes a test. It never
// displaces the engine: in Deno, its speed differs thirtyfold between versions.
// A decoder here gives the bytes of all the symbols in a text, or nothing.

import {
  bufferMethods,
  type Encoder,
  lendBytes,
  LOOSE,
  type Mode,
  proven,
  scratch,
  type Shortcut,
} from "@x/radix/kit";

/** A routine of the host, or `null` where it has none that we trust. */
export type Native<T> = () => T | null;

/** Writes bytes as text. */
export type Encode = (bytes: Uint8Array) => string;

/** One of the four kinds of base64. */
export interface Base64Kind {
  /** Whether the last two symbols are `-_`, and not `+/`. */
  readonly url?: boolean;
  readonly padded?: boolean;
}

type Decode = Shortcut<Uint8Array>;

/**
 * The engine allocates its result, and refuses a text by throwing. A quiet call
 * wants neither, so it leaves text under this length to our loops.
 */
const LEAST_FOR_QUIET = 1024;

/** Under this length, our loop is done before `Buffer` has been called. */
const LEAST_FOR_BUFFER = 48;

/** Text in lines or groups shows it within this many characters. */
const FIRST_LINE = 130;

/** Whether `method` is the engine's. A stand-in is slower than our loops. */
function isBuiltIn(method?: object): boolean {
  // Stand-ins may print as native code, but no built-in method has a prototype.
  return `${method}`.includes("[native code]") && !("prototype" in method!);
}

/** A decoder from one of the engine's, which throws for a fault. */
function engineDecoder(
  decode: (text: string, mode: Mode) => Uint8Array | undefined,
): Decode {
  return (text, mode, quiet) => {
    if (quiet && text.length < LEAST_FOR_QUIET) return;
    try {
      return decode(text, mode);
    } catch (error) {
      if (!(error instanceof SyntaxError)) throw error;
    }
  };
}

/**
 * An encoder from one of the engine's. V8 14.0 refuses bytes in a buffer that can
 * change its size, so an engine that fails with such a sample is given a copy.
 */
function engineEncoder(encode: Encode): Encode {
  const takesResizable = proven(() =>
    encode(new Uint8Array(new ArrayBuffer(1, { maxByteLength: 2 })))
  );
  if (takesResizable()) return encode;
  return (bytes) => {
    const buffer = bytes.buffer as { resizable?: boolean; growable?: boolean };
    const canChange = buffer.resizable || buffer.growable;
    return encode(canChange ? new Uint8Array(bytes) : bytes);
  };
}

/** `encode`, if it writes `sample` for the bytes fb ff, in a longer buffer. */
function ifWrites(sample: string, encode: Encode): Encode | false {
  return encode(Uint8Array.of(0, 0xfb, 0xff, 0).subarray(1, 3)) === sample &&
    encode;
}

/**
 * A decoder from `Buffer`'s `write`, which passes over or stops at what it cannot
 * read, and then gives fewer bytes than `sizeOf` expects. The test is that it
 * does so for each character that is no `digit`: first in a block, last, and
 * where one symbol is left over, at which the `Buffer` of Deno 2.4 throws.
 */
function bufferDecoder(
  write: (text: string, at: number, most: number) => number,
  digit: RegExp,
  sizeOf: (text: string, mode?: Mode) => number,
): Decode | false {
  const read = (text: string, size: number): Uint8Array | undefined => {
    const bytes = lendBytes(size);
    return write.call(bytes, text, 0, size) === size ? bytes : undefined;
  };
  const sampleSize = sizeOf("00000000");
  for (let code = 0; code < 256; code++) {
    const character = String.fromCharCode(code);
    for (const shape of ["?0000000", "0000000?", "0000???0"]) {
      const isRead = read(shape.split("?").join(character), sampleSize);
      if (!isRead === digit.test(character)) return false;
    }
  }
  return (text, mode) => {
    // It reads only the low byte of a character, so U+0141 would pass as "A".
    if (text.length < LEAST_FOR_BUFFER || /[^\0-\xff]/.test(text)) return;
    const size = sizeOf(text, mode);
    return Number.isInteger(size) ? read(text, size) : undefined;
  };
}

/** `plain`, an encoder in `symbols`, with the host's routine where there is one. */
export function nativeFirst(
  native: Native<Encode>,
  plain: Encoder,
  symbols: string,
): Encoder {
  return {
    ...plain,
    write: (bytes) => (native() ?? plain.write)(bytes),
    symbols,
    isNative: () => native() !== null,
  };
}

/** The encoder for hex in lower case. */
export const hexEncoder: Native<Encode> = /* @__PURE__ */ proven(() => {
  const { toHex } = Uint8Array.prototype;
  if (isBuiltIn(toHex)) return engineEncoder((bytes) => toHex.call(bytes));
  const { hexSlice } = bufferMethods();
  return ifWrites("fbff", (bytes) => hexSlice.call(bytes));
});

/** Whether a text that should be hex starts as lines or groups do. */
function isSpaced(text: string): boolean {
  return /\s/.test(text.slice(0, FIRST_LINE));
}

/** Our loops read less spaced hex than this in about half the engine's time. */
const LEAST_SPACED = 256;

/** How many characters of spaced hex are read at once, to stay in the cache. */
const SPACED_WINDOW = 65_536;

const WHOLE_BLOCKS = { lastChunkHandling: "stop-before-partial" } as const;

/**
 * The engine's decoder for hex, if it has all the routines. Hex digits are
 * symbols of base64, whose decoder drops white space: there and back is twice
 * as fast as `replaceAll`.
 */
function engineHex(): Decode | false {
  const { fromHex, fromBase64, prototype } = Uint8Array;
  const { toBase64, setFromBase64, setFromHex } = prototype;
  const { transfer } = ArrayBuffer.prototype;

  const fromWindow = (text: string): Uint8Array => {
    // The extra block takes the loss of the last spare bits.
    const blocks = fromBase64(text + "0000");
    return fromHex(toBase64.call(blocks, { omitPadding: true }).slice(0, -4));
  };

  const fromSpaced = (text: string): Uint8Array | undefined => {
    if (text.length < LEAST_SPACED) return;
    if (text.length <= SPACED_WINDOW) return fromWindow(text);
    const bytes = new Uint8Array(text.length >> 1);
    const blocks = scratch();
    let size = 0;
    while (text.length > SPACED_WINDOW) {
      const part = text.slice(0, SPACED_WINDOW);
      const { read, written } = setFromBase64.call(blocks, part, WHOLE_BLOCKS);
      if (!written) return;
      const digits = toBase64.call(blocks.subarray(0, written));
      size += setFromHex.call(bytes.subarray(size), digits).written;
      text = text.slice(read);
    }
    const last = fromWindow(text);
    bytes.set(last, size);
    return new Uint8Array(transfer.call(bytes.buffer, size + last.length));
  };

  return [fromHex, fromBase64, toBase64, setFromBase64, setFromHex, transfer]
    .every(isBuiltIn) &&
    engineDecoder((text, mode) =>
      mode === LOOSE && isSpaced(text) ? fromSpaced(text) : fromHex(text)
    );
}

/** The decoder for hex in either case. Only loose mode may have white space. */
export const hexDecoder: Native<Decode> = /* @__PURE__ */ proven<Decode>(() => {
  const decode = engineHex();
  if (decode) return decode;
  const { hexWrite } = bufferMethods();
  return bufferDecoder(
    hexWrite,
    /[\da-f]/i,
    (text, mode) => mode === LOOSE && isSpaced(text) ? NaN : text.length / 2,
  );
});

const bufferStandard = /* @__PURE__ */ proven(() => {
  const { base64Slice } = bufferMethods();
  return ifWrites("+/8=", (bytes) => base64Slice.call(bytes));
});

const bufferUrl = /* @__PURE__ */ proven(() => {
  const { base64urlSlice } = bufferMethods();
  return ifWrites("-_8", (bytes) => base64urlSlice.call(bytes));
});

/** `Buffer`'s encoder. By itself it pads base64, and does not pad base64url. */
function bufferBase64({ url, padded }: Base64Kind): Encode | null {
  const encode = url ? bufferUrl() : bufferStandard();
  const padsAlike = url ? !padded : padded;
  if (!encode || padsAlike) return encode;
  return padded
    ? (bytes) => encode(bytes).padEnd(4 * Math.ceil(bytes.length / 3), "=")
    : (bytes) => encode(bytes).slice(0, Math.ceil(bytes.length * 4 / 3));
}

/** The encoder for base64 or base64url, padded or not. */
export function base64Encoder(
  kind: Base64Kind,
): Native<Encode> {
  const { url, padded } = kind;
  return proven(() => {
    const { toBase64 } = Uint8Array.prototype;
    if (!isBuiltIn(toBase64)) return bufferBase64(kind);
    const alphabet = url ? "base64url" : "base64";
    // The engine is faster with no options to read.
    const options = padded && !url
      ? undefined
      : { alphabet, omitPadding: !padded } as const;
    return engineEncoder((bytes) => toBase64.call(bytes, options));
  });
}

/** How many of the characters in `text` are spaces, LF, or the CR before one. */
function spacesIn(text: string): number {
  let count = 0;
  for (const space of " \n") {
    for (
      let at = text.indexOf(space);
      at >= 0;
      at = text.indexOf(space, at + 1)
    ) {
      count += text[at - 1] === "\r" ? 2 : 1;
    }
  }
  return count;
}

/** The bytes in `text`, if all but its padding and loose white space is symbols. */
function base64Size(text: string, mode?: Mode): number {
  if (mode === LOOSE) text = text.trimEnd();
  let symbols = text.length;
  while (text[symbols - 1] === "=") symbols--;
  if (mode === LOOSE) symbols -= spacesIn(text);
  // One symbol more than whole blocks adds no byte, so it could be anything.
  return symbols % 4 === 1 ? NaN : Math.floor(symbols * 3 / 4);
}

/**
 * The decoder for base64 or base64url. It may pass over white space, and does
 * not judge the padding at the end or the bits after the last byte.
 */
export function base64Decoder(
  alphabet: "base64" | "base64url",
): Native<Decode> {
  const url = alphabet === "base64url";
  return proven<Decode>(() => {
    const { fromBase64 } = Uint8Array;
    if (isBuiltIn(fromBase64)) {
      const options = url ? { alphabet } : undefined;
      return engineDecoder((text) => fromBase64(text, options));
    }
    const write = bufferMethods()[`${alphabet}Write`];
    const decode = bufferDecoder(write, /[\w+/-]/, base64Size);
    // `Buffer` reads both alphabets, as only loose mode may.
    const [one, other] = url ? "+/" : "-_";
    return decode && ((text, mode) => {
      const bytes = decode(text, mode);
      const isMixed = bytes && mode !== LOOSE &&
        (text.includes(one) || text.includes(other));
      return isMixed ? undefined : bytes;
    });
  });
}
