// `xenc detect`: the formats that a text is likely to be in, one a line, each
// with its notes indented below it.

import {
  type Answer,
  detect as detectFormats,
  shortlist,
  type ShortlistOptions,
} from "@x/detect";
import { utf8Chunks } from "@x/radix/kit";
import { hex } from "@x/rfc4648";
import { Failure, UNSAFE } from "../host/failure.ts";
import { asUtf8 } from "../input/saved_text.ts";
import type { Source } from "../input/source.ts";

const TASK = "detect the format";
const LONGEST_TEXT = 32 << 20;
const PREVIEW_BYTES = 48;
const PREVIEW_HEX_BYTES = 16;
const LONGEST_EVIDENCE = "canonical".length;

/**
 * The start of `bytes`: as text if all of that is safe to show, or else in hex.
 */
function preview(bytes: Uint8Array): string {
  const head = bytes.subarray(0, PREVIEW_BYTES);
  const more = bytes.length > head.length;
  const text = new TextDecoder("utf-8", { ignoreBOM: true }).decode(head, {
    stream: more,
  });
  const quoted = JSON.stringify(text);
  if (!/\ufffd|\\u/.test(quoted) && quoted.search(UNSAFE) < 0) {
    return quoted + (more ? "..." : "");
  }
  return hex.encode(bytes.subarray(0, PREVIEW_HEX_BYTES)) +
    (bytes.length > PREVIEW_HEX_BYTES ? "..." : "");
}

function linesOf(answer: Answer, nameWidth: number): string[] {
  const { name, evidence, bytes, note, doubtful, also } = answer;
  const size = `${bytes.length} ${bytes.length === 1 ? "byte " : "bytes"}`;
  const row = [
    name.padEnd(nameWidth),
    evidence.padEnd(LONGEST_EVIDENCE),
    size.padStart(10),
    preview(bytes),
  ].join("  ");
  const equals = also.length ? [`  the same in ${also.join(", ")}`] : [];
  // A doubt is the real answer, so it goes first.
  if (doubtful) return [`${note}; otherwise:`, row, ...equals];
  return note ? [row, `  ${note}`, ...equals] : [row, ...equals];
}

/** All the text of `source`, whether it was saved as UTF-8 or UTF-16. */
async function readText({ chunks }: Source): Promise<string> {
  const toText = utf8Chunks();
  let text = "";
  for await (const chunk of asUtf8(chunks, true)) {
    text += toText(chunk, false);
    if (text.length > LONGEST_TEXT) {
      throw new Failure(
        `Cannot ${TASK}: the text is over the limit of 32 MiB (give a part of it)`,
      );
    }
  }
  return text + toText(new Uint8Array(), true);
}

/** The lines that say which formats the text of `source` may be in. */
export async function detect(
  source: Source,
  options: ShortlistOptions = {},
): Promise<string[]> {
  const text = await readText(source);
  if (!text.trim()) throw new Failure(`Cannot ${TASK}: there is no text`);
  const answers = shortlist(detectFormats(text), options);
  if (!answers.length) {
    throw new Failure(
      `Cannot ${TASK}: the text decodes in none (xenc FORMAT -d names the first fault)`,
    );
  }
  const nameWidth = Math.max(...answers.map(({ name }) => name.length));
  return answers.flatMap((answer) => linesOf(answer, nameWidth));
}
