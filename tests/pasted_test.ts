// @ts-nocheck: tests need no types.
// The command, the library and the page give one answer for a pasted text, and
// `detect` puts that answer first or is not sure of another.

import { detect } from "@x/detect";
import { DecodeError, decodePasted } from "@x/pasted";
import { enHex } from "@x/rfc4648";
import assert from "node:assert/strict";
import { Buffer } from "node:buffer";
import { DECODABLE, decodeAs } from "../playground/decoding.ts";
import { read } from "../scripts/workspace.ts";
import { call } from "./command.ts";

const CASES = ["pasted", "labelled"].flatMap((name) =>
  JSON.parse(read(`tests/vectors/${name}-text.json`)).cases
);

/** What the library says, as the command would say it. */
function library(format, text) {
  try {
    const { bytes, warnings } = decodePasted(DECODABLE[format], text);
    const err = warnings.length ? `xenc: warning: ${warnings[0]}\n` : "";
    return { status: 0, hex: enHex(bytes), err, warnings };
  } catch (error) {
    if (!(error instanceof DecodeError)) throw error;
    return { status: 1, err: `xenc: ${error.message}\n`, error };
  }
}

Deno.test("each vector gets its verdict", () => {
  for (const { kind, format, text, hex, verdict } of CASES) {
    const { status, err, ...found } = library(format, text);
    const isRead = !status && !err && found.hex === hex;
    const allowed = {
      "read": isRead,
      "refuse": status === 1,
      "read or refuse": isRead || status === 1,
      "doubt": isRead || err !== "",
    };
    assert.ok(allowed[verdict], `${kind}: ${err} ${found.hex}`);
  }
});

Deno.test("the command, the library and the page give one answer", async () => {
  for (const { kind, format, text } of CASES) {
    // Each text in other formats too, where most are refused.
    for (const name of new Set([format, "base64", "hex", "z85", "multibase"])) {
      const { status, hex, err, warnings, error } = library(name, text);
      const about = `${kind}, as ${name}`;

      const ended = await call([name, "-d"], text, 7);
      assert.equal(ended.status, status, about);
      assert.equal(ended.err, err.replace(DECODABLE[name].name, name), about);
      if (!status) assert.equal(enHex(Buffer.from(ended.out, "latin1")), hex);

      const shown = decodeAs(name, text);
      assert.equal(shown.bytes && enHex(shown.bytes), hex, about);
      assert.deepEqual(shown.warnings, warnings, about);
      assert.equal(shown.index, error?.index, about);
      if (error) assert.ok(shown.message.startsWith(error.reason), about);
      assert.doesNotMatch(shown.message ?? "", /decodePem|xenc|--[a-z]|mode:/);
    }
  }
});

Deno.test("detect puts a vector's bytes first, and names what decodes to them", () => {
  for (const { kind, text, hex, verdict } of CASES) {
    const found = detect(text);
    // Six characters of Ascii85 could be anything.
    if (verdict === "read" && text !== "BOu!rz\n") {
      assert.equal(enHex(found[0].bytes), hex, kind);
    }
    for (const { name, bytes, likelihood } of found) {
      assert.equal(library(name, text).hex, enHex(bytes), `${kind}: ${name}`);
      if (verdict === "doubt" || likelihood <= 0.8) continue;
      assert.equal(enHex(bytes), hex, `${kind}: sure of ${name}`);
    }
  }
});
