// The codecs of base 85.

import type { Bytes, BytesLike, Codec, DecodeOptions } from "@x/radix";
import {
  asciiDecoder,
  blockWriter,
  decodeWith,
  type Encoder,
  encodeWith,
  linearCodec,
  type LinearDecoder,
  SKIP,
  type Writer,
} from "@x/radix/kit";
import { frameReader, TILDE } from "./frame.ts";
import {
  groupEncoder,
  type GroupFormat,
  groupReader,
  ZEROS,
} from "./groups.ts";

const ASCII85_SYMBOLS =
  "!\"#$%&'()*+,-./0123456789:;<=>?@ABCDEFGHIJKLMNOPQRSTUVWXYZ[\\]^_`abcdefghijklmnopqrstu";

const ASCII85: GroupFormat = {
  name: "ascii85",
  symbols: ASCII85_SYMBOLS,
  shortZeros: true,
};
const Z85: GroupFormat = {
  name: "z85",
  symbols:
    "0123456789abcdefghijklmnopqrstuvwxyzABCDEFGHIJKLMNOPQRSTUVWXYZ.-:+=^!/*?&<>()[]{}@%$#",
};
const RFC1924: GroupFormat = {
  name: "base85",
  symbols:
    "0123456789ABCDEFGHIJKLMNOPQRSTUVWXYZabcdefghijklmnopqrstuvwxyz!#$%&()*+-;<=>?@^_`{|}~",
};

// What PDF counts as white space.
const SPACES = { "\0\t\n\f\r ": SKIP };

function plainDecoder(format: GroupFormat): LinearDecoder {
  return asciiDecoder(format, groupReader(format));
}

function ascii85Decoder(): LinearDecoder {
  const format = { ...ASCII85, strict: { z: ZEROS }, standard: SPACES };
  return asciiDecoder(format, groupReader(format));
}

function adobeCodec(): Codec {
  const name = "adobe85";
  const strict = { z: ZEROS, "~": TILDE };
  const format = { ...ASCII85, name, strict, standard: SPACES };
  const { write, block } = groupEncoder(format);
  const open = (): Writer => {
    const blocks = blockWriter(write, block!);
    let opener = "<~";
    return (bytes: Uint8Array, last: boolean): string => {
      const text = opener + blocks(bytes, last);
      opener = "";
      return last ? text + "~>" : text;
    };
  };
  const encoder: Encoder = {
    name,
    open,
    write: (bytes) => `<~${write(bytes)}~>`,
  };
  const openGroups = groupReader(format);
  return linearCodec(
    encoder,
    asciiDecoder(
      format,
      (out, mode) => frameReader(openGroups(out, mode), mode),
    ),
  );
}

const Z85_ENCODER = /* @__PURE__ */ groupEncoder(Z85);
const Z85_DECODER = /* @__PURE__ */ plainDecoder(Z85);
const A85_ENCODER = /* @__PURE__ */ groupEncoder(ASCII85);
const A85_DECODER = /* @__PURE__ */ ascii85Decoder();

/** ZeroMQ's Z85, at any length: a last group is shortened as in Ascii85. */
export const z85: Codec = /* @__PURE__ */ linearCodec(Z85_ENCODER, Z85_DECODER);

/** Ascii85 with no frame. Four zero bytes are written `z`. */
export const ascii85: Codec = /* @__PURE__ */ linearCodec(
  A85_ENCODER,
  A85_DECODER,
);

/** Ascii85 between `<~` and `~>`. As in PDF, only the `~>` must be there. */
export const adobe85: Codec = /* @__PURE__ */ adobeCodec();

/** RFC 1924's alphabet in groups of 4 bytes, as Git and Python write it. */
export const base85: Codec = /* @__PURE__ */ linearCodec(
  /* @__PURE__ */ groupEncoder(RFC1924),
  /* @__PURE__ */ plainDecoder(RFC1924),
);

/**
 * Encodes any count of bytes in Z85.
 *
 * @throws {RangeError} For an item that is no byte, or a lone surrogate.
 *
 * @example
 * ```ts
 * import { enZ85 } from "@x/base85";
 * import assert from "node:assert/strict";
 *
 * assert.equal(enZ85("Hello"), "nm=QNzV");
 * ```
 */
export function enZ85(data: BytesLike): string;
export function enZ85(data: BytesLike, options?: object): string {
  return encodeWith(Z85_ENCODER, data, options);
}

/**
 * Decodes Z85.
 *
 * @throws {DecodeError} If the text is not in the format.
 *
 * @example
 * ```ts
 * import { deZ85 } from "@x/base85";
 * import assert from "node:assert/strict";
 *
 * assert.deepEqual(deZ85("nm=QNzV"), Uint8Array.of(72, 101, 108, 108, 111));
 * ```
 */
export function deZ85(text: string, options?: DecodeOptions): Bytes {
  return decodeWith(Z85_DECODER, text, options);
}

/**
 * Encodes bytes in Ascii85, with no frame.
 *
 * @throws {RangeError} For an item that is no byte, or a lone surrogate.
 *
 * @example
 * ```ts
 * import { enA85 } from "@x/base85";
 * import assert from "node:assert/strict";
 *
 * assert.equal(enA85("Man "), "9jqo^");
 * ```
 */
export function enA85(data: BytesLike): string;
export function enA85(data: BytesLike, options?: object): string {
  return encodeWith(A85_ENCODER, data, options);
}

/**
 * Decodes Ascii85 with no frame, passing over white space.
 *
 * @throws {DecodeError} If the text is not in the format.
 *
 * @example
 * ```ts
 * import { deA85 } from "@x/base85";
 * import assert from "node:assert/strict";
 *
 * assert.deepEqual(deA85("9jqo^"), Uint8Array.of(77, 97, 110, 32));
 * ```
 */
export function deA85(text: string, options?: DecodeOptions): Bytes {
  return decodeWith(A85_DECODER, text, options);
}
