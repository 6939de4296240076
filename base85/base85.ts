import type { Bytes, BytesLike, Codec, DecodeOptions } from "@x/radix";
import {
  asciiScan,
  asciiTables,
  blockWriter,
  decodeWith,
  type Encoder,
  encodeWith,
  linearCodec,
  type LinearDecoder,
  linearDecoder,
  SKIP,
  type Writer,
} from "@x/radix/kit";
import { frameReader, TILDE } from "./frame.ts";
import { groupEncoder, groupReader, ZEROS } from "./groups.ts";

const ASCII85 =
  "!\"#$%&'()*+,-./0123456789:;<=>?@ABCDEFGHIJKLMNOPQRSTUVWXYZ[\\]^_`abcdefghijklmnopqrstu";
const Z85 =
  "0123456789abcdefghijklmnopqrstuvwxyzABCDEFGHIJKLMNOPQRSTUVWXYZ.-:+=^!/*?&<>()[]{}@%$#";
const RFC1924 =
  "0123456789ABCDEFGHIJKLMNOPQRSTUVWXYZabcdefghijklmnopqrstuvwxyz!#$%&()*+-;<=>?@^_`{|}~";

// What PDF counts as white space.
const SPACES = { "\0\t\n\f\r ": SKIP };

function plainDecoder(name: string, symbols: string): LinearDecoder {
  const scan = asciiScan(asciiTables(symbols));
  return linearDecoder(name, scan, groupReader(false));
}

function ascii85Decoder(): LinearDecoder {
  const scan = asciiScan(asciiTables(ASCII85, false, { z: ZEROS }, SPACES));
  return linearDecoder("ascii85", scan, groupReader(true));
}

function adobeCodec(): Codec {
  const name = "adobe85";
  const { write } = groupEncoder(name, ASCII85, true);
  const open = (): Writer => {
    const blocks = blockWriter(write, 4);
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

  const scan = asciiScan(
    asciiTables(ASCII85, false, { z: ZEROS, "~": TILDE }, SPACES),
  );
  return linearCodec(
    encoder,
    linearDecoder(name, scan, frameReader),
  );
}

const Z85_ENCODER = /* @__PURE__ */ groupEncoder("z85", Z85, false);
const Z85_DECODER = /* @__PURE__ */ plainDecoder("z85", Z85);
const A85_ENCODER = /* @__PURE__ */ groupEncoder("ascii85", ASCII85, true);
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
  /* @__PURE__ */ groupEncoder("base85", RFC1924, false),
  /* @__PURE__ */ plainDecoder("base85", RFC1924),
);

/**
 * Encodes any count of bytes in Z85.
 *
 * @example
 * ```ts
 * import { enZ85 } from "@x/base85";
 * import assert from "node:assert/strict";
 *
 * assert.equal(enZ85("Hello"), "nm=QNzV");
 * ```
 */
export function enZ85(data: BytesLike): string {
  return encodeWith(Z85_ENCODER, data);
}

/**
 * Decodes Z85.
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
 * @example
 * ```ts
 * import { enA85 } from "@x/base85";
 * import assert from "node:assert/strict";
 *
 * assert.equal(enA85("Man "), "9jqo^");
 * ```
 */
export function enA85(data: BytesLike): string {
  return encodeWith(A85_ENCODER, data);
}

/**
 * Decodes Ascii85 with no frame, passing over white space.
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
