// The size of each import beside @scure/base's codec for the same format, and
// what each move from another library does to a bundle. Run by itself, it prints
// both.

import { stop } from "esbuild";
import { BUDGETS, exporting, measureBundle } from "../scripts/bundles.ts";
import { STAGE, stage } from "./engines.ts";
import type { Move, Size } from "./results.ts";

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

const NANOID_RECIPE = `import { createIdGenerator } from "@x/id";
  import { BASE64_URL } from "@x/radix";
  export const { generate } = createIdGenerator({ alphabet: BASE64_URL, length: 21 });`;

/** Each move, as a module that uses the library and one that uses xenc. */
const MOVES: Record<string, [theirs: string, ours: string]> = {
  "bs58 to its drop-in": [
    exporting("default", "bs58"),
    exporting("default", "@x/base58/bs58"),
  ],
  "bs58 to lite": [
    exporting("default", "bs58"),
    exporting("enB58, deB58", "@x/base58/lite"),
  ],
  "base-x to its drop-in": [
    exporting("default", "base-x"),
    exporting("default", "@x/radix/base-x"),
  ],
  "rfc4648's base64 to its drop-in": [
    exporting("base64", "rfc4648"),
    exporting("base64", "@x/rfc4648/compat"),
  ],
  "rfc4648's base64 to lite": [
    exporting("base64", "rfc4648"),
    exporting("enB64, deB64", "@x/rfc4648/lite"),
  ],
  "fractional-indexing to its drop-in": [
    exporting("generateKeyBetween", "fractional-indexing"),
    exporting("generateKeyBetween", "@x/bisect/fractional"),
  ],
  "@scure/base's base64 to the codec": [
    exporting("base64", "@scure/base"),
    exporting("base64", "@x/rfc4648"),
  ],
  "js-base64 to the codec": [
    exporting("Base64", "js-base64"),
    exporting("base64", "@x/rfc4648"),
  ],
  "bech32": [exporting("bech32", "bech32"), exporting("bech32", "@x/bech32")],
  "nanoid to its recipe": [exporting("nanoid", "nanoid"), NANOID_RECIPE],
  "nanoid to randomId": [
    exporting("nanoid", "nanoid"),
    exporting("randomId", "@x/id"),
  ],
  "uuid's v4": [exporting("v4", "uuid"), exporting("uuidv4", "@x/id")],
  "uuid's v7": [exporting("v7", "uuid"), exporting("uuidv7", "@x/id/time")],
  "ulid": [exporting("ulid", "ulid"), exporting("ulid", "@x/id/time")],
};

async function sizeOf(code: string): Promise<number> {
  return (await measureBundle(code, STAGE)).size;
}

/** Measures every import that has a budget. */
export async function measureSizes(): Promise<Size[]> {
  stage();
  const sizes: Size[] = [];
  for (const [entry, names, budget] of BUDGETS) {
    const ours = await sizeOf(exporting(names, `@x/${entry}`));
    const scure = SCURE[names]
      ? await sizeOf(exporting(SCURE[names], "@scure/base"))
      : undefined;
    sizes.push({ entry, names, ours, budget, scure });
  }
  await stop();
  return sizes;
}

/** Measures every move. */
export async function measureMoves(): Promise<Move[]> {
  stage();
  const moves: Move[] = [];
  for (const [name, modules] of Object.entries(MOVES)) {
    const [theirs, ours] = await Promise.all(modules.map(sizeOf));
    moves.push({ name, theirs, ours });
  }
  await stop();
  return moves;
}

if (import.meta.main) {
  console.table(await measureSizes());
  console.table(await measureMoves());
}
