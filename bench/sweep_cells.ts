// Times every function of every codec on every ordinary spelling, beside the
// same codec's plain call. It runs on Deno and on Node, all in one process.

import type { Codec } from "@x/radix";
import { formatOf } from "@x/radix/kit";
import { accelerate } from "@x/simd";
import { namedSubjects } from "../tests/codecs.ts";
import { spellingsOf } from "../tests/spellings.ts";
import { amountOf, repeater } from "./contest.ts";
import { type Pace, race } from "./measure.ts";

/** One function on one input: its speed over that of the plain call. */
export interface Cell {
  name: string;
  ratio: number;
}

type Work = () => unknown;

const SHORT = 32;
const LONG = 1 << 20;

/** The limit of the formats that treat their input as one number is 64 KiB. */
const LONG_NUMBER = 4096;

// Every cell is timed briefly, and one that looks slow is timed again.
const BRIEF: Pace = { rounds: 3, roundMs: 1 };
const CAREFUL: Pace = { rounds: 15, roundMs: 5 };
const LOOKS_SLOW = 0.5;

function timeCell(name: string, work: Work, plain: Work): Cell {
  const ratioAt = (pace: Pace): number => {
    const times = race(
      new Map([["work", repeater(work, [0])], ["plain", repeater(plain, [0])]]),
      pace,
    );
    return times.plain / times.work;
  };
  const brief = ratioAt(BRIEF);
  return { name, ratio: brief < LOOKS_SLOW ? ratioAt(CAREFUL) : brief };
}

function* cellsOf(label: string, codec: Codec, size: number): Generator<Cell> {
  const { encode, encodeInto, decode, decodeInto, decodeText } = codec;
  const start = `${label}, ${amountOf(size)}`;
  // ASCII, so that `decodeText` reads it.
  const bytes = Uint8Array.from({ length: size }, () => Math.random() * 128);
  const clean = encode(bytes);
  const target = new Uint8Array(clean.length);
  const utf8 = new TextDecoder();
  const string = utf8.decode(bytes);

  const plainEncode = (): string => encode(bytes);
  yield timeCell(
    `${start}, encodeInto`,
    () => encodeInto(bytes, target),
    plainEncode,
  );
  // The work on a string includes its UTF-8, so the plain call's does too.
  yield timeCell(
    `${start}, encode a string`,
    () => encode(string),
    () => encode(new TextEncoder().encode(string)),
  );
  for (const spelling of spellingsOf(codec, clean)) {
    const { name, options } = spelling;
    // Text as it comes from a file: in one piece.
    const text = utf8.decode(new TextEncoder().encode(spelling.text));
    const works: Record<string, Work> = {
      decode: () => decode(text, options),
      tryDecode: () => codec.tryDecode(text, options),
      isValid: () => codec.isValid(text, options),
      decodeInto: () => decodeInto(text, target, options),
    };
    for (const [verb, work] of Object.entries(works)) {
      yield timeCell(`${start}, ${verb}, ${name}`, work, () => decode(clean));
    }
    yield timeCell(
      `${start}, decodeText, ${name}`,
      () => decodeText(text, options),
      () => utf8.decode(decode(clean)),
    );
  }
}

/** The cells of each codec whose name matches `pattern`. */
export function sweep(pattern: RegExp): Cell[] {
  const codecs = new Map(
    namedSubjects().map(({ label, codec }) => [label, codec]),
  );
  codecs.set("base32 with SIMD", accelerate(codecs.get("base32")!));
  return [...codecs].filter(([label]) => pattern.test(label))
    .flatMap(([label, codec]) => {
      const isNumber = formatOf(codec, "sweep").kind === "whole";
      return [SHORT, isNumber ? LONG_NUMBER : LONG]
        .flatMap((size) => [...cellsOf(label, codec, size)]);
    });
}
