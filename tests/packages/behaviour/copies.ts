// Two copies of the packages in one program: the one that this module imports,
// and another.

import * as radix from "@x/radix";
import { chunkDecoder, chunkEncoder, concat } from "@x/radix/kit";
import { DecodeStream, EncodeStream } from "@x/radix/stream";
import * as rfc4648 from "@x/rfc4648";
import { accelerate } from "@x/simd";
import { namedSubjects, type Subject } from "../../codecs.ts";
import { outcome, same } from "../../laws.ts";
import { mutate, seeded } from "../../random.ts";
import { type Checks, expectAnswer } from "./check.ts";

/** What the other copy exports, all entry points together. */
export type Copy =
  & Pick<typeof radix, "DecodeError">
  & typeof rfc4648
  & { accelerate: typeof accelerate }
  & { DecodeStream: typeof DecodeStream; EncodeStream: typeof EncodeStream };

function thrownBy(work: () => unknown): unknown {
  try {
    work();
  } catch (error) {
    return error;
  }
}

/** A way to use a codec through the functions of some copy. */
type Use = (codec: radix.Codec) => Pick<radix.Codec, "encode" | "decode">;

/** Uses a codec as this copy's streams do. */
const inChunks: Use = (codec) => ({
  encode: (data) => chunkEncoder(codec)(data, true),
  decode: (text, options) => concat(chunkDecoder(codec, options)(text, true)),
});

// Long enough for the kernel.
const LONG = 6000;

/**
 * Throws unless `use` leaves each codec's results and errors as they are. The
 * codec is its own reference, since an old one keeps its old rules.
 */
function tryUse(use: Use, subjects: Subject[], rounds: number): void {
  const random = seeded(6);
  for (const { label, codec, spec } of subjects) {
    const used = use(codec);
    for (let round = 0; round < rounds; round++) {
      const isLong = ["bits", "hex"].includes(spec.family) && round % 4 === 0;
      const length = (isLong ? LONG : 0) + random(40);
      const bytes = Uint8Array.from({ length }, () => random(256));
      const sound = codec.encode(bytes);
      same(`${label} encodes alike`, used.encode(bytes), sound);
      const text = mutate(random, sound, spec.symbols);
      for (const mode of ["strict", "standard", "loose"] as const) {
        same(
          `${label} decodes alike, in mode ${mode}`,
          outcome(() => used.decode(text, { mode })),
          outcome(() => codec.decode(text, { mode })),
        );
      }
    }
  }
}

/** The named codecs that `other` has. */
function subjectsOf(other: Copy): Subject[] {
  return namedSubjects().filter(({ label }) => label in other)
    .map((subject) => ({
      ...subject,
      codec: Reflect.get(other, subject.label),
    }));
}

/** This copy's functions take what `other` makes and throws. */
export function takingFrom(other: Copy): Checks {
  return {
    "there are two copies"(): void {
      expectAnswer(() => other.base32 === rfc4648.base32, "false");
      expectAnswer(() => other.DecodeError === radix.DecodeError, "false");
    },
    "the other's errors are instances of this DecodeError"(): void {
      const error = thrownBy(() => other.deB64("!"));
      expectAnswer(() => error instanceof radix.DecodeError, "true");
      expectAnswer(
        () => new SyntaxError() instanceof radix.DecodeError,
        "false",
      );
    },
    "the other's codecs work in this one's chunks"({ rounds }): void {
      tryUse(inChunks, subjectsOf(other), rounds);
    },
    "the other's codecs work when this one accelerates them"(
      { rounds },
    ): void {
      expectAnswer(() => accelerate(other.base32).isValid("!!!"), "false");
      tryUse(accelerate, subjectsOf(other), rounds);
    },
    async "this one's streams take the other's codecs"(): Promise<void> {
      const bytes = new Blob(["pebbles"]).stream()
        .pipeThrough(new EncodeStream(other.base32))
        .pipeThrough(new DecodeStream(other.base32));
      const text = await new Response(bytes).text();
      expectAnswer(() => text, "pebbles");
    },
  };
}

/** The functions of `other` take what this copy makes and throws. */
export function givingTo(other: Copy): Checks {
  return {
    "this one's errors are instances of the other's DecodeError"(): void {
      const error = thrownBy(() => rfc4648.deB64("!"));
      expectAnswer(() => error instanceof other.DecodeError, "true");
    },
    "this one's codecs work when the other accelerates them"(
      { rounds },
    ): void {
      tryUse(other.accelerate, namedSubjects(), rounds);
    },
  };
}
