// `xenc detect`: the formats that a text is likely to be in, one a line, each
// with its notes indented below it.

import {
  type Answer,
  detect as detectFormats,
  type Detection,
  shortlist,
  type ShortlistOptions,
} from "@x/detect";
import { hex } from "@x/rfc4648";
import { Failure, UNSAFE } from "../host/failure.ts";
import type { Source } from "../input/source.ts";
import { readText, unwrapText } from "../input/whole_text.ts";

const TASK = "detect the format";
const PREVIEW_BYTES = 48;
const PREVIEW_HEX_BYTES = 16;
const LONGEST_EVIDENCE = "canonical".length;

/** The formats in which the characters of a wrapper can be symbols. */
const WRAPPER_IS_DATA = /^(z85|ascii85|adobe85|base(45|85|91|94.*))$/;

/** The detections of what is inside the wrappers of `text`, if it has any. */
function detectInside(text: string): Detection[] | undefined {
  const { text: inside, wrappers, format } = unwrapText(text, TASK);
  if (!wrappers.length) return;
  const [first, ...others] = detectFormats(inside).filter(({ name }) =>
    !format || name === format
  );
  if (!first || WRAPPER_IS_DATA.test(first.name)) return;
  const wrapped = `taken off: ${wrappers.join(", ")}`;
  if (format) {
    const note = first.note && !first.doubtful
      ? `${wrapped}; ${first.note}`
      : wrapped;
    const { name, bytes } = first;
    return [{ name, evidence: "prefix", bytes, likelihood: 1, note }];
  }
  const note = first.note ? `${first.note}; ${wrapped}` : wrapped;
  return [{ ...first, note }, ...others];
}

/** The command knows more wrappers than the package does. */
function detections(text: string): Detection[] {
  const asGiven = detectFormats(text);
  const [first] = asGiven;
  const believed = first !== undefined && !first.doubtful;
  if (believed && ["checksum", "prefix"].includes(first.evidence)) {
    return asGiven;
  }
  // In base45, "%" and two digits are data, unless they are a URL's padding.
  if (believed && first.name === "base45" && !text.includes("%3D")) {
    return asGiven;
  }
  try {
    return detectInside(text) ?? asGiven;
  } catch (error) {
    // What looks like a damaged wrapper may be chance, in a wide alphabet.
    if (error instanceof Failure && believed) return asGiven;
    throw error;
  }
}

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

/** The lines that say which formats the text of `source` may be in. */
export async function detect(
  source: Source,
  options: ShortlistOptions = {},
): Promise<string[]> {
  const text = await readText(source, TASK);
  if (!text.trim()) throw new Failure(`Cannot ${TASK}: there is no text`);
  const answers = shortlist(detections(text), options);
  if (!answers.length) {
    throw new Failure(
      `Cannot ${TASK}: the text decodes in none (xenc FORMAT -d names the first fault)`,
    );
  }
  const nameWidth = Math.max(...answers.map(({ name }) => name.length));
  return answers.flatMap((answer) => linesOf(answer, nameWidth));
}
