// Two copies of the packages in one program: the one that this module imports,
// and another.

import * as radix from "@x/radix";
import { DecodeStream, EncodeStream } from "@x/radix/stream";
import * as rfc4648 from "@x/rfc4648";
import { accelerate } from "@x/simd";
import { namedSubjects, type Subject } from "../../codecs.ts";
import { tryLaws } from "../../laws.ts";
import { seeded } from "../../random.ts";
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

function tryAll(subjects: Subject[], rounds: number): void {
  const random = seeded(6);
  for (const subject of subjects) {
    for (let round = 0; round < rounds; round++) tryLaws(subject, random);
  }
}

/** Each subject, with its codec as `speedUp` makes it. */
function accelerated(all: Subject[], speedUp: typeof accelerate): Subject[] {
  return all.map(({ label, codec, spec }) => ({
    label: `accelerated ${label}`,
    codec: speedUp(codec),
    spec,
  }));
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
    "the other's codecs keep the laws in this one's chunks"({ rounds }): void {
      tryAll(subjectsOf(other), rounds);
    },
    "the other's codecs keep them when this one accelerates them"(
      { rounds },
    ): void {
      expectAnswer(() => accelerate(other.base32).isValid("!!!"), "false");
      tryAll(accelerated(subjectsOf(other), accelerate), rounds);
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
    "this one's codecs keep the laws when the other accelerates them"(
      { rounds },
    ): void {
      tryAll(accelerated(namedSubjects(), other.accelerate), rounds);
    },
  };
}
