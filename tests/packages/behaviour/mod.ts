// The suite that every host runs on the built packages. It needs only the
// language, so nothing in this folder imports from `node:`.

import { subjects } from "../../codecs.ts";
import { tryLaws } from "../../laws.ts";
import { PAIRS, tryLite } from "../../lite.ts";
import { tryParsers } from "../../parsers.ts";
import { seeded } from "../../random.ts";
import { answers } from "./answers.ts";
import { BYTES } from "./bytes.ts";
import type { Checks, Host } from "./check.ts";
import { DROP_INS } from "./drop_ins.ts";
import { SERVICES } from "./services.ts";
import { LIMITS } from "./limits.ts";
import { TEXT } from "./text.ts";

const LAWS: Checks = {
  "every codec keeps the laws"({ rounds }): void {
    const random = seeded(1);
    for (const subject of subjects()) {
      for (let round = 0; round < rounds; round++) tryLaws(subject, random);
    }
  },
  "every lite pair agrees with the full one"({ rounds }): void {
    const random = seeded(3);
    for (const pair of PAIRS) {
      for (let round = 0; round < rounds; round++) tryLite(pair, random);
    }
  },
  "every parser keeps the laws"({ rounds }): void {
    const random = seeded(2);
    for (let round = 0; round < rounds; round++) tryParsers(random);
  },
};

/** What the suite found on a host. */
export interface Report {
  /** Each check that failed, and why. */
  faults: string[];
  /** What calls gave, to be compared with what the source gives on Deno. */
  answers: Record<string, string>;
}

function describe(error: unknown): string {
  const { cause } = error as Error;
  return cause ? `${error}\nbecause ${describe(cause)}` : `${error}`;
}

/**
 * Runs every check, and gives the report as one word, which no host's log
 * changes.
 */
export async function behave(host: Host, more: Checks = {}): Promise<string> {
  const report: Report = { faults: [], answers: {} };
  const checks: Checks = {
    "the seeded calls can be made"(): void {
      report.answers = answers();
    },
    ...LAWS,
    ...BYTES,
    ...TEXT,
    ...DROP_INS,
    ...LIMITS,
    ...SERVICES,
    ...more,
  };
  for (const [name, check] of Object.entries(checks)) {
    try {
      await check(host);
    } catch (error) {
      report.faults.push(`${name}: ${describe(error)}`);
    }
  }
  // Hermes leaves a lone surrogate in JSON as it is, and a URI cannot hold one.
  const json = JSON.stringify(report).replace(
    /[\ud800-\udfff]/g,
    (unit) => `\\u${unit.charCodeAt(0).toString(16)}`,
  );
  return `report=${encodeURIComponent(json)}`;
}

/** The report in a host's output, if there is one. */
export function reportIn(output: string): Report | undefined {
  const [, word] = /report=([^\s"]+)/.exec(output) ?? [];
  return word ? JSON.parse(decodeURIComponent(word)) : undefined;
}
