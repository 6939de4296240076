import { type Decoder, decodeWith } from "../core/format.ts";
import { Fault, toError } from "../core/errors.ts";
import {
  binaryBytes,
  type Bytes,
  type BytesLike,
  checkTarget,
  checkText,
} from "../core/input.ts";
import {
  type Encoder,
  encodeWith,
  type LinearDecoder,
} from "../linear/decoder.ts";
import {
  type DecodeOptions,
  type EncodeOptions,
  maxBytesOf,
  modeOf,
} from "../core/options.ts";
import {
  encodeWhole,
  longestText,
  textOverLimit,
  type WholeDecoder,
} from "../whole/format.ts";

/** One way to write bytes as text. Its functions work detached. */
export interface Codec {
  /** The format's name, as messages give it. */
  readonly name: string;
  /** Writes `data` as text. */
  encode(data: BytesLike, options?: EncodeOptions): string;
  /** Reads `text`, or throws a `DecodeError`. */
  decode(text: string, options?: DecodeOptions): Bytes;
  /** Reads `text`, or gives `undefined`. No `Error` is built. */
  tryDecode(text: string, options?: DecodeOptions): Bytes | undefined;
  /** Whether `decode` would read `text`. */
  isValid(text: string, options?: DecodeOptions): boolean;
  /**
   * Reads `text`, then its bytes in `charset`, UTF-8 by default. Keeps a BOM.
   */
  decodeText(
    text: string,
    options?: DecodeOptions & { charset?: string },
  ): string;
  /**
   * Writes the text's UTF-8 to `target`, and returns the count of bytes. A
   * target that is too small is a `RangeError`, and is left as it was.
   */
  encodeInto(
    data: BytesLike,
    target: Uint8Array,
    options?: EncodeOptions,
  ): number;
  /**
   * Decodes text, or its UTF-8, into `target`, and returns the count of bytes.
   * The two may overlap. After an error the target is as it was.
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

// A registered symbol, so that an ES module finds the format of a CommonJS
// codec.
const FORMAT: symbol = /* @__PURE__ */ Symbol.for("@x/radix format");

/** The halves of `codec`, for streams and kernels. */
export function formatOf(codec: Codec, task: string): Format {
  const format = (codec as unknown as Record<symbol, Format>)?.[FORMAT];
  if (!format) throw new TypeError(`Cannot ${task}: expected a codec`);
  return format;
}

/** The bytes of `data` in a form that every engine's `TextDecoder` takes. */
export function textBytes(data: ArrayBufferView, task: string): Uint8Array {
  if (!ArrayBuffer.isView(data)) {
    throw new TypeError(`Cannot ${task}: expected a string or its UTF-8`);
  }
  const bytes = binaryBytes(data, task);
  const { buffer } = bytes;
  const plain = buffer instanceof ArrayBuffer && !buffer.resizable;
  return plain ? bytes : bytes.slice();
}

function textDecoder(name: string, charset: string): TextDecoder {
  try {
    return new TextDecoder(charset, { fatal: true, ignoreBOM: true });
  } catch {
    throw new RangeError(`Cannot decode ${name}: the charset is unknown`);
  }
}

/** `bytes` as `decoder` reads them. It throws if no string is that long. */
function decodeString(decoder: TextDecoder, bytes: Uint8Array): string {
  const text = decoder.decode(bytes);
  // Chromium gives the empty string in place of an error.
  if (!text && bytes.length > 1e8) throw new RangeError();
  return text;
}

/** `bytes` as a string, in a `charset` that refuses nothing but a size. */
function toText(name: string, bytes: Uint8Array, charset = "utf-8"): string {
  try {
    return decodeString(new TextDecoder(charset, { ignoreBOM: true }), bytes);
  } catch {
    throw new RangeError(
      `Cannot decode ${name}: the string is too long (use DecodeStream)`,
    );
  }
}

function copyInto(bytes: Uint8Array, target: Uint8Array, task: string): number {
  checkTarget(target, bytes.length, task);
  target.set(bytes);
  return bytes.length;
}

function deriveCodec(format: Format, encode: Codec["encode"]): Codec {
  const decoder: Decoder = format.decoder;
  const { name } = decoder;
  const decode: Codec["decode"] = (text, options) => {
    maxBytesOf(options, name); // a bad limit is refused also where none applies
    return decodeWith(decoder, text, options);
  };
  const tryDecode: Codec["tryDecode"] = (text, options) => {
    checkText(text, name);
    maxBytesOf(options, name);
    const result = decoder.read(text, modeOf(options, name), options, true);
    return result instanceof Fault ? undefined : result;
  };
  const codec: Codec = {
    name,
    encode,
    decode,
    tryDecode,
    isValid: (text, options) => tryDecode(text, options) !== undefined,
    decodeText(text, options): string {
      const charset = textDecoder(name, options?.charset ?? "utf-8");
      const bytes = decode(text, options);
      try {
        return decodeString(charset, bytes);
      } catch {
        toText(name, bytes, charset.encoding); // throws if size was the trouble
        const reason = `the bytes are not ${charset.encoding} (use decode)`;
        throw toError(name, new Fault("text", reason));
      }
    },
    encodeInto(data, target, options): number {
      const bytes = new TextEncoder().encode(encode(data, options));
      return copyInto(bytes, target, `encode ${name}`);
    },
    decodeInto(text, target, options): number {
      const task = `decode ${name}`;
      if (typeof text !== "string") {
        const bytes = textBytes(text, task);
        if (format.kind === "whole") {
          // UTF-8 has at most 3 bytes a unit, so too many need not be read as
          // text.
          const maxBytes = maxBytesOf(options, name);
          const mode = modeOf(options, name);
          const most = longestText(
            format.decoder.perByte,
            maxBytes,
            mode,
          );
          if (bytes.length > 3 * most) {
            throw toError(name, textOverLimit(maxBytes));
          }
        }
        text = toText(name, bytes);
      }
      return copyInto(decode(text, options), target, task);
    },
  };
  return Object.assign(codec, { [FORMAT]: format });
}

/** The codec of a format that works from left to right. */
export function linearCodec(encoder: Encoder, decoder: LinearDecoder): Codec {
  return deriveCodec(
    { kind: "linear", encoder, decoder },
    // A call that leaves out a named parameter takes 3 ns longer, which is a
    // tenth of a short encode.
    (data, ...rest) => {
      if (rest.length) maxBytesOf(rest[0], encoder.name);
      return encodeWith(encoder, data);
    },
  );
}

/** The codec of a format that treats its input as one number. */
export function wholeCodec(encoder: Encoder, decoder: WholeDecoder): Codec {
  return deriveCodec(
    { kind: "whole", encoder, decoder },
    (data, options) => encodeWhole(encoder, data, options),
  );
}
