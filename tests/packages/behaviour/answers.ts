// Seeded calls whose results, and whose errors to the last word, must be the
// same on every host.

import { namedSubjects, type Subject, subjects } from "../../codecs.ts";
import { mutate, type Random, seeded, someBytes } from "../../random.ts";
import { answerOf } from "./check.ts";
import { SAMPLES } from "./samples.ts";

const TEXTS_A_CODEC = 12;

/** The bytes of a long input. None is a whole count of any format's blocks. */
const LONG = {
  /** More than an engine takes as the arguments of one call. */
  named: 140_003,
  /** Its text may have ten times as many units, which an interpreter feels. */
  custom: 20_003,
  /** For the formats that treat their input as one number. */
  number: 3_001,
};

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
    yield [`decode of text ${i}`, () => codec.decode(text)];
    yield [`decodeText of text ${i}`, () => codec.decodeText(text)];
  }
}

function* longCalls({ label, codec, spec }: Subject, noise: Uint8Array): Calls {
  const oneNumber = ["number", "fixed", "check"].includes(spec.family);
  const kind = label === codec.name ? "named" : "custom";
  const bytes = noise.subarray(0, LONG[oneNumber ? "number" : kind]);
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
  const noise = Uint8Array.from({ length: LONG.named }, () => random(256));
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
