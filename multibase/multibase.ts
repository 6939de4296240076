// The multibase table: a first character that names the encoding of the rest.

import { base45 } from "@x/base45";
import { base58, base58flickr } from "@x/base58";
import {
  BASE36,
  baseX,
  bitCodec,
  type Bytes,
  type BytesLike,
  type Codec,
  type DecodeOptions,
  type EncodeOptions,
} from "@x/radix";
import {
  caselessNumerals,
  checkText,
  digitTables,
  Fault,
  linearCodec,
  numberCodec,
  PAD,
  quintetDecoder,
  quintetEncoder,
  shifted,
  SPACE,
  toError,
} from "@x/radix/kit";
import {
  base16,
  BASE32,
  BASE32_HEX,
  base64,
  base64nopad,
  base64url,
  base64urlnopad,
  hex,
} from "@x/rfc4648";

/** The name of an encoding, as the multibase specification has it. */
export type MultibaseName =
  | "base2"
  | "base8"
  | "base10"
  | "base16"
  | "base16upper"
  | "base32"
  | "base32upper"
  | "base32pad"
  | "base32padupper"
  | "base32hex"
  | "base32hexupper"
  | "base32hexpad"
  | "base32hexpadupper"
  | "base32z"
  | "base36"
  | "base36upper"
  | "base45"
  | "base58btc"
  | "base58flickr"
  | "base64"
  | "base64pad"
  | "base64url"
  | "base64urlpad";

function base32zCodec(): Codec {
  const symbols = "ybndrfg8ejkmcpqxot1uwisza345h769";
  const format = { name: "base32z", symbols };
  const tables = digitTables(symbols, { foldCase: true });
  return linearCodec(quintetEncoder(format), quintetDecoder(format, tables));
}

/** z-base-32, with no multibase prefix: lower case, never padded. */
export const base32z: Codec = /* @__PURE__ */ base32zCodec();

/** The alphabet in the case that the name asks for. */
function cased(name: string, symbols: string): string {
  return name.endsWith("upper") ? symbols : symbols.toLowerCase();
}

function base32(name: string): Codec {
  const symbols = cased(name, name.includes("hex") ? BASE32_HEX : BASE32);
  const format = { name, symbols, padded: name.includes("pad") };
  const tables = digitTables(symbols, { foldCase: true, strict: { "=": PAD } });
  return linearCodec(quintetEncoder(format), quintetDecoder(format, tables));
}

function base36(name: string): Codec {
  return numberCodec(name, caselessNumerals(cased(name, BASE36)));
}

type Row = readonly [prefix: string, make: (name: string) => Codec];

const ROWS: Readonly<Record<MultibaseName, Row>> = {
  base2: ["0", () => bitCodec(2)],
  base8: ["7", () => bitCodec(8)],
  base10: ["9", () => baseX(10)],
  base16: ["f", () => hex],
  base16upper: ["F", () => base16],
  base32: ["b", base32],
  base32upper: ["B", base32],
  base32pad: ["c", base32],
  base32padupper: ["C", base32],
  base32hex: ["v", base32],
  base32hexupper: ["V", base32],
  base32hexpad: ["t", base32],
  base32hexpadupper: ["T", base32],
  base32z: ["h", () => base32z],
  base36: ["k", base36],
  base36upper: ["K", base36],
  base45: ["R", () => base45],
  base58btc: ["z", () => base58],
  base58flickr: ["Z", () => base58flickr],
  base64: ["m", () => base64nopad],
  base64pad: ["M", () => base64],
  base64url: ["u", () => base64urlnopad],
  base64urlpad: ["U", () => base64url],
};

const codecs: Partial<Record<MultibaseName, Codec>> = {};

let names: Map<string, MultibaseName> | undefined; // by prefix

function codecFor(name: MultibaseName): Codec {
  return codecs[name] ??= ROWS[name][1](name);
}

/**
 * Encodes bytes in the encoding `name`, after its prefix.
 *
 * @throws {RangeError} For an unknown name, or data that the encoding's codec
 * refuses.
 *
 * @example
 * ```ts
 * import { encode } from "@x/multibase";
 * import assert from "node:assert/strict";
 *
 * assert.equal(encode("base32", "oak"), "bn5qww");
 * ```
 */
export function encode(
  name: MultibaseName,
  data: BytesLike,
  options?: EncodeOptions,
): string {
  if (typeof name !== "string") {
    throw new TypeError("Cannot encode multibase: the name must be a string");
  }
  if (!Object.hasOwn(ROWS, name)) {
    throw new RangeError(
      `Cannot encode multibase: the name must be one of ${
        Object.keys(ROWS).join(", ")
      }`,
    );
  }
  return ROWS[name][0] + codecFor(name).encode(data, options);
}

/**
 * Decodes a text in the encoding that its first character names.
 *
 * @throws {DecodeError} `"prefix"` if that character is unknown or reserved, or
 * another code for a fault in the rest.
 *
 * @example
 * ```ts
 * import { decode } from "@x/multibase";
 * import assert from "node:assert/strict";
 *
 * assert.deepEqual(decode("f01"), { name: "base16", bytes: Uint8Array.of(1) });
 * ```
 */
export function decode(
  text: string,
  options?: DecodeOptions,
): { name: MultibaseName; bytes: Bytes } {
  checkText(text, "multibase");
  let start = 0;
  while (options?.mode === "loose" && SPACE.test(text.charAt(start))) start++;
  names ??= new Map(
    Object.entries(ROWS).map((
      [name, [prefix]],
    ) => [prefix, name as MultibaseName]),
  );
  const name = names.get(text[start]);
  if (name) {
    const { decode } = codecFor(name);
    return {
      name,
      bytes: shifted(start + 1, () => decode(text.slice(start + 1), options)),
    };
  }
  const reason = "no known encoding is named";
  throw toError("multibase", new Fault("prefix", reason, start));
}
