// The ordinary forms in which a codec's text arrives, for the laws and the sweep.

import { type Codec, type DecodeOptions, group } from "@x/radix";

/** A text, and the strictest mode that reads it. */
export interface Spelling {
  name: string;
  text: string;
  options: DecodeOptions | undefined;
}

const OTHER_ALPHABET: Record<string, string> = {
  "+": "-",
  "/": "_",
  "-": "+",
  "_": "/",
};

function rewritings(text: string, block: number): Record<string, string> {
  return {
    "last newline": `${text}\n`,
    "lines of 76": `${group(text, 76)}\n`,
    "lines of 64, CRLF": `${group(text, 64, "\r\n")}\r\n`,
    "lower case": text.toLowerCase(),
    "upper case": text.toUpperCase(),
    "no padding": text.replace(/=+$/, ""),
    "padded": text.padEnd(Math.ceil(text.length / block) * block, "="),
    "other alphabet": text.replace(/[-+/_]/g, (sign) => OTHER_ALPHABET[sign]),
  };
}

/** `text` itself in each mode, and each other form that has the same bytes. */
export function spellingsOf(codec: Codec, text: string): Spelling[] {
  const modes = [undefined, { mode: "loose" }] as const;
  const found: Spelling[] = [
    { name: "clean", text, options: undefined },
    { name: "clean, strict", text, options: { mode: "strict" } },
    { name: "clean, loose", text, options: { mode: "loose" } },
  ];
  const bytes = codec.decode(text);
  const block = codec.name.includes("32") ? 8 : 4;
  for (const [name, other] of Object.entries(rewritings(text, block))) {
    const at = modes.findIndex((options) => {
      const got = other !== text && codec.tryDecode(other, options);
      return got && got.length === bytes.length &&
        got.every((byte, i) => byte === bytes[i]);
    });
    if (at >= 0) found.push({ name, text: other, options: modes[at] });
  }
  return found;
}

/** Every rewriting of `text`, whether or not a mode reads it. */
export function allRewritings(text: string): string[] {
  return [
    ...new Set(
      [4, 8].flatMap((block) => Object.values(rewritings(text, block))),
    ),
  ];
}
