// Strings to UTF-8 and back, and other charsets. Stand-ins for `TextEncoder`
// and `TextDecoder` go wrong at these edges.

import { enHex, hex } from "@x/rfc4648";
import { type Checks, expectAnswer } from "./check.ts";

/** The first and last code point of each length of UTF-8, and other edges. */
const SOUND: [text: string, utf8: string][] = [
  ["\0\x7f", "007f"],
  ["\x80\u07ff", "c280dfbf"],
  ["\u0800\ud7ff\ue000\uffff", "e0a080ed9fbfee8080efbfbf"],
  ["\u{10000}\u{10ffff}", "f0908080f48fbfbf"],
  ["\ufeffa", "efbbbf61"], // a byte order mark is kept
  ["\ufffd", "efbfbd"], // and so is a real replacement character
];

const MALFORMED = {
  "a stray continuation": "80",
  "a sequence cut short": "e282",
  "a lead before ASCII": "c341",
  "an overlong form of two bytes": "c080",
  "an overlong form of three": "e09fbf",
  "an overlong form of four": "f08fbfbf",
  "a surrogate": "eda080",
  "a value over U+10FFFF": "f4908080",
  "a byte that starts nothing": "ff",
};

const REPEATS = [1, 40, 70_000];

/** The checks. */
export const TEXT: Checks = {
  "UTF-8 is exact both ways"(): void {
    for (const repeats of REPEATS) {
      for (const pair of SOUND) {
        const [text, utf8] = pair.map((part) => part.repeat(repeats));
        expectAnswer(() => enHex(text) === utf8, "true");
        expectAnswer(() => hex.decodeText(utf8) === text, "true");
      }
    }
  },

  "malformed UTF-8 and lone surrogates are refused"(): void {
    for (const repeats of REPEATS) {
      for (const end of Object.values(MALFORMED)) {
        const text = "61".repeat(repeats) + end;
        expectAnswer(() => hex.decodeText(text), /^DecodeError/);
      }
      for (const end of ["\ud83c", "\udf13", "\ud83ca", "\udf13\ud83c"]) {
        expectAnswer(() => enHex("a".repeat(repeats) + end), /^RangeError/);
      }
    }
  },

  "another charset is read whole, or the error names what is missing"(
    { charsets },
  ): void {
    const CASES = [
      ["latin1", "ff41", "ÿA"],
      ["latin1", "efbbbf41", "ï»¿A"],
      ["windows-1252", "8041", "€A"],
      ["utf-16le", "fffe4100", "\ufeffA"],
    ];
    for (const [charset, bytes, text] of CASES) {
      const wanted = charsets ? text : /Error: .*TextDecoder/;
      expectAnswer(() => hex.decodeText(bytes, { charset }), wanted);
    }
    for (const charset of ["utf-8", "UTF-8", "utf8"]) {
      expectAnswer(() => hex.decodeText("c3a9", { charset }), "é");
    }
  },
};
