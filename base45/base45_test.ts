// @ts-nocheck: tests need no types.
import { base45, deB45, enB45 } from "@x/base45";
import assert from "node:assert/strict";
import { testTwins } from "../tests/faults.ts";

const MODES = ["strict", "standard", "loose"];
const SYMBOLS = [..."0123456789ABCDEFGHIJKLMNOPQRSTUVWXYZ $%*+-./:"];

Deno.test("the examples of RFC 9285", () => {
  for (
    const [plain, text] of [
      ["", ""],
      ["AB", "BB8"],
      ["Hello!!", "%69 VD92EX0"],
      ["base-45", "UJCLQE7W581"],
      ["ietf!", "QED8WEX0"],
    ]
  ) {
    assert.equal(enB45(plain), text);
    assert.equal(base45.decodeText(text, { mode: "strict" }), plain);
  }
});

Deno.test("each value of one or two bytes has one group, and no other is read", () => {
  const pairs = SYMBOLS.flatMap((high) => SYMBOLS.map((low) => low + high));
  const triples = SYMBOLS.flatMap((high) => pairs.map((low) => low + high));
  for (const [groups, size] of [[pairs, 1], [triples, 2]]) {
    groups.forEach((text, value) => {
      if (value >= 256 ** size) return assert.ok(!base45.isValid(text), text);
      const bytes = [value >> 8, value & 255].slice(-size);
      assert.equal(enB45(bytes), text);
      assert.equal(deB45(text).join(), bytes.join());
    });
  }
});

Deno.test("bad text has the same fault in every mode, after any length", () => {
  for (
    const [text, code, index] of [
      ["GGW", "overflow", 0],
      [":::", "overflow", 0],
      ["V5", "overflow", 0],
      ["GGW!", "overflow", 0],
      ["A", "length", 0],
      ["BB8A", "length", 3],
      ["BB8=", "character", 3],
      ["GG_", "character", 2],
      ["B\u017f8", "character", 1], // its upper case is S
      // No group ends in a space, so a stray last one is never read as data.
      ["BB8 ", "length", 3],
      ["BB8  ", "overflow", 3],
      ["X0 ", "overflow", 0],
    ]
  ) {
    for (const mode of MODES) {
      for (const before of ["", "FGW".repeat(20), "FGW".repeat(6000)]) {
        assert.throws(() => deB45(before + text, { mode }), {
          name: "DecodeError",
          code,
          index: before.length + index,
        });
      }
    }
  }
});

Deno.test("a space is a digit in every mode", () => {
  for (const mode of MODES) {
    assert.deepEqual([...deB45("  0 0", { mode })], [6, 120, 36]);
  }
});

Deno.test("lower case needs standard mode, and other white space loose mode", () => {
  for (
    const [text, needed] of [
      ["%69 vd92Ex0", "standard"],
      ["%69 \r\nVD92\tEX0\n", "loose"],
      ["\ufeff%69 V\u00a0D92EX0", "loose"],
    ]
  ) {
    assert.equal(base45.decodeText(text, { mode: needed }), "Hello!!");
    const mode = MODES[MODES.indexOf(needed) - 1];
    assert.throws(() => deB45(text, { mode }), { code: "character" });
  }
});

Deno.test("a fault that white space has caused names the way out", () => {
  for (
    const [text, message] of [
      ["%69 VD92EX0\n", /\(mode "loose" skips it\)$/],
      ["%69\u00a0VD92EX0", /\(if it stands for a space, write one\)$/],
      ["BB8 ", /remove it if the text is whole\)$/],
      ["%69 VD92EX0  \n", /remove it if the text is whole\)$/],
      ["GGW ", /at index 0$/],
      ["BB8=", /at index 3$/],
    ]
  ) assert.throws(() => base45.decode(text), { message });
});

testTwins(base45, enB45, deB45);
