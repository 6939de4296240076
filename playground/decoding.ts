// Decodes a text in a chosen format, and words what is wrong for a page.

import {
  type Codec,
  DecodeError,
  decodePasted,
  type FramedFormat,
  type Pasted,
} from "@x/pasted";
import { bech32, bech32m, jwt, multibase } from "@x/pasted/framed";
import type { DecodeOptions } from "@x/radix";
import { FORMATS } from "./formats.ts";

type Decodable = Codec | FramedFormat;

/** What reads each format that can be chosen, by its name. */
export const DECODABLE: Readonly<Record<string, Decodable>> = {
  ...Object.fromEntries(FORMATS.map(({ name, codec }) => [name, codec])),
  bech32,
  bech32m,
  jwt,
  multibase,
} as Record<string, Decodable>;

/** Why a text has no bytes. */
export interface Refusal {
  status: string;
  /** The cause, and what to do about it. The page shows the place by itself. */
  message: string;
  index?: number;
}

/** The bytes of `text` in the format `name`, as the command would give them. */
export function decodeAs(
  name: string,
  text: string,
  mode: DecodeOptions["mode"] = "loose",
): Pasted | Refusal {
  try {
    return decodePasted(DECODABLE[name], text, { mode });
  } catch (error) {
    if (error instanceof RangeError) {
      const message =
        "this page takes up to 64 KiB in a format that makes one number of its bytes";
      return { status: `Too large for ${name}`, message };
    }
    if (!(error instanceof DecodeError)) throw error;
    const { reason, index } = error;
    const loosely = mode === "loose" ? undefined : decodeAs(name, text);
    const helps = loosely && "bytes" in loosely && !loosely.warnings.length;
    const advice = helps ? "loose mode reads it" : error.advice;
    const message = advice ? `${reason} (${advice})` : reason;
    return { status: `Not valid ${name}`, message, index };
  }
}
