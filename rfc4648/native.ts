// The host's own hex and base64: `Uint8Array`'s methods, or else those behind
// Node's `Buffer`. This is the only file that calls them.
//
// The first are used if they are the engine's, and so do what the language
// says. `Buffer` has no standard, and is used if it passes a test. A decoder
// here gives the bytes of all the symbols in a text, or nothing.

import {
  type BufferMethods,
  bufferMethods,
  type Encoder,
  lendBytes,
  proven,
} from "@x/radix/kit";

/** A routine of the host, or `null` where it has none that we trust. */
export type Native<T> = () => T | null;

/** Writes bytes as text. */
export type Encode = (bytes: Uint8Array) => string;

/** Lends the bytes of a text. With `quiet`, no `Error` is wanted. */
export type Decode = (text: string, quiet?: boolean) => Uint8Array | undefined;

/**
 * The engine refuses a text by throwing, which takes as long as our loops need
 * for some thousands of symbols. So a quiet call leaves shorter text to those.
 */
const WORTH_A_THROW = 4096;

/** Whether `method` is the engine's. A stand-in is slower than our loops. */
function isBuiltIn(method?: object): boolean {
  // Stand-ins may print as native code, but no built-in method has a prototype.
  return `${method}`.includes("[native code]") && !("prototype" in method!);
}

/** A decoder from one of the engine's, which throws for a fault. */
function engineDecoder(decode: (text: string) => Uint8Array): Decode {
  return (text, quiet) => {
    if (quiet && text.length < WORTH_A_THROW) return;
    try {
      return decode(text);
    } catch (error) {
      if (!(error instanceof SyntaxError)) throw error;
    }
  };
}

/** `Buffer`'s encoder for `name`, if it writes `sample` for the bytes fb ff 00. */
function bufferEncoder(name: string, sample: string): Encode | false {
  const slice = bufferMethods()[`${name}Slice`];
  const encode: Encode = (bytes) => slice.call(bytes, 0, bytes.length);
  return encode(Uint8Array.of(0xfb, 0xff, 0)) === sample && encode;
}

/**
 * `Buffer`'s decoder for `name`, which is told the size of the result. It passes
 * over or stops at what it cannot read, and then gives fewer bytes: the test is
 * that it does so for every character that is no `digit`.
 */
function bufferDecoder(
  name: string,
  digit: RegExp,
  sizeOf: (text: string) => number,
): Decode | false {
  const write: BufferMethods["Write"] = bufferMethods()[`${name}Write`];
  const decode: Decode = (text) => {
    const size = sizeOf(text);
    // It reads only the low byte of a character, so U+0141 would pass as "A".
    if (!Number.isInteger(size) || /[^\0-\xff]/.test(text)) return;
    const bytes = lendBytes(size);
    return write.call(bytes, text, 0, size) === size ? bytes : undefined;
  };
  for (let code = 0; code < 256; code++) {
    const character = String.fromCharCode(code);
    for (const text of [`${character}000`, `000${character}`]) {
      const room = lendBytes(4);
      const isRead = write.call(room, text, 0, 4) === sizeOf("0000");
      if (isRead !== digit.test(character)) return false;
    }
  }
  return decode;
}

/** `plain`, an encoder in `symbols`, with the host's routine where there is one. */
export function nativeFirst(
  native: Native<Encode>,
  plain: Encoder,
  symbols: string,
): Encoder {
  let encode: Encode | undefined;
  return {
    ...plain,
    write(bytes): string {
      encode ??= native() ?? plain.write;
      return encode(bytes);
    },
    symbols,
    isNative: () => native() !== null,
  };
}

/** The encoder for hex in lower case. */
export const hexEncoder: Native<Encode> = /* @__PURE__ */ proven(() => {
  const { toHex } = Uint8Array.prototype;
  return isBuiltIn(toHex)
    ? (bytes) => toHex.call(bytes)
    : bufferEncoder("hex", "fbff00");
});

/** The decoder for hex in either case, with nothing else in it. */
export const hexDecoder: Native<Decode> = /* @__PURE__ */ proven(() => {
  const { fromHex } = Uint8Array;
  return isBuiltIn(fromHex)
    ? engineDecoder((text) => fromHex(text))
    : bufferDecoder("hex", /[\da-f]/i, (text) => text.length / 2);
});

/** The encoder for base64 or base64url, padded or not. */
export function base64Encoder(
  { url, padded }: { url?: boolean; padded?: boolean },
): Native<Encode> {
  return proven(() => {
    const alphabet = url ? "base64url" : "base64";
    const { toBase64 } = Uint8Array.prototype;
    if (isBuiltIn(toBase64)) {
      // The engine is faster with no options to read.
      const isDefault = padded && !url;
      const options = isDefault
        ? undefined
        : { alphabet, omitPadding: !padded } as const;
      return (bytes) => toBase64.call(bytes, options);
    }
    const encode = bufferEncoder(alphabet, url ? "-_8A" : "+/8A");
    return encode && ((bytes) => {
      const text = encode(bytes);
      return padded
        ? text.padEnd(4 * Math.ceil(bytes.length / 3), "=")
        : text.slice(0, Math.ceil(bytes.length * 4 / 3));
    });
  });
}

function countOf(character: string, text: string): number {
  let count = 0;
  let at = text.indexOf(character);
  for (; at >= 0; at = text.indexOf(character, at + 1)) count++;
  return count;
}

/** The bytes in base64 with line ends and spaces, or `NaN` if there can be none. */
function base64Size(text: string): number {
  const paddingAt = text.indexOf("=");
  const body = paddingAt < 0 ? text : text.slice(0, paddingAt);
  const symbols = body.length - countOf("\n", body) - countOf("\r", body) -
    countOf(" ", body);
  // One symbol more than whole blocks adds no byte, so it could be anything.
  const isSound = symbols % 4 !== 1 && !/[^=\s]/.test(text.slice(body.length));
  return isSound ? Math.floor(symbols * 3 / 4) : NaN;
}

/**
 * The decoder for base64 or base64url. It may pass over white space, and does
 * not judge the padding at the end or the bits after the last byte.
 */
export function base64Decoder(
  alphabet: "base64" | "base64url",
): Native<Decode> {
  const url = alphabet === "base64url";
  return proven(() => {
    const { fromBase64 } = Uint8Array;
    if (isBuiltIn(fromBase64)) {
      const options = url ? { alphabet } as const : undefined;
      return engineDecoder((text) => fromBase64(text, options));
    }
    const decode = bufferDecoder(alphabet, /[\w+/-]/, base64Size);
    // `Buffer` reads both alphabets.
    const [one, other] = url ? "+/" : "-_";
    return decode &&
      ((text) =>
        text.includes(one) || text.includes(other) ? undefined : decode(text));
  });
}
