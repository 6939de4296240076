// `xenc id`.

import { createIdGenerator } from "@x/id";
import { generateId, generateSecretKeySeed } from "@x/id/bnid";
import { typeid, ulid, uuidv7 } from "@x/id/time";
import { alphabetOf } from "./alphabet.ts";
import { UsageError } from "../host/failure.ts";

export interface IdOptions {
  count: number;
  type: string;
  bits?: number;
  length?: number;
  alphabet?: string;
  prefix?: string;
}

const SETTINGS = ["bits", "length", "alphabet", "prefix"] as const;

/** For each type: the settings that it takes, and what makes its IDs. */
const TYPES: Readonly<
  Record<string, [takes: string[], open: (options: IdOptions) => () => string]>
> = {
  random: [
    ["bits", "length", "alphabet"],
    ({ bits, length, alphabet = "BASE58" }) =>
      createIdGenerator({ bits, length, alphabet: alphabetOf(alphabet) })
        .generate,
  ],
  ulid: [[], () => ulid],
  uuidv7: [[], () => uuidv7],
  typeid: [["prefix"], ({ prefix }) => () => typeid(prefix)],
  bnid: [["bits"], ({ bits }) => () => generateId({ bitLength: bits })],
  seed: [
    ["bits"],
    ({ bits }) => () => generateSecretKeySeed({ bitLength: bits }),
  ],
};

/** The IDs that `options` ask for. */
export function* ids(options: IdOptions): Generator<string> {
  const [takes, open] = TYPES[options.type];
  const idle = SETTINGS.find((name) =>
    options[name] !== undefined && !takes.includes(name)
  );
  if (idle) {
    throw new UsageError(
      `option '--${idle}' does not apply to --type ${options.type}`,
    );
  }
  const generate = open(options);
  for (let i = 0; i < options.count; i++) yield generate();
}
