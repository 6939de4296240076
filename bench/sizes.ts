// The size of each import beside @scure/base's codec for the same format.

import { stop } from "esbuild";
import { BUDGETS, measureBundle } from "../scripts/bundles.ts";
import { STAGE, stage } from "./engines.ts";
import type { Size } from "./results.ts";

const SCURE: Record<string, string> = {
  "enB16, deB16": "base16",
  "enHex, deHex": "hex",
  "enB32, deB32": "base32nopad",
  "enH32, deH32": "base32hexnopad",
  "enB64, deB64": "base64",
  "enU64, deU64": "base64urlnopad",
  "enC32, deC32": "base32crockford",
  "enB58, deB58": "base58",
};

/** Measures every import that has a budget. */
export async function measureSizes(): Promise<Size[]> {
  stage();
  const sizeOf = async (entry: string, names: string): Promise<number> =>
    (await measureBundle(entry, names, STAGE)).size;
  const sizes: Size[] = [];
  for (const [entry, names, budget] of BUDGETS) {
    const ours = await sizeOf(`@x/${entry}`, names);
    const scure = SCURE[names]
      ? await sizeOf("@scure/base", SCURE[names])
      : undefined;
    sizes.push({ entry, names, ours, budget, scure });
  }
  await stop();
  return sizes;
}
