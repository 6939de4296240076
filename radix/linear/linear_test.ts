// @ts-nocheck: tests need no types.
import { BASE58 } from "@x/radix";
import * as kit from "@x/radix/kit";
import { BASE32, base32, base64 } from "@x/rfc4648";
import assert from "node:assert/strict";

Deno.test("a format that is built from the kit's older forms works", () => {
  const tables = kit.asciiTables(BASE32, true, { "=": kit.PAD }, {}, {
    "-": kit.SKIP,
  });
  const { encode, decodeText, isValid } = kit.linearCodec(
    kit.fiveBitEncoder("own", BASE32, true),
    kit.fiveBitDecoder("own", tables, true, true),
  );
  assert.equal(encode("oak"), "N5QWW===");
  assert.equal(decodeText("mz-x", { mode: "loose" }), "f");
  assert.equal(isValid("mz-xq"), false);
  assert.equal(kit.writeBits(Uint8Array.of(0x1b), "ACGT", 2), "ACGT");

  const read = kit.quadReader(58, kit.exactTables(BASE58));
  const [first, second] = [read("114 CW", kit.LOOSE), read("2g", kit.STRICT)];
  assert.deepEqual([first.toHex(), second.toHex()], ["00002a07", "61"]);
  assert.equal(kit.quadWriter(BASE58)(Uint8Array.of(0x61), 4), "112g");
});

Deno.test("a reader gets room that is filled with zeros", () => {
  const open = (out) => ({
    room: (text) => text.length,
    take: (digit) => void (out.bytes[out.length++] |= digit),
    end() {},
  });
  const decoder = kit.asciiDecoder({ name: "own", symbols: "0123" }, open);
  kit.decodeWith(decoder, "33");
  assert.equal(kit.decodeWith(decoder, "12").toHex(), "0102");
});

Deno.test("an encoder that calls xenc keeps its own input", () => {
  const write = (bytes) => base32.encode("head") + base32.encode(bytes);
  assert.equal(
    kit.encodeWith({ name: "own", write }, "oak"),
    "NBSWCZA=N5QWW===",
  );
});

Deno.test("a decoder's shortcut gives bytes to keep", () => {
  const { shortcut } = kit.formatOf(base32, "test").decoder;
  const first = shortcut("N5QWW", kit.STANDARD);
  shortcut("MZXW6", kit.STANDARD);
  assert.equal(first.toHex(), "6f616b");
});

Deno.test("a fault just after a line end keeps its place", () => {
  const lines = "AAAAAA\r\n".repeat(40);
  for (let column = 0; column < 6; column++) {
    assert.throws(
      () =>
        base64.decode(`${lines}${"A".repeat(column)}*AAAAAAA`, {
          mode: "loose",
        }),
      { code: "character", index: lines.length + column },
    );
  }
});
