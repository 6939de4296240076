// The whole `Codec` interface, derived from a format's encoder and decoder.

import { lookUp, SKIP } from "../alphabet/tables.ts";
import { checkRoom, checkTarget, checkText } from "../core/checks.ts";
import { Fault, toError } from "../core/faults.ts";
import type { Decoder, Encoder } from "../core/format.ts";
import { lendUtf8, UTF8_PER_UNIT, utf8Text, writeAscii } from "../core/host.ts";
import { type BytesLike, lendInput } from "../core/input.ts";
import {
  type DecodeOptions,
  type EncodeOptions,
  maxBytesOf,
  type Mode,
  modeOf,
} from "../core/options.ts";
import { type Bytes, keep } from "../core/scratch.ts";
import type { LinearDecoder } from "../linear/decoder.ts";
import { encodeWith } from "../linear/encoder.ts";
import { limitedBytes, type WholeDecoder } from "../whole/format.ts";
import { checkSize, longestText, textOverLimit } from "../whole/limits.ts";
import { refusal } from "./advice.ts";
import { charsetReader, inCharset } from "./charset.ts";
import { readString, textBytes } from "./text.ts";

/**
 * One way to write bytes as text. Its functions work detached. Each throws a
 * `TypeError` for an argument of the wrong type, and a `RangeError` for a bad
 * option.
 */
export interface Codec {
  /** The format's name, as messages give it. */
  readonly name: string;
  /**
   * Writes `data` as text.
   *
   * @throws {RangeError} For an item that is no byte, a lone surrogate, a
   * character that the charset lacks, or data over `maxBytes`.
   */
  encode(data: BytesLike, options?: EncodeOptions): string;
  /**
   * Reads `text` as bytes.
   *
   * @throws {DecodeError} If the text is not in the format.
   * @throws {RangeError} If its value is over `maxBytes`.
   */
  decode(text: string, options?: DecodeOptions): Bytes;
  /** Reads `text`, or gives `undefined`, without the cost of a `DecodeError`. */
  tryDecode(text: string, options?: DecodeOptions): Bytes | undefined;
  /** Whether `decode` would read `text`. */
  isValid(text: string, options?: DecodeOptions): boolean;
  /**
   * Reads `text`, then its bytes in `charset`, UTF-8 by default. Keeps a BOM.
   *
   * @throws {DecodeError} As `decode`, or `"text"` if the bytes are not in the
   * charset.
   */
  decodeText(
    text: string,
    options?: DecodeOptions & { charset?: string },
  ): string;
  /**
   * Writes the text's UTF-8 to `target`, and returns the count of bytes.
   *
   * @throws {RangeError} As `encode`, or if the target is too small. It is then
   * left as it was.
   */
  encodeInto(
    data: BytesLike,
    target: Uint8Array,
    options?: EncodeOptions,
  ): number;
  /**
   * Decodes text, or its UTF-8, into `target`, and returns the count of bytes.
   * The two may overlap. After an error the target is as it was.
   *
   * @throws {DecodeError} If the text is not in the format.
   * @throws {RangeError} As `decode`, or if the target is too small.
   */
  decodeInto(
    text: string | Uint8Array,
    target: Uint8Array,
    options?: DecodeOptions,
  ): number;
}

/** The two halves behind a codec. */
export type Format =
  | { kind: "linear"; encoder: Encoder; decoder: LinearDecoder }
  | { kind: "whole"; encoder: Encoder; decoder: WholeDecoder };

// A registered symbol, so that one copy of this package finds the format of
// another's codec.
const FORMAT: symbol = /* @__PURE__ */ Symbol.for("@x/radix format");

/** The halves of `codec`, unless it was written by hand. */
export function findFormat(codec: Codec): Format | undefined {
  return (codec as unknown as Record<symbol, Format>)?.[FORMAT];
}

/** The halves of `codec`, for streams and kernels. */
export function formatOf(codec: Codec, task: string): Format {
  const format = findFormat(codec);
  if (!format) throw new TypeError(`Cannot ${task}: expected a codec`);
  return format;
}

/**
 * The length of `target`. A subclass may run its own code for that, so it is
 * asked before anything is lent.
 */
function roomIn(target: Uint8Array, task: string): number {
  checkTarget(target, 0, task);
  return target.length;
}

function copyInto(
  bytes: Uint8Array,
  target: Uint8Array,
  room: number,
  task: string,
): number {
  checkRoom(room, bytes.length, task);
  Uint8Array.prototype.set.call(target, bytes);
  return bytes.length;
}

/** `data` for a linear format, in the charset of `options`. */
function linearInput(
  name: string,
  data: BytesLike,
  options?: EncodeOptions,
): BytesLike {
  if (!options) return data;
  maxBytesOf(options, name); // a bad limit is refused also where none applies
  return inCharset(data, name, options.charset);
}

/** The bytes of `data` for a whole-number format, in their charset and limit. */
function wholeInput(
  name: string,
  data: BytesLike,
  options?: EncodeOptions,
): Uint8Array {
  if (typeof data !== "string") return limitedBytes(name, data, options);
  const maxBytes = maxBytesOf(options, name);
  checkSize(name, data.length, maxBytes); // before a long one is converted
  const input = inCharset(data, name, options?.charset);
  return limitedBytes(name, input, { maxBytes });
}

/** Up to this many bytes, our loops write codes sooner than the host a string. */
const SHORT_INPUT = 256;

function deriveEncodeInto({ kind, encoder }: Format): Codec["encodeInto"] {
  const { name } = encoder;
  const inputOf = kind === "whole" ? wholeInput : linearInput;
  const task = `encode ${name}`;
  return (data, target, options) => {
    const room = roomIn(target, task);
    // The options are not read after this, when bytes may be lent.
    const input = inputOf(name, data, options);
    if (!encoder.lendCodes) {
      return copyInto(lendUtf8(encodeWith(encoder, input)), target, room, task);
    }
    const bytes = lendInput(input, name);
    if (bytes.length <= SHORT_INPUT) {
      return copyInto(encoder.lendCodes(bytes), target, room, task);
    }
    const text = encodeWith(encoder, bytes);
    checkRoom(room, text.length, task);
    writeAscii(text, target);
    return text.length;
  };
}

/** The string of text that comes as its UTF-8, unless that is over the limit. */
function stringOf(
  format: Format,
  utf8: Uint8Array,
  options?: DecodeOptions,
): string {
  const { name } = format.decoder;
  const bytes = textBytes(utf8, `decode ${name}`);
  if (format.kind === "whole") {
    const maxBytes = maxBytesOf(options, name);
    const mode = modeOf(options, name);
    const most = longestText(format.decoder.perByte, maxBytes, mode);
    if (bytes.length > UTF8_PER_UNIT * most) {
      throw toError(name, textOverLimit(maxBytes));
    }
  }
  return readString(name, utf8Text, bytes);
}

/** Whether `text` is valid for being plain digits, which takes no arithmetic. */
function isFreeNumber(
  { name, freeDigits }: WholeDecoder,
  text: string,
  mode: Mode,
  options?: DecodeOptions,
): boolean {
  if (!freeDigits || text.length > maxBytesOf(options, name)) return false;
  const table = freeDigits(mode);
  for (let i = 0, end = text.length; i < end; i++) {
    const value = lookUp(table, text, i);
    if (value < 0 && value !== SKIP) return false;
  }
  return true;
}

function deriveCodec(format: Format, encode: Codec["encode"]): Codec {
  const decoder: Decoder = format.decoder;
  const { name } = decoder;
  const task = `decode ${name}`;
  const lend = decoder.lend ??
    ((...args: Parameters<Decoder["read"]>) => decoder.read(...args));

  /** Checks the arguments, and gives the mode. */
  const begin = (text: string, options?: DecodeOptions): Mode => {
    checkText(text, name);
    // A bad limit is refused also where none applies.
    if (options) maxBytesOf(options, name);
    return modeOf(options, name);
  };
  const lendOrThrow = (text: string, options?: DecodeOptions): Uint8Array => {
    const result = lend(text, begin(text, options), options, true);
    if (ArrayBuffer.isView(result)) return result;
    throw refusal(decoder, text, result, options);
  };

  const codec: Codec = {
    name,
    encode,
    decode(text, options): Bytes {
      const result = lend(text, begin(text, options), options);
      if (ArrayBuffer.isView(result)) return keep(result);
      throw refusal(decoder, text, result, options);
    },
    tryDecode(text, options): Bytes | undefined {
      const result = lend(text, begin(text, options), options, true);
      return ArrayBuffer.isView(result) ? keep(result) : undefined;
    },
    isValid(text, options): boolean {
      const mode = begin(text, options);
      return format.kind === "whole" &&
          isFreeNumber(format.decoder, text, mode, options) ||
        ArrayBuffer.isView(lend(text, mode, options, true));
    },
    decodeText(text, options): string {
      const read = charsetReader(name, options?.charset);
      const result = readString(name, read, lendOrThrow(text, options));
      if (result !== undefined) return result;
      const charset = options?.charset ?? "utf-8";
      const reason = `the bytes are not ${charset}`;
      throw toError(name, new Fault("text", reason, undefined, "use decode"));
    },
    encodeInto: deriveEncodeInto(format),
    decodeInto(text, target, options): number {
      if (typeof text !== "string") text = stringOf(format, text, options);
      const room = roomIn(target, task);
      return copyInto(lendOrThrow(text, options), target, room, task);
    },
  };
  return Object.assign(codec, { [FORMAT]: format });
}

/** The codec of a format that works from left to right. */
export function linearCodec(encoder: Encoder, decoder: LinearDecoder): Codec {
  const { name } = encoder;
  return deriveCodec(
    { kind: "linear", encoder, decoder },
    (data, options) => encodeWith(encoder, linearInput(name, data, options)),
  );
}

/** The codec of a format that treats its input as one number. */
export function wholeCodec(encoder: Encoder, decoder: WholeDecoder): Codec {
  return deriveCodec(
    { kind: "whole", encoder, decoder },
    (data, options) => encoder.write(wholeInput(encoder.name, data, options)),
  );
}
