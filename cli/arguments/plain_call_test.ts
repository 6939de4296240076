// @ts-nocheck: tests need no types.
import assert from "node:assert/strict";
import { dirname, join } from "node:path";
import { read } from "../../scripts/workspace.ts";
import { rounds } from "../../tests/effort.ts";
import { seeded } from "../../tests/random.ts";
import { plainCall } from "./plain_call.ts";
import { makeProgram } from "../program.ts";

const WORDS = [
  ...["-d", "--decode", "-w", "-w5", "-w=5", "-wx", "-dw5", "--wrap", "76"],
  ...["0", "-1", "a", "", "-", "--", "-\n", "-h", "--strict", "help", "hex"],
  ...["-D", "-i", "--ignore-garbage", "-di", "-l", "--lines", "-t", "--to"],
];

Deno.test("a plain call means what it does to commander", () => {
  const random = seeded(1);
  let plain = 0;
  for (let round = 0; round < rounds(3000); round++) {
    const args = Array.from(
      { length: random(5) },
      () => WORDS[random(WORDS.length)],
    );
    const call = plainCall(["hex", ...args]);
    if (!call) continue;
    plain++;
    let parsed;
    const program = makeProgram(() => {}, () => {});
    program.commands.find((command) => command.name() === "hex")
      .action((file, { D: _, ...options }) => parsed = [file, options]);
    program.parse(["hex", ...args], { from: "user" });
    assert.deepEqual(call.slice(1), parsed, args.join(" "));
  }
  assert.ok(plain > rounds(500));
});

Deno.test("only a format makes a plain call", () => {
  assert.equal(plainCall(["base32", "-w", "76", "a"])[0].name, "base32");
  assert.equal(plainCall(["-d", "--base32", "a"])[0].name, "base32");
  for (const args of [[], ["list"], ["-d", "hex"], ["base65"]]) {
    assert.equal(plainCall(args), undefined);
  }
});

Deno.test("a plain call loads neither commander nor a node: module", () => {
  const files = new Set(["cli/main.ts", "cli/commands/decode.ts"]);
  for (const file of files) {
    // Imports of types alone load nothing.
    const imports = /^(?:import|export) (?!type )[^;]*?\bfrom "(.+)";$/gm;
    for (const [, name] of read(file).matchAll(imports)) {
      if (name.startsWith(".")) files.add(join(dirname(file), name));
      else assert.match(name, /^@x\//, file);
    }
  }
  assert.ok(files.has("cli/output/sink.ts"));
});
