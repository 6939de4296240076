// The encoder and decoder of hex: a byte is two symbols.

import { BASE16 } from "@x/radix";
import {
  asciiScan,
  blockEncoder,
  digitTables,
  type Encoder,
  type Fill,
  type LinearDecoder,
  linearDecoder,
  LOOSE,
  pairCodes,
  proven,
  scratchView,
  shortBits,
  type Shortcut,
  STRICT,
} from "@x/radix/kit";
import { hexReader, PREFIX, SEPARATOR } from "./hex_reader.ts";
import { type Encode, hexDecoder, hexEncoder, nativeFirst } from "./native.ts";

/** Hex in one case. */
export interface HexFormat {
  readonly name: string;
  readonly upperCase?: boolean;
}

const UPPER = "0123456789ABCDEF";

// The signs of loose mode, which the host refuses, show within the first pairs.
const SIGNS = /[x:-]/i;
const FIRST_PAIRS = 10;

const upperEncoder = /* @__PURE__ */ proven<Encode>(() => {
  const encode = hexEncoder();
  return encode && ((bytes) => encode(bytes).toUpperCase());
});

/** The encoder for `format`. */
export function encoderOf({ name, upperCase }: HexFormat): Encoder {
  const symbols = upperCase ? UPPER : BASE16;
  const pairsOf = pairCodes(symbols);
  const fill: Fill = (bytes, from, to) => {
    const codes = scratchView();
    const pairs = pairsOf();
    for (let i = from; i < to; i++) {
      codes.setUint16(2 * (i - from), pairs[bytes[i]]);
    }
    return 2 * (to - from);
  };
  const native = upperCase ? upperEncoder : hexEncoder;
  return nativeFirst(native, blockEncoder(name, 1, fill), symbols);
}

/** The decoder for `format`. */
export function decoderOf({ name, upperCase }: HexFormat): LinearDecoder {
  const tables = digitTables(upperCase ? UPPER : BASE16, {
    foldCase: true,
    loose: { x: PREFIX, ":-": SEPARATOR },
  });
  const otherCase = [...upperCase ? "abcdef" : "ABCDEF"];
  // In long text, six searches are ten times as fast as one pattern.
  const hasOtherCase = (text: string): boolean =>
    otherCase.some((letter) => text.includes(letter));
  const layout = { bits: 4, group: 2, padding: "", tables };
  const shortcut: Shortcut<Uint8Array> = (text, mode, quiet) => {
    if (mode === LOOSE) {
      if (SIGNS.test(text.slice(0, FIRST_PAIRS))) return;
      text = text.trim();
    }
    // The host reads either case.
    if (mode === STRICT && hasOtherCase(text)) return;
    return hexDecoder()?.(text, mode, quiet) ?? shortBits(layout, text, mode);
  };
  return linearDecoder(name, asciiScan(tables), hexReader, shortcut);
}
