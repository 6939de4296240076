// Bundles each import from the built packages for the browser, minified and
// gzipped, and fails if one is over its budget.

import { mkdtempSync, rmSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { gzipSync } from "node:zlib";
import { build, stop } from "esbuild";
import { buildPackages } from "./build_npm.ts";

const BUDGETS: [entry: string, names: string, bytes: number][] = [
  ["rfc4648", "enB16, deB16", 2500],
  ["rfc4648", "enHex, deHex", 2500],
  ["rfc4648", "enB32, deB32", 2500],
  ["rfc4648", "enH32, deH32", 2500],
  ["rfc4648", "enB64, deB64", 2500],
  ["rfc4648", "enU64, deU64", 2500],
  ["crockford", "enC32, deC32", 2500],
  ["crockford", "enC32", 1300],
  ["base58", "enB58, deB58", 3000],
  ["base85", "enZ85, deZ85", 2500],
  ["base85", "enA85, deA85", 2500],
  ["base94max", "enB94, deB94", 2500],
  ["invlex", "encode, decode", 2000],
  ["counter", "inc", 1500],
  ["bisect/keys", "keyBetween", 1500],
  ["varint", "leb128", 1500],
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
