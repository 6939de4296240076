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
  proven,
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

/** Text in lines or groups shows it within this many characters. */
const FIRST_LINE = 130;

const upperEncoder = /* @__PURE__ */ proven<Encode>(() => {
  const encode = hexEncoder();
  return !!encode && ((bytes) => encode(bytes).toUpperCase());
});

/** The encoder for `format`. */
export function encoderOf({ name, upperCase }: HexFormat): Encoder {
  const symbols = upperCase ? UPPER : BASE16;
  const fill: Fill = (bytes, from, to, codes) => {
    let at = 0;
    for (let i = from; i < to; i++) {
      codes[at++] = symbols.charCodeAt(bytes[i] >> 4);
      codes[at++] = symbols.charCodeAt(bytes[i] & 0xf);
    }
    return at;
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
  const byHost: Shortcut<Uint8Array> = (text, mode, quiet) => {
    // The host reads either case, and no white space.
    if (mode === STRICT && otherCase.some((letter) => text.includes(letter))) {
      return;
    }
    if (mode === LOOSE) {
      text = text.trim();
      if (/[^\da-f]/i.test(text.slice(0, FIRST_LINE))) return;
    }
    return hexDecoder()?.(text, quiet);
  };
  const shortcut = shortBits(tables, 4, 2, "", byHost);
  return linearDecoder(name, asciiScan(tables), hexReader, shortcut);
}
