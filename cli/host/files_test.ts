// @ts-nocheck: tests need no types.
import assert from "node:assert/strict";
import { writeFileSync } from "node:fs";
import { join } from "node:path";
import { scratchFolder } from "../../tests/command.ts";
import { denoFiles } from "./deno_files.ts";
import { nodeFiles } from "./node_files.ts";

for (
  const [runtime, { openInput }] of Object.entries({ denoFiles, nodeFiles })
) {
  Deno.test(`${runtime} reads a file, and fails with the system's codes`, async () => {
    using folder = scratchFolder();
    const path = join(folder.path, "a");
    assert.throws(() => openInput(path), { code: "ENOENT" });
    writeFileSync(path, "abc");
    const [file, directory] = [path, folder.path].map(openInput);
    assert.deepEqual([file.size, directory.size], [3, undefined]);
    const buffer = new Uint8Array(2);
    for (const count of [2, 1, 0]) {
      assert.equal(
        await file.read(buffer) ?? 0,
        count,
      );
    }
    assert.deepEqual([...buffer], [99, 98]);
    await assert.rejects(directory.read(buffer), { code: "EISDIR" });
    file.close();
    directory.close();
  });
}
