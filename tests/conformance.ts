// Runs public test files from the folder given as the argument. They have their
// own licences, and are not part of the project.

import { base58, base58xmr } from "@x/base58";
import { base58check, decodeChecked, encodeChecked } from "@x/base58/check";
import { bech32, bech32m, decodeSegwit, encodeSegwit } from "@x/bech32";
import { formatTypeid, parseTypeid } from "@x/id/time";
import * as multibase from "@x/multibase";
import { type Codec, DecodeError } from "@x/radix";
import { base64 } from "@x/rfc4648";
import assert from "node:assert/strict";
import { existsSync, readFileSync } from "node:fs";
import { resolve } from "node:path";
import { fromHex, toHex } from "./reference.ts";

const [given] = Deno.args;
if (!given) throw new Error("Usage: deno task conformance DIR");
const folder = resolve(Deno.env.get("INIT_CWD") ?? ".", given);
const ignore = !existsSync(folder);
if (ignore) console.log(`Skipping the public files: ${given} does not exist.`);

function read(file: string): string {
  return readFileSync(resolve(folder, file), "utf8");
}

function each<Row>(
  rows: Row[],
  check: (row: Row, index: number) => void,
): void {
  assert.ok(rows.length > 0);
  rows.forEach(check);
}

function testFile<Content>(
  file: string,
  check: (content: Content) => void,
): void {
  Deno.test(file, { ignore }, () => check(JSON.parse(read(file))));
}

function bothWays(codec: Codec, hex: string, text: string): void {
  assert.equal(codec.encode(fromHex(hex)), text);
  assert.equal(toHex(codec.decode(text)), hex.toLowerCase());
}

type Invalid = { string: string }[];

testFile(
  "bitcoin-base58_encode_decode.json",
  (rows: [string, string][]) =>
    each(rows, ([hex, text]) => bothWays(base58, hex, text)),
);

testFile(
  "bitcoin-key_io_valid-base58.json",
  (rows: [string, string][]) =>
    each(rows, ([text, script]) => {
      const { version, payload } = decodeChecked(text);
      assert.match(
        script,
        new RegExp(`^(76a914${toHex(payload)}88ac|a914${toHex(payload)}87)$`),
      );
      assert.equal(encodeChecked(version, payload), text);
    }),
);

testFile(
  "scure-base58_xmr.json",
  (lists: Record<string, string[]>) =>
    each(
      lists.validAddrs,
      (text, i) => bothWays(base58xmr, lists.decodedAddrs[i], text),
    ),
);

testFile(
  "scure-base58_check.json",
  (lists: { valid: Record<string, string>[]; invalid: Invalid }) => {
    each(
      lists.valid,
      ({ payload, string }) => bothWays(base58check, payload, string),
    );
    each(
      lists.invalid,
      ({ string }) =>
        assert.throws(() => base58check.decode(string), DecodeError),
    );
  },
);

// The web's forgiving base64 lies between two modes: loose mode reads all that
// it does, and standard mode refuses all that it does.
testFile("wpt-base64.json", (rows: [string, number[] | null][]) => {
  // The second start makes the text long enough for the host's routine.
  for (const start of ["", "AAAA".repeat(50)]) {
    const zeros = Array(start.length * 3 / 4).fill(0);
    each(rows, ([text, bytes]) => {
      if (bytes) {
        assert.deepEqual([...base64.decode(start + text, { mode: "loose" })], [
          ...zeros,
          ...bytes,
        ]);
      } else assert.throws(() => base64.decode(start + text), DecodeError);
    });
  }
});

type Bips =
  & Record<"bech32" | "bech32m", { valid: string[]; invalid: Invalid }>
  & {
    segwit: { valid: Record<string, string>[]; invalid: Invalid };
  };

testFile("bip173-bip350-bech32.json", (lists: Bips) => {
  for (
    const [codec, { valid, invalid }] of [[bech32, lists.bech32], [
      bech32m,
      lists.bech32m,
    ]] as const
  ) {
    each(valid, (text) => {
      const { prefix, words } = codec.decodeWords(text);
      assert.equal(codec.encodeWords(prefix, words), text.toLowerCase());
    });
    each(
      invalid,
      ({ string }) =>
        assert.throws(
          () => codec.decodeWords(string),
          string.length > 90 ? RangeError : DecodeError,
        ),
    );
  }
  each(lists.segwit.valid, ({ address, scriptPubKey }) => {
    const { prefix, version, program } = decodeSegwit(address);
    assert.equal(
      toHex([version && 0x50 + version, program.length, ...program]),
      scriptPubKey,
    );
    assert.equal(encodeSegwit(prefix, version, program), address.toLowerCase());
  });
  each(lists.segwit.invalid, ({ string }) => {
    // The network is the caller's to check.
    if (string.startsWith("tc1")) {
      assert.equal(decodeSegwit(string).prefix, "tc");
    } else assert.throws(() => decodeSegwit(string), DecodeError);
  });
});

for (
  const name of [
    "basic",
    "leading_zero",
    "two_leading_zeros",
    "case_insensitivity",
  ]
) {
  Deno.test(`multibase-${name}.csv`, { ignore }, () => {
    const [[, , input], ...rows] = read(`multibase-${name}.csv`).matchAll(
      /^(.*), "(.*)"/gm,
    );
    const bytes = new TextEncoder().encode(input.replaceAll("\\x00", "\0"));
    each(rows, ([, encoding, text]) => {
      if (encoding === "base256emoji") {
        return assert.throws(() => multibase.decode(text), { code: "prefix" });
      }
      assert.deepEqual(multibase.decode(text), { name: encoding, bytes });
      if (name !== "case_insensitivity") {
        assert.equal(
          multibase.encode(encoding as multibase.MultibaseName, bytes),
          text,
        );
      }
    });
  });
}

testFile(
  "typeid-valid.json",
  (rows: Record<string, string>[]) =>
    each(rows, ({ typeid, prefix, uuid }) => {
      assert.deepEqual(parseTypeid(typeid), { prefix, uuid });
      assert.equal(formatTypeid(prefix, uuid), typeid);
    }),
);

testFile(
  "typeid-invalid.json",
  (rows: Record<string, string>[]) =>
    each(
      rows,
      ({ typeid }) => assert.throws(() => parseTypeid(typeid), DecodeError),
    ),
);
