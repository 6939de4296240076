// Seeded calls whose results, and whose errors to the last word, must be the
// same on every host.

import { namedSubjects, type Subject, subjects } from "../../codecs.ts";
import { mutate, type Random, seeded, someBytes } from "../../random.ts";
import { answerOf } from "./check.ts";
import { SAMPLES } from "./samples.ts";

const TEXTS_A_CODEC = 12;

// More than any engine takes as the arguments of one call, and no whole count
// of any format's blocks.
const LONG = 200_003;
// For the formats that treat their input as one number.
const LONG_NUMBER = 3_001;

/** The length of a long text or array, and its 32-bit FNV-1a hash. */
function digest(long: string | Uint8Array): string {
  const [OFFSET_BASIS, PRIME] = [0x811c9dc5, 0x01000193];
  let hash = OFFSET_BASIS;
  for (let i = 0; i < long.length; i++) {
    const unit = typeof long === "string" ? long.charCodeAt(i) : long[i];
    hash = Math.imul(hash ^ unit, PRIME);
  }
  return `${long.length} units, hash ${hash}`;
}

type Calls = Iterable<[name: string, work: () => unknown]>;

function* shortCalls({ codec, spec }: Subject, random: Random): Calls {
  for (let i = 0; i < TEXTS_A_CODEC; i++) {
    const sound = codec.encode(someBytes(random, 60));
    const text = mutate(random, sound, spec.symbols);
    yield [`decode ${JSON.stringify(text)}`, () => codec.decode(text)];
    yield [`decodeText ${JSON.stringify(text)}`, () => codec.decodeText(text)];
  }
}

function* longCalls({ codec, spec }: Subject, noise: Uint8Array): Calls {
  const oneNumber = ["number", "fixed", "check"].includes(spec.family);
  const bytes = noise.subarray(0, oneNumber ? LONG_NUMBER : LONG);
  let text = "";
  yield ["long encode", () => {
    text = codec.encode(bytes);
    return digest(text);
  }];
  yield ["long decode", () => digest(codec.decode(text))];
  // The low byte of this character is "A", which most alphabets have.
  const spoilt = (): string => `${text.slice(0, -40)}\u2141${text.slice(-39)}`;
  yield ["long fault", () => digest(codec.decode(spoilt()))];
}

/** What each call gives or throws, by its name. */
export function answers(): Record<string, string> {
  const random = seeded(3);
  const noise = Uint8Array.from({ length: LONG }, () => random(256));
  const all: Record<string, string> = {};
  const record = (label: string, calls: Calls): void => {
    for (const [name, work] of calls) all[`${label}: ${name}`] = answerOf(work);
  };
  record("sample", Object.entries(SAMPLES));
  for (const subject of namedSubjects()) {
    record(subject.label, shortCalls(subject, random));
  }
  // Which codecs are accelerated is up to the host; the laws cover those.
  for (const subject of subjects()) {
    if (subject.label.startsWith("accelerated")) continue;
    record(subject.label, longCalls(subject, noise));
  }
  return all;
}
