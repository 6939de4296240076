// Base45 writes each block of 2 bytes as 3 digits, the lowest digit first, and
// a last lone byte as 2. Digits can hold more than their bytes (45^3 is 91,125),
// so every group is checked.

import type { Bytes, BytesLike, Codec, DecodeOptions } from "@x/radix";
import {
  asciiDecoder,
  blockEncoder,
  cutShort,
  decodeWith,
  type Encoder,
  encodeWith,
  type Fault,
  type Fill,
  groupOverflow,
  linearCodec,
  type Output,
  type Reader,
  type Run,
  SPACE,
} from "@x/radix/kit";

const NAME = "base45";
const SYMBOLS = "0123456789ABCDEFGHIJKLMNOPQRSTUVWXYZ $%*+-./:";
const BASE = 45;
const BLOCK_BYTES = 2;
const BLOCK_DIGITS = 3;
const LARGEST_BLOCK = 0xffff;

/** Up to this many bytes, joining groups costs less than a call to the host. */
const FEW_BYTES = 8;

const fill: Fill = (bytes, from, to, codes) => {
  let at = 0;
  for (; from + BLOCK_BYTES <= to; from += BLOCK_BYTES) {
    const value = bytes[from] << 8 | bytes[from + 1];
    const rest = value / BASE | 0;
    const high = rest / BASE | 0;
    codes[at++] = SYMBOLS.charCodeAt(value - rest * BASE);
    codes[at++] = SYMBOLS.charCodeAt(rest - high * BASE);
    codes[at++] = SYMBOLS.charCodeAt(high);
  }
  if (from < to) {
    codes[at++] = SYMBOLS.charCodeAt(bytes[from] % BASE);
    codes[at++] = SYMBOLS.charCodeAt(bytes[from] / BASE | 0);
  }
  return at;
};

function writeFew(bytes: Uint8Array): string {
  let text = "";
  for (let i = 0; i < bytes.length; i += BLOCK_BYTES) {
    const isLone = i + 1 === bytes.length;
    const value = isLone ? bytes[i] : bytes[i] << 8 | bytes[i + 1];
    const rest = value / BASE | 0;
    const low = SYMBOLS.charCodeAt(value % BASE);
    const middle = SYMBOLS.charCodeAt(rest % BASE);
    text += isLone
      ? String.fromCharCode(low, middle)
      : String.fromCharCode(low, middle, SYMBOLS.charCodeAt(rest / BASE | 0));
  }
  return text;
}

function makeEncoder(): Encoder {
  const blocks = blockEncoder(NAME, BLOCK_BYTES, fill);
  return {
    ...blocks,
    write: (bytes) =>
      bytes.length > FEW_BYTES ? blocks.write(bytes) : writeFew(bytes),
  };
}

const run: Run = (codes, from, to, table, out) => {
  const { bytes } = out;
  let at = out.length;
  for (; from + BLOCK_DIGITS <= to; from += BLOCK_DIGITS) {
    const low = table[codes[from]];
    const middle = table[codes[from + 1]];
    const high = table[codes[from + 2]];
    if ((low | middle | high) < 0) break;
    const value = (high * BASE + middle) * BASE + low;
    if (value > LARGEST_BLOCK) break;
    bytes[at++] = value >> 8;
    bytes[at++] = value;
  }
  out.length = at;
  return from;
};

function groupReader(out: Output): Reader {
  let value = 0;
  let count = 0; // digits in the group so far
  let groupAt = 0;
  const flush = (size: number): Fault | void => {
    if (value >> 8 * size) return groupOverflow(groupAt);
    if (size === BLOCK_BYTES) out.bytes[out.length++] = value >> 8;
    out.bytes[out.length++] = value;
    value = count = 0;
  };
  return {
    run,
    room: (text) => (count + text.length) * BLOCK_BYTES / BLOCK_DIGITS,
    take(digit, index): Fault | void {
      if (!count) groupAt = index;
      value += digit * BASE ** count;
      count++;
      if (count === BLOCK_DIGITS) return flush(BLOCK_BYTES);
    },
    end(): Fault | void {
      if (count === 1) return cutShort(groupAt);
      if (count) return flush(1);
    },
  };
}

/** The way out of a fault that white space has caused. */
function advise(text: string, { code, index }: Fault): string | undefined {
  const rest = text.slice(index);
  if (code === "character") {
    // Loose mode would skip it, and so lose the digit that it stands for.
    if (rest[0] === "\u00a0") return "if it stands for a space, write one";
    if (SPACE.test(rest[0])) return 'mode "loose" skips it';
  } else if (/^\S{0,2} \s*$/.test(rest)) {
    // A group's last digit is at most 32, and a space is 36.
    return "a space is a digit, but never the last: remove it if the text is whole";
  }
}

const ENCODER = /* @__PURE__ */ makeEncoder();
const DECODER = /* @__PURE__ */ asciiDecoder(
  { name: NAME, symbols: SYMBOLS, foldCase: true },
  groupReader,
);

function makeCodec(): Codec {
  return linearCodec(ENCODER, { ...DECODER, advise });
}

/**
 * Base45, as RFC 9285. A space is a digit in every mode, so its text must not
 * be trimmed. Lower case is read too, except in strict mode.
 */
export const base45: Codec = /* @__PURE__ */ makeCodec();

/**
 * Encodes bytes in base45.
 *
 * @throws {RangeError} For an item that is no byte, or a lone surrogate.
 *
 * @example
 * ```ts
 * import { enB45 } from "@x/base45";
 * import assert from "node:assert/strict";
 *
 * assert.equal(enB45("AB"), "BB8");
 * ```
 */
export function enB45(data: BytesLike): string;
export function enB45(data: BytesLike, options?: object): string {
  return encodeWith(ENCODER, data, options);
}

/**
 * Decodes base45. A group that is too large for its bytes is the `DecodeError`
 * `"overflow"`.
 *
 * @throws {DecodeError} If the text is not in the format.
 *
 * @example
 * ```ts
 * import { deB45 } from "@x/base45";
 * import assert from "node:assert/strict";
 *
 * assert.deepEqual(deB45("FGW"), Uint8Array.of(255, 255));
 * assert.throws(() => deB45("GGW"), { code: "overflow", index: 0 });
 * ```
 */
export function deB45(text: string, options?: DecodeOptions): Bytes {
  return decodeWith(DECODER, text, options);
}
