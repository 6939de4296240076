// `xenc id`.

import { createIdGenerator, uuidv4 } from "@x/id";
import { generateId, generateSecretKeySeed } from "@x/id/bnid";
import { typeid, ulid, uuidv7 } from "@x/id/time";
import { UsageError } from "../host/failure.ts";
import type { Warn } from "../output/messages.ts";
import { alphabetOf } from "./alphabet.ts";

/** The options of `xenc id`. */
export interface IdOptions {
  count: number;
  type: string;
  bits?: number;
  length?: number;
  alphabet?: string;
  prefix?: string;
}

const SETTINGS = ["bits", "length", "alphabet", "prefix"] as const;

interface IdType {
  /** The settings that apply to it. */
  takes: readonly typeof SETTINGS[number][];
  generator(options: IdOptions, warn: Warn): () => string;
}

const TYPES: Readonly<Record<string, IdType>> = {
  random: {
    takes: ["bits", "length", "alphabet"],
    generator: ({ bits, length, alphabet = "BASE58" }, warn) =>
      createIdGenerator({ bits, length, alphabet: alphabetOf(alphabet, warn) })
        .generate,
  },
  uuid: { takes: [], generator: () => uuidv4 },
  ulid: { takes: [], generator: () => ulid },
  uuidv7: { takes: [], generator: () => uuidv7 },
  typeid: {
    takes: ["prefix"],
    generator: ({ prefix }) => () => typeid(prefix),
  },
  bnid: {
    takes: ["bits"],
    generator: ({ bits }) => () => generateId({ bitLength: bits }),
  },
  seed: {
    takes: ["bits"],
    generator: ({ bits }) => () => generateSecretKeySeed({ bitLength: bits }),
  },
};

/** The IDs that `options` ask for. */
export function* ids(options: IdOptions, warn: Warn): Generator<string> {
  const { takes, generator } = TYPES[options.type];
  const idle = SETTINGS.find((name) =>
    options[name] !== undefined && !takes.includes(name)
  );
  if (idle) {
    throw new UsageError(
      `option '--${idle}' does not apply to --type ${options.type} (leave it out)`,
    );
  }
  const generate = generator(options, warn);
  for (let i = 0; i < options.count; i++) yield generate();
}
