// Bundles each import from the built packages for the browser, minified and
// gzipped, and fails if one is over its budget.

import { mkdtempSync, rmSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { gzipSync } from "node:zlib";
import { build, stop } from "esbuild";
import { buildPackages } from "./build_npm.ts";

const BUDGETS: [entry: string, names: string, bytes: number][] = [
  ["rfc4648", "enB16, deB16", 3000],
  ["rfc4648", "enHex, deHex", 3000],
  ["rfc4648", "enB32, deB32", 3000],
  ["rfc4648", "enH32, deH32", 3000],
  ["rfc4648", "enB64, deB64", 3000],
  ["rfc4648", "enU64, deU64", 3000],
  ["crockford", "enC32, deC32", 3000],
  ["crockford", "enC32", 1500],
  ["base58", "enB58, deB58", 3600],
  ["base58/bs58", "default", 3800],
  ["base85", "enZ85, deZ85", 3000],
  ["base85", "enA85, deA85", 3000],
  ["base94max", "enB94, deB94", 3000],
  ["invlex", "encode, decode", 2400],
  ["counter", "inc", 1900],
  ["bisect/keys", "keyBetween", 1800],
  ["varint", "leb128", 1900],
  ["id", "randomId", 800],
];

const folder = mkdtempSync(join(tmpdir(), "xenc-size-"));
try {
  buildPackages(join(folder, "node_modules/@x"));
  for (const [entry, names, budget] of BUDGETS) {
    const contents = `export { ${names} } from "@x/${entry}";`;
    const { outputFiles: [bundle] } = await build({
      stdin: { contents, resolveDir: folder },
      bundle: true,
      minify: true,
      format: "esm",
      platform: "browser",
      write: false,
    });
    const size = gzipSync(bundle.contents, { level: 9 }).length;
    const verdict = size > budget ? "  OVER" : "";
    console.log(
      `${`@x/${entry}: ${names}`.padEnd(32)}${
        `${size}`.padStart(5)
      } of ${budget} B${verdict}`,
    );
    if (Deno.args.includes(names)) console.log(bundle.text);
    if (size > budget) Deno.exitCode = 1;
  }
} finally {
  await stop();
  rmSync(folder, { recursive: true });
}
