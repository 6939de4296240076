// A whole text at once, for the commands that cannot work piece by piece.

import { Failure } from "../host/failure.ts";
import { excerpter } from "./excerpt.ts";
import { savedText } from "./saved_text.ts";
import type { Source } from "./source.ts";
import { type Stage, TextFault } from "./stage.ts";
import { unwrapper, WRAPPERS } from "./unwrap.ts";
import type { Wrapper } from "./wrappers/wrapper.ts";

const MEBIBYTE = 1 << 20;
const LONGEST_TEXT = 32 * MEBIBYTE;

/**
 * All the text of `source`, whether it was saved as UTF-8 or UTF-16, without
 * its BOM. `task`, such as "detect the format", goes into the message for a
 * text that is too long.
 */
export async function readText(
  { chunks }: Pick<Source, "chunks">,
  task: string,
): Promise<string> {
  const toText = savedText();
  let text = "";
  for await (const chunk of chunks) {
    text += toText(chunk, false);
    if (text.length > LONGEST_TEXT) {
      const limit = `${LONGEST_TEXT / MEBIBYTE} MiB`;
      throw new Failure(
        `Cannot ${task}: the text is over the limit of ${limit} (give a part of it)`,
      );
    }
  }
  return text + toText(new Uint8Array(), true);
}

/** What is left of a text once its wrappers are off. */
export interface Unwrapped {
  /** The text inside, trimmed. It keeps its line feeds. */
  readonly text: string;
  /** What was taken off, the outermost first, such as "quotes" or "armour". */
  readonly wrappers: readonly string[];
  /** The format that a wrapper says the text is in, if one does. */
  readonly format?: "base64" | "hex";
}

/**
 * Takes off the wrappers that can be recognised without knowing the format. A
 * wrapper that is damaged is a `Failure`, whose message starts with `task`.
 *
 * Quotes and `%` are symbols in the formats of 85 symbols and more, and `%` is
 * one in base45. For those, try the text as it was given too, or name the
 * `symbols` that must stay.
 */
export function unwrapText(
  text: string,
  task: string,
  symbols = "",
): Unwrapped {
  const taken = new Set<Wrapper>();
  const values = [""];
  const gather: Stage = {
    write: (piece) => values.push(values.pop() + piece.text),
    end: () => values.push(""),
  };
  const wrappers = WRAPPERS.filter(({ refuses, signs = "" }) =>
    !refuses && ![...signs].some((sign) => symbols.includes(sign))
  );
  const stage = unwrapper(gather, wrappers, {
    traits: { symbols: new Set() },
    onUnwrap: (wrapper) => taken.add(wrapper),
  });
  try {
    stage.write(excerpter()(text));
    stage.end();
  } catch (error) {
    if (!(error instanceof TextFault)) throw error;
    throw new Failure(`Cannot ${task}: ${error.message}`);
  }
  const format = [...taken].findLast(({ holds }) => holds)?.holds;
  return {
    text: values.map((value) => value.trim()).join("\n").replaceAll("\r", "")
      .trim(),
    wrappers: [...taken].map(({ name }) => name),
    ...(format && { format }),
  };
}
