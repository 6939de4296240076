// What an import adds to a browser's bundle, and the most that it may.

import { gzipSync } from "node:zlib";
import { build } from "esbuild";

/** An import, and its most bytes when minified and gzipped. */
export const BUDGETS: [entry: string, names: string, bytes: number][] = [
  ["rfc4648", "enB16, deB16", 4850],
  ["rfc4648", "enHex, deHex", 4800],
  ["rfc4648", "enB32, deB32", 4150],
  ["rfc4648", "enH32, deH32", 4200],
  ["rfc4648", "enB64, deB64", 5250],
  ["rfc4648", "enU64, deU64", 5250],
  ["crockford", "enC32, deC32", 4100],
  ["crockford", "enC32", 1850],
  ["base45", "enB45, deB45", 3500],
  ["base58", "enB58, deB58", 4650],
  ["base58/bs58", "default", 4350],
  ["base85", "enZ85, deZ85", 3800],
  ["base85", "enA85, deA85", 3850],
  ["base94max", "enB94, deB94", 3800],
  ["rfc4648/lite", "enB16, deB16", 950],
  ["rfc4648/lite", "enHex, deHex", 950],
  ["rfc4648/lite", "enB32, deB32", 950],
  ["rfc4648/lite", "enH32, deH32", 950],
  ["rfc4648/lite", "enB64, deB64", 950],
  ["rfc4648/lite", "enU64, deU64", 950],
  ["crockford/lite", "enC32, deC32", 950],
  ["crockford/lite", "enC32", 400],
  ["base45/lite", "enB45, deB45", 950],
  ["base58/lite", "enB58, deB58", 1100],
  ["base85/lite", "enZ85, deZ85", 950],
  ["base85/lite", "enA85, deA85", 950],
  ["base94max/lite", "enB94, deB94", 950],
  ["invlex", "encode, decode", 2350],
  ["counter", "inc", 1700],
  ["bisect/keys", "keyBetween", 1650],
  ["bisect/fractional", "generateKeyBetween", 2400],
  ["tuple", "tupleKey", 4750],
  ["varint", "leb128", 2350],
  ["id", "randomId", 1100],
];

/** One import, bundled. */
export interface Bundle {
  text: string;
  /** Gzipped. */
  size: number;
  /** The packages whose code is in it, without their scope. */
  packages: string[];
}

/** A module that exports `names` of `entry`. */
export function exporting(names: string, entry: string): string {
  return `export { ${names} } from "${entry}";`;
}

/** Bundles the module `code`, whose imports are installed in `folder`. */
export async function measureBundle(
  code: string,
  folder: string,
): Promise<Bundle> {
  const { outputFiles: [{ text, contents }], metafile } = await build({
    stdin: { contents: code, resolveDir: folder },
    bundle: true,
    minify: true,
    format: "esm",
    platform: "browser",
    write: false,
    metafile: true,
  });
  const [{ inputs }] = Object.values(metafile.outputs);
  const packages = Object.entries(inputs)
    .filter(([, { bytesInOutput }]) => bytesInOutput)
    .flatMap(([path]) =>
      /node_modules\/(?:@[^/]+\/)?([^/]+)/.exec(path)?.[1] ?? []
    );
  const size = gzipSync(contents, { level: 9 }).length;
  return { text, size, packages: [...new Set(packages)] };
}
