// @ts-nocheck: tests need no types.
// Runs the README's own recipe on what `git diff --binary` writes.

import assert from "node:assert/strict";
import { inflateSync } from "node:zlib";
import { exec, has, scratchFolder } from "../tests/command.ts";
import { seeded } from "../tests/random.ts";
import { base85 } from "./mod.ts";

async function recipe() {
  const readme = Deno.readTextFileSync(new URL("README.md", import.meta.url));
  const [source] = /^const COUNTS[^]*?^}$/m.exec(readme);
  const module = `export default (base85, inflateSync) => {
    ${source}
    return decodeGitHunk;
  }`;
  const url = `data:application/typescript,${encodeURIComponent(module)}`;
  return (await import(url)).default(base85, inflateSync);
}

Deno.test("the README's recipe reads Git's patches", {
  ignore: !has("git"),
}, async () => {
  const decodeGitHunk = await recipe();
  const random = seeded(1);
  using folder = scratchFolder();
  // These sizes give a last line of every count. The zero marks a file as binary.
  const sizes = [...Array(110).keys(), 100_000].map((size) => size + 1);
  const files = sizes.map((length) =>
    Uint8Array.from({ length }, (_, i) => i && random(256))
  );
  for (const side of ["old", "new"]) Deno.mkdirSync(`${folder.path}/${side}`);
  for (const bytes of files) {
    Deno.writeFileSync(`${folder.path}/new/${bytes.length}`, bytes);
  }
  const diff = ["git", "diff", "--no-index", "--binary", "old", "new"];
  const { out } = exec(diff, "", folder.path);
  const hunks = [...out.matchAll(/binary patch\nliteral \d+\n([^]*?)\n\n/g)]
    .map(([, hunk]) => hunk);

  const counts = new Set(hunks.map((hunk) => hunk.split("\n").at(-1)[0]));
  assert.equal(counts.size, 52);
  assert.deepEqual(
    hunks.map(decodeGitHunk).sort((a, b) => a.length - b.length),
    files,
  );
  assert.throws(() => decodeGitHunk(hunks[0].slice(0, -5)), /not as long/);
});
