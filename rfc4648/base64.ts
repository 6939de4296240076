import {
  BASE64_URL,
  type Bytes,
  type BytesLike,
  type Codec,
  type DecodeOptions,
} from "@x/radix";
import {
  asciiScan,
  asciiTables,
  bitReader,
  decodeWith,
  type Encoder,
  encodeWith,
  linearCodec,
  type LinearDecoder,
  linearDecoder,
  PAD,
  type Run,
  type Shortcut,
  STRICT,
  writeBits,
} from "@x/radix/kit";
import { bufferDecode, bufferEncode } from "./native.ts";

/** The alphabet of base64. */
export const BASE64 =
  "ABCDEFGHIJKLMNOPQRSTUVWXYZabcdefghijklmnopqrstuvwxyz0123456789+/";

const run: Run = (codes, i, to, table, out) => {
  let { bytes, length } = out;
  for (; i + 4 <= to; i += 4) {
    const block = table[codes[i]] << 18 | table[codes[i + 1]] << 12 |
      table[codes[i + 2]] << 6 | table[codes[i + 3]];
    if (block < 0) break;
    bytes[length++] = block >> 16;
    bytes[length++] = block >> 8;
    bytes[length++] = block;
  }
  out.length = length;
  return i;
};

function encoder(name: string, symbols: string, padding: string): Encoder {
  const alphabet = symbols[62] === "-" ? "base64url" : "base64";
  const method = `${alphabet}Slice` as const;
  // The engine is faster with no options to read.
  const options = name === "base64"
    ? undefined
    : { alphabet, omitPadding: !padding } as const;
  const write = (bytes: Uint8Array): string => {
    if (bytes.toBase64) return bytes.toBase64(options);
    const text = bufferEncode(bytes, method) ?? writeBits(bytes, symbols, 6);
    const end = Math.ceil(bytes.length * 4 / 3);
    return padding
      ? text.padEnd(end + (-end & 3), padding)
      : text.slice(0, end);
  };
  return { name, symbols, block: 3, write };
}

function decoder(
  name: string,
  symbols: string,
  padding: string,
): LinearDecoder {
  const alphabet = symbols[62] === "-" ? "base64url" : "base64";
  const method = `${alphabet}Write` as const;
  const others = symbols[62] === "-" ? "+/" : "-_";
  const tables = asciiTables(symbols, false, { "=": PAD }, {}, {
    "+-": 62,
    "/_": 63,
  });

  const shortcut: Shortcut = (text, _mode, quiet) => {
    try {
      // Buffer reads both alphabets.
      const bytes = Uint8Array.fromBase64
        ? !quiet && Uint8Array.fromBase64(text, { alphabet })
        : !text.includes(others[0]) && !text.includes(others[1]) &&
          bufferDecode(text, method, text.length * 3 / 4);
      if (!bytes) return;
      // Had anything been passed over, these symbols could not fill the bytes.
      const end = Math.ceil(bytes.length * 4 / 3);
      const due = -end & 3;
      const spareBits = tables(STRICT)[text.charCodeAt(end - 1)] &
        (1 << 2 * due) - 1;
      if (!spareBits && text.slice(end) === padding.repeat(due)) {
        return bytes;
      }
    } catch { /* The reader finds the fault, or reads past it. */ }
  };
  return linearDecoder(
    name,
    asciiScan(tables),
    bitReader(6, 4, padding, run),
    shortcut,
  );
}

function codec(name: string, symbols: string, padding: string): Codec {
  return linearCodec(
    encoder(name, symbols, padding),
    decoder(name, symbols, padding),
  );
}

const B64_ENCODER = /* @__PURE__ */ encoder("base64", BASE64, "=");
const B64_DECODER = /* @__PURE__ */ decoder("base64", BASE64, "=");
const U64_ENCODER = /* @__PURE__ */ encoder(
  "base64urlnopad",
  BASE64_URL,
  "",
);
const U64_DECODER = /* @__PURE__ */ decoder(
  "base64urlnopad",
  BASE64_URL,
  "",
);

/** Base64, padded. */
export const base64: Codec = /* @__PURE__ */ linearCodec(
  B64_ENCODER,
  B64_DECODER,
);

/** Base64 without padding. */
export const base64nopad: Codec = /* @__PURE__ */ codec(
  "base64nopad",
  BASE64,
  "",
);

/** Base64 for URLs and file names, padded. */
export const base64url: Codec = /* @__PURE__ */ codec(
  "base64url",
  BASE64_URL,
  "=",
);

/** Base64 for URLs and file names without padding, as JWTs are written. */
export const base64urlnopad: Codec = /* @__PURE__ */ linearCodec(
  U64_ENCODER,
  U64_DECODER,
);

/**
 * Encodes bytes in base64, padded.
 *
 * @example
 * ```ts
 * import { enB64 } from "@x/rfc4648";
 * import assert from "node:assert/strict";
 *
 * assert.equal(enB64("hi"), "aGk=");
 * ```
 */
export function enB64(data: BytesLike): string {
  return encodeWith(B64_ENCODER, data);
}

/**
 * Decodes base64, padded or not. Loose mode also reads wrapped lines.
 *
 * @example
 * ```ts
 * import { deB64 } from "@x/rfc4648";
 * import assert from "node:assert/strict";
 *
 * assert.deepEqual(deB64("aGk="), Uint8Array.of(104, 105));
 * ```
 */
export function deB64(text: string, options?: DecodeOptions): Bytes {
  return decodeWith(B64_DECODER, text, options);
}

/**
 * Encodes bytes in base64url, without padding.
 *
 * @example
 * ```ts
 * import { enU64 } from "@x/rfc4648";
 * import assert from "node:assert/strict";
 *
 * assert.equal(enU64("a?>?"), "YT8-Pw");
 * ```
 */
export function enU64(data: BytesLike): string {
  return encodeWith(U64_ENCODER, data);
}

/**
 * Decodes base64url, padded or not.
 *
 * @example
 * ```ts
 * import { deU64 } from "@x/rfc4648";
 * import assert from "node:assert/strict";
 *
 * assert.deepEqual(deU64("YT8-Pw"), Uint8Array.of(97, 63, 62, 63));
 * ```
 */
export function deU64(text: string, options?: DecodeOptions): Bytes {
  return decodeWith(U64_DECODER, text, options);
}
