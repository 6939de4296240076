// Assertions on a pasted text, which hold however it is cut into chunks.

import {
  type Codec,
  DecodeError,
  decodePasted,
  type FramedFormat,
  PastedDecoder,
  type PastedOptions,
} from "@x/pasted";
import assert from "node:assert/strict";
import { Buffer } from "node:buffer";
import { seeded } from "./random.ts";

type Format = Codec | FramedFormat;

/** The bytes, as Latin-1, and the warnings of a text; or else its error. */
interface Outcome {
  bytes?: string;
  warnings?: string[];
  error?: string;
  index?: number;
}

const random = seeded(3);
export const randomBytes = (length: number): Buffer =>
  Buffer.from(Uint8Array.from({ length }, () => random(256)));

/** The bytes and any warning, or the error, of `text` in chunks of `size`. */
export function decodeOnce(
  codec: Format,
  text: string,
  options: PastedOptions = {},
  size: number = text.length,
): Outcome {
  const decoder = new PastedDecoder(codec, options);
  const parts: Uint8Array[] = [];
  try {
    for (let at = 0; at < text.length; at += size) {
      parts.push(...decoder.write(text.slice(at, at + size)));
    }
    parts.push(...decoder.write("", true));
  } catch (error) {
    if (!(error instanceof DecodeError)) throw error;
    return { error: error.message, index: error.index };
  }
  const { warnings } = decoder;
  return { bytes: Buffer.concat(parts).toString("latin1"), warnings };
}

function decodeAtOnce(
  codec: Format,
  text: string,
  options?: PastedOptions,
): Outcome {
  try {
    const { bytes, warnings } = decodePasted(codec, text, options);
    return { bytes: Buffer.from(bytes).toString("latin1"), warnings };
  } catch (error) {
    if (!(error instanceof DecodeError)) throw error;
    return { error: error.message, index: error.index };
  }
}

/** The same, once it is seen that no cut into chunks changes it. */
export function outcome(
  codec: Format,
  text: string,
  options?: PastedOptions,
): Outcome {
  const whole = decodeOnce(codec, text, options);
  for (const size of text.length < 2000 ? [1, 7] : [997]) {
    const cut = decodeOnce(codec, text, options, size);
    assert.deepEqual(cut, whole, `in chunks of ${size}: ${text.slice(0, 200)}`);
  }
  const atOnce = decodeAtOnce(codec, text, options);
  assert.deepEqual(atOnce, whole, text.slice(0, 200));
  return whole;
}

export function assertReads(
  codec: Format,
  text: string,
  bytes: Buffer | string,
  options?: PastedOptions,
): void {
  assert.deepEqual(
    { text, ...outcome(codec, text, options) },
    { text, bytes: bytes.toString("latin1"), warnings: [] },
  );
}

/** The text without its "^", and the place that this marks. */
function unmarked(marked: string): [text: string, place: RegExp] {
  const lines = marked.slice(0, marked.indexOf("^")).split("\n");
  const place = `line ${lines.length}, column ${lines.at(-1)!.length + 1}`;
  return [marked.replace("^", ""), RegExp(` at ${place}(?: \\(.*\\))?$`)];
}

export function assertRefuses(
  codec: Format,
  marked: string,
  cause: RegExp,
  options?: PastedOptions,
): void {
  const [text, place] = unmarked(marked);
  const { index, error = `read: ${marked}` } = outcome(codec, text, options);
  assert.match(error, cause);
  assert.match(error, place);
  assert.equal(index, marked.indexOf("^"));
}

export function assertWarns(codec: Codec, marked: string, cause: RegExp): void {
  const [text, place] = unmarked(marked);
  const { bytes, warnings = [], error } = outcome(codec, text);
  assert.equal(warnings.length, 1, error ?? marked.slice(0, 200));
  assert.match(warnings[0], cause);
  assert.match(warnings[0], place);
  const loose = codec.decode(text, { mode: "loose" });
  assert.ok(bytes === Buffer.from(loose).toString("latin1"));
}
