import { BASE58_FLICKR, BASE58_XRP } from "@x/base58";
import { CROCKFORD } from "@x/crockford";
import {
  type Alphabet,
  BASE16,
  BASE36,
  BASE58,
  BASE62,
  BASE62_LOWER_FIRST,
  BASE64_SORTED,
  BASE64_URL,
  BASE66,
  BASE71,
  BASE94,
} from "@x/radix";
import { BASE32, BASE32_HEX, BASE64 } from "@x/rfc4648";
import { UsageError } from "../host/failure.ts";

const NAMED: Readonly<Record<string, Alphabet>> = {
  BASE16,
  BASE32,
  BASE32_HEX,
  BASE36,
  BASE58,
  BASE58_FLICKR,
  BASE58_XRP,
  BASE62,
  BASE62_LOWER_FIRST,
  BASE64,
  BASE64_SORTED,
  BASE64_URL,
  BASE66,
  BASE71,
  BASE94,
  CROCKFORD,
  HEX: 16,
};

function bare(name: string): string {
  return name.replace(/[-_]/g, "").toUpperCase();
}

/** The alphabet that `text` gives as a number, by name, or spelled out. */
export function alphabetOf(text: string): Alphabet {
  // With a zero in front, as in "01", digits are the symbols themselves.
  if (/^([1-9]\d{0,5}|0|-\d+|\d+\.\d+)$/.test(text)) return Number(text);
  const name = Object.keys(NAMED).find((name) => bare(name) === bare(text));
  if (name) return NAMED[name];
  if (!/^base\d/i.test(text)) return text;
  throw new UsageError(
    `unknown alphabet '${text}' (give a number, or one of ${
      Object.keys(NAMED).join(", ")
    })`,
  );
}
