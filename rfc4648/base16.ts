import {
  BASE16,
  type Bytes,
  type BytesLike,
  type Codec,
  type DecodeOptions,
} from "@x/radix";
import {
  asciiScan,
  asciiTables,
  decodeWith,
  type Encoder,
  encodeWith,
  linearCodec,
  type LinearDecoder,
  linearDecoder,
  type Shortcut,
  STRICT,
  writeBits,
} from "@x/radix/kit";
import { hexReader, PREFIX, SEPARATOR } from "./hex_reader.ts";
import { bufferDecode, bufferEncode } from "./native.ts";

const UPPER = "0123456789ABCDEF";

function encoder(name: string, symbols: string): Encoder {
  const upper = symbols === UPPER;
  const write = (bytes: Uint8Array): string => {
    const text = bytes.toHex?.() ?? bufferEncode(bytes, "hexSlice") ??
      writeBits(bytes, symbols, 4);
    return upper ? text.toUpperCase() : text;
  };
  return { name, symbols, block: 1, write };
}

const shortcut: Shortcut = (text, mode, quiet) => {
  // The engine reads either case, which strict mode does not.
  if (mode === STRICT) return;
  try {
    const bytes = Uint8Array.fromHex
      ? !quiet && Uint8Array.fromHex(text)
      : bufferDecode(text, "hexWrite", text.length / 2);
    if (bytes && bytes.length * 2 === text.length) return bytes;
  } catch { /* The reader finds the fault, or reads past it. */ }
};

function decoder(name: string, symbols: string): LinearDecoder {
  const tables = asciiTables(symbols, true, {}, {}, {
    x: PREFIX,
    ":-": SEPARATOR,
  });
  return linearDecoder(name, asciiScan(tables), hexReader, shortcut);
}

const B16_ENCODER = /* @__PURE__ */ encoder("base16", UPPER);
const B16_DECODER = /* @__PURE__ */ decoder("base16", UPPER);
const HEX_ENCODER = /* @__PURE__ */ encoder("hex", BASE16);
const HEX_DECODER = /* @__PURE__ */ decoder("hex", BASE16);

/** Base16: hex in upper case. */
export const base16: Codec = /* @__PURE__ */ linearCodec(
  B16_ENCODER,
  B16_DECODER,
);

// The engine takes 26 ns for 32 bytes, and an `encode` that all codecs share
// adds 5. So calls with no options go straight to `enHex`.
function withOwnEncode(codec: Codec): Codec {
  const { encode } = codec;
  codec.encode = (data, ...rest) =>
    rest.length ? encode(data, rest[0]) : enHex(data);
  return codec;
}

/** Hex in lower case. */
export const hex: Codec = /* @__PURE__ */ withOwnEncode(
  /* @__PURE__ */ linearCodec(HEX_ENCODER, HEX_DECODER),
);

/**
 * Encodes bytes in base16: hex in upper case.
 *
 * @example
 * ```ts
 * import { enB16 } from "@x/rfc4648";
 * import assert from "node:assert/strict";
 *
 * assert.equal(enB16("ok"), "6F6B");
 * ```
 */
export function enB16(data: BytesLike): string {
  return encodeWith(B16_ENCODER, data);
}

/**
 * Decodes base16.
 *
 * @example
 * ```ts
 * import { deB16 } from "@x/rfc4648";
 * import assert from "node:assert/strict";
 *
 * assert.deepEqual(deB16("6F6B"), Uint8Array.of(111, 107));
 * ```
 */
export function deB16(text: string, options?: DecodeOptions): Bytes {
  return decodeWith(B16_DECODER, text, options);
}

/**
 * Encodes bytes in hex, in lower case.
 *
 * @example
 * ```ts
 * import { enHex } from "@x/rfc4648";
 * import assert from "node:assert/strict";
 *
 * assert.equal(enHex("ok"), "6f6b");
 * ```
 */
export function enHex(data: BytesLike): string {
  return encodeWith(HEX_ENCODER, data);
}

/**
 * Decodes hex. Loose mode also reads `0x6f 0x6b` and `6f:6b`.
 *
 * @example
 * ```ts
 * import { deHex } from "@x/rfc4648";
 * import assert from "node:assert/strict";
 *
 * assert.deepEqual(deHex("6f6b"), Uint8Array.of(111, 107));
 * ```
 */
export function deHex(text: string, options?: DecodeOptions): Bytes {
  return decodeWith(HEX_DECODER, text, options);
}
