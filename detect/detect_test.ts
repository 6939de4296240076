// @ts-nocheck: tests need no types.
import { base58 } from "@x/base58";
import { base58check } from "@x/base58/check";
import { adobe85, z85 } from "@x/base85";
import { bech32, bech32m, encodeSegwit } from "@x/bech32";
import { detect, shortlist } from "@x/detect";
import { decodePasted } from "@x/pasted";
import { group } from "@x/radix";
import { deHex, enB32, enB64, enHex, enU64 } from "@x/rfc4648";
import { encodePem } from "@x/rfc4648/pem";
import assert from "node:assert/strict";
import { rounds } from "../tests/effort.ts";
import { mutate, pick, seeded, someBytes } from "../tests/random.ts";
import { formats } from "./formats.ts";

function token(header, payload, signature = "c2ln") {
  return [enU64(header), enU64(payload), signature].join(".");
}

const JWT = token('{"alg":"HS256"}', '{"exp":1900000000}');
const SEGWIT = "bc1qw508d6qejxtdg4y5r3zarvary0c5xw7kv8f3t4";
const SEGWIT_KEY = "751e76e8199196d454941c45d1b3a323f1433bd6";
const TAPROOT =
  "bc1p0xlxvlhemja6c4dqv22uapctqupfhlxm9h8z3k2e72q4k9hcz7vqzk5jj0";
const TAPROOT_KEY =
  "79be667ef9dcbbac55a06295ce870b07029bfcdb2dce28d959f2815b16f81798";
const ULID = "01ARYZ6S41TSV4RRFFQ69G5FAV";
const TYPEID = "user_01fwhe4ydgfk1shh6w1g60eecf";
const PEM = encodePem("NOTE", "oak");

Deno.test("the first answer has the right format, evidence and bytes", () => {
  for (
    const [text, name, evidence, data] of [
      ["Zm9vYmFy", "base64", "canonical", "foobar"],
      ["aGk=\n", "base64", "canonical", "hi"],
      ['"Pz8/"', "base64", "canonical", "???"],
      ["Pz8_Pw", "base64urlnopad", "canonical", "????"],
      [enB64("Привет, мир"), "base64", "canonical", "Привет, мир"],
      [enB64("你好世界"), "base64", "canonical", "你好世界"],
      ["AAAAAgAAAAEA", "base64", "canonical", [0, 0, 0, 2, 0, 0, 0, 1, 0]],
      ["68656c6c6f", "hex", "canonical", "hello"],
      ["68656C6C6F", "base16", "canonical", "hello"],
      ["0xdeadbeef", "hex", "prefix", [0xde, 0xad, 0xbe, 0xef]],
      ["de:ad:be:ef", "hex", "loose", [0xde, 0xad, 0xbe, 0xef]],
      ["01101000 01101001", "base2msbf", "loose", "hi"],
      ["NRQW24DT", "base32", "canonical", "lamps"],
      ["nrqw24dt", "base32", "accepted", "lamps"],
      ["nrqw 24dt", "base32", "loose", "lamps"],
      ["91JPRV3F40X2J", "crockford", "canonical", "Hello :)"],
      ["%69 VD92EX0", "base45", "canonical", "Hello!!"],
      ["JxF12TrwUP45BMd", "base58", "canonical", "Hello World"],
      ["zJxF12TrwUP45BMd", "multibase", "prefix", "Hello World"],
      ["<~87cURDZ~>", "adobe85", "prefix", "Hello"],
      ['87cURD]i,"Ebo80', "ascii85", "canonical", "Hello World!"],
      [base58check.encode("oak"), "base58check", "checksum", "oak"],
      [bech32.encode("tree", "oak"), "bech32", "checksum", "oak"],
      [bech32m.encode("tree", "oak"), "bech32m", "checksum", "oak"],
      ["BC1SW50QGDZ25J", "bech32m", "checksum", [0x75, 0x1e]],
      [JWT, "jwt", "prefix", '{"exp":1900000000}'],
      [`Bearer ${JWT}\n`, "jwt", "prefix", '{"exp":1900000000}'],
      ["data:text/plain;base64,aGk=", "base64", "prefix", "hi"],
      [`A tree\n${PEM}${PEM}`, "base64", "prefix", "oakoak"],
      [
        "ssh-ed25519 AAAAAWEAAAAA me",
        "base64",
        "prefix",
        "\0\0\0\x01a\0\0\0\0",
      ],
      [TAPROOT, "bech32m", "checksum", deHex(TAPROOT_KEY)],
      [`bitcoin:${SEGWIT}`, "bech32", "checksum", deHex(SEGWIT_KEY)],
      [`access_token=${JWT}`, "jwt", "prefix", '{"exp":1900000000}'],
      ["key: Zm9vYmFy", "base64", "canonical", "foobar"],
      ["{ 0x6f, 0x61 };", "hex", "prefix", "oa"],
      [ULID, "ulid", "prefix", deHex("01563df36481d6764c61efb99302bd5b")],
      [
        `id: "${TYPEID}"`,
        "typeid",
        "prefix",
        deHex("017f22e279b07cc398c4dc0c0c07398f"),
      ],
      [`sha1-${enB64("a".repeat(20))}`, "base64", "prefix", "a".repeat(20)],
    ]
  ) {
    const [first] = detect(text);
    assert.deepEqual(
      [text, first.name, first.evidence, enHex(first.bytes), first.doubtful],
      [text, name, evidence, enHex(data), undefined],
    );
  }
});

Deno.test("each format is found from a sentence in it", () => {
  const sentence = "Meet me by the old mill at noon.";
  for (const { name, codec } of formats()) {
    const [first] = shortlist(detect(codec.encode(sentence)));
    assert.ok([first.name, ...first.also].includes(name), name);
    assert.equal(enHex(first.bytes), enHex(sentence));
  }
});

Deno.test("a note says what the bytes are", () => {
  for (
    const [text, note] of [
      [JWT, /\(HS256\); the signature was not checked; .* 2030-03-17T17:46/],
      [token('{"alg":"none"}', "{}", ""), /not checked, and it has none$/],
      [token('{"alg":"\\u001b[2J"}', '{"exp":1e300}'), /Token; .* checked$/],
      ["QmYwAPJzv5CZsnA625s3Xf2nemtYgPpHdWEz79ojWnPbdG", /CID .* version 0/],
      [
        "bafybeigdyrzt5sfp7udm7hu76uh7y26nf3efuylqabf3oclgtqy55fbzdi",
        /CID .* version 1; .* base32$/,
      ],
      ["z6MkhaXgBZDvotDkL5257faiztiGiC2QtKLGpbnnEGta2doK", /Ed25519/],
      ["16UwLL9Risc3QfPqBUvKofHmBQ7wMtjvN", /checksum fails/],
      ["rHb9CJAWyB4rj91VRWn96DkukG4bwdtyTh", /valid Base58Check checksum/],
      ["bc1qw508d6qejxtdg4y5r3zarvary0c5xw7kv8f3t4", /SegWit .* 0, .*"bc"/],
      ["017f22e2-79b0-7cc3-98c4-dc0c0c07398f", /7, made at 2022-02-22T19:22/],
      ["9b2c6f1e-3a57-4d08-b1c4-52e07a9d63f8", /^a UUID of version 4$/],
      ["ffffffff-ffff-ffff-ffff-ffffffffffff", /^a UUID$/],
      ["00000000-0000-0000-0000-000000000000", /^a UUID$/],
      ["9b2c6f1e-3a57-4d08-c1c4-52e07a9d63f8", /^a UUID$/],
      [ULID, /ULID, made at 2016-07-30T22:36:16.385Z/],
      [TYPEID, /TypeID, .* UUID 017f22e2-79b0/],
      [TAPROOT.slice(0, -6) + "h2y7hd", /no valid address/],
      ["data:;base64,iVBORw0KGgoAAAANSUhEUg==", /data URL; .* PNG/],
      [PEM, /^an armoured block labelled "NOTE"$/],
      ["9UY1HAUhz1FMyYZJk3PApV", /not show which of base58's alphabets/],
      ["ZABpAHIAIABjADoA", /UTF-16LE/],
      [enB64(enHex("two layers")), /again, in hex$/],
      [enHex(enB64(enB32("three layers"))), /in base64, then base32nopad$/],
      [enB64(z85.encode("a wide layer")), /again, in z85$/],
      [enHex(group(enB64("long ".repeat(2000)), 76)), /again, in base64$/],
    ]
  ) {
    const [first] = detect(text);
    assert.match(first.note, note);
    assert.equal(first.doubtful, undefined);
  }
  for (const plain of ["user:hunter2", "P@ssw0rd!x9", "admin123"]) {
    assert.equal(detect(enB64(plain))[0].note, undefined);
  }
});

Deno.test("text that is more likely something else is doubted", () => {
  for (
    const [text, note] of [
      ["password", /probably just text/],
      ["Hello, world!", /probably just text/],
      ["https://example.org/a?b=c", /probably just text/],
      ["bc1qw508d6qejxtdg4y5r3zarvary0c5xw7kv8f3t5", /bech32, .* fails/],
      ["kit1pzrtvj67x", /valid checksum, but its 3 words/],
      ["getLiquidByOneId", /probably just text/],
      ["EVERY_DOOR_0", /probably just text/],
      ["had-old-52", /probably just text/],
      ["x=[a*2+b];y=x[0]&&f(x)", /probably just text/],
      ["~/src/app/lib/v2/index.min.js", /probably just text/],
      [token('{"enc":"A128GCM"}', "key", "aXY.Ym9keQ.dGFn"), /encrypted/],
      [
        "-----BEGIN PGP MESSAGE-----\n\nbGFudGVybQ==\n=aABT\n-----END PGP MESSAGE-----\n",
        /damaged armour: .*checksum/,
      ],
      ["0000000 6f 61 6b\n0000003\n", /hex dump/],
      ["00000000: 6661 6365     face\n", /hex dump/],
      [`z${"0Mh>e".repeat(13)}\nDBr+J{\n`, /Git binary patch/],
      [PEM.slice(0, -20), /damaged armour: .*END/],
    ]
  ) {
    const [first] = detect(text);
    assert.match(first.note ?? text, note);
    assert.equal(first.doubtful, true);
    assert.ok(first.likelihood < 0.5);
  }
});

Deno.test("each row of the tables is known", () => {
  const noteOf = (text) => detect(text)[0].note;
  const filler = enHex(someBytes(seeded(1), 30)) + "c3";
  for (
    const [start, kind] of [
      ["89504e470d0a1a0a", /PNG/],
      ["ffd8ffe0", /JPEG/],
      ["474946383961", /GIF/],
      ["255044462d", /PDF/],
      ["504b0304", /ZIP/],
      ["1f8b08", /gzip/],
      ["0061736d", /WebAssembly/],
    ]
  ) assert.match(noteOf(enB64(deHex(start + filler))), kind);
  for (const prefix of ["bc", "tb", "bcrt", "ltc", "tltc"]) {
    for (const [version, name] of [[0, "bech32"], [1, "bech32m"]]) {
      const key = deHex(TAPROOT_KEY);
      const [first] = detect(encodeSegwit(prefix, version, key));
      assert.deepEqual([first.name, first.bytes], [name, key]);
      assert.match(first.note, RegExp(`version ${version}, .*"${prefix}"`));
    }
  }
  for (
    const [size, ...versions] of [
      [21, 0x00, 0x05, 0x1e, 0x30, 0x41, 0x6f, 0xc4],
      [33, 0x80, 0xef],
      [34, 0x80, 0xef],
      [78, 0x04],
    ]
  ) {
    for (const version of versions) {
      const random = seeded(version);
      const bytes = Array.from({ length: size + 3 }, () => random(256));
      assert.match(
        noteOf(base58.encode([version, ...bytes])),
        /checksum fails/,
      );
    }
  }
  for (const prefix of ["bc", "npub", "nsec", "age", "cosmos", "addr"]) {
    const text = bech32.encode(prefix, deHex(SEGWIT_KEY));
    const mistyped = text.slice(0, -1) + (text.endsWith("q") ? "p" : "q");
    assert.match(noteOf(mistyped), /bech32, but its checksum fails/);
  }
  for (const [hash, size] of [["sha1", 20], ["sha384", 48], ["sha512", 64]]) {
    const [first] = detect(`${hash}-${enB64(new Uint8Array(size).fill(251))}`);
    assert.deepEqual([first.evidence, first.bytes.length], ["prefix", size]);
  }
});

Deno.test("no pattern overflows the stack on a long text", () => {
  const long = "a".repeat(9e6);
  for (
    const start of ["sha256-", "eyJhIjoxfQ.", "ssh-rsa AAAA"].slice(
      0,
      rounds(3),
    )
  ) {
    assert.ok(detect(start + long).length > 0);
  }
});

Deno.test("dots alone make no token", () => {
  for (
    const text of ["www.example.org", token("[]", "{}"), token("null", "")]
  ) {
    assert.ok(detect(text).every(({ name }) => name !== "jwt"), text);
  }
});

Deno.test("text in no format gives nothing, and only text is taken", () => {
  for (const text of ["", " \n", "é", "\ud83c", "a\x01b"]) {
    assert.deepEqual(detect(text), []);
  }
  assert.throws(() => detect(Uint8Array.of(1)), TypeError);
});

Deno.test("any text gets sound answers, in order", () => {
  const random = seeded(17);
  for (let trial = 0; trial < rounds(1500); trial++) {
    const clean = random(4)
      ? pick(random, formats()).codec.encode(someBytes(random, 60))
      : pick(random, [JWT, PEM, "kit1pzrtvj67x", "f01551201ff", "f01ffff"]);
    const text = mutate(random, clean, "abcXYZ019");
    let left = 1 + 1e-9;
    let before = 1;
    for (const { name, bytes, likelihood, note } of detect(text)) {
      assert.ok(likelihood >= 0 && likelihood <= before, text);
      before = likelihood;
      left -= likelihood;
      assert.match(note ?? "", /^[ -~]*$/);
      const format = formats().find((format) => format.name === name);
      if (!format) continue;
      assert.deepEqual(bytes, decodePasted(format.codec, text).bytes, text);
    }
    assert.ok(left >= 0, text);
  }
});

Deno.test("long text is decoded whole, in its likeliest formats alone", () => {
  const random = seeded(1);
  const bytes = Uint8Array.from({ length: 100_001 }, () => random(256));
  const comments = "# a comment\n".repeat(3000);
  const within = bytes.subarray(0, 60_000);
  for (
    const [text, name, data = bytes] of [
      [group(enB64(bytes), 76), "base64"],
      [enU64(bytes), "base64urlnopad"],
      ["\n".repeat(5000) + enB64(bytes), "base64"],
      [`key: "${enB64(bytes)}"`, "base64"],
      [`k8s: "${enB64(bytes)}"`, "base64"],
      [enB64(bytes).replace("=", "%3D"), "base64"],
      [encodeURIComponent(enB64(bytes)), "base64"],
      ["A line (of text).\n".repeat(9000) + PEM, "base64", "oak"],
      [`{ ${enHex(bytes).replace(/../g, "0x$&, ")}}`, "hex"],
      [group(enHex(bytes), 2, " "), "hex"],
      [z85.encode(bytes), "z85"],
      [adobe85.encode(bytes), "adobe85"],
      [
        "u" + enU64("Oak. ".repeat(20_000)),
        "multibase",
        "Oak. ".repeat(20_000),
      ],
      [encodePem("DATA", bytes), "base64"],
      [JSON.stringify(encodePem("DATA", bytes)), "base64"],
      [`"${z85.encode(bytes)}"`, "z85"],
      [
        `${comments}ssh-ed25519 AAAAAWEAAAAA me\n${comments}`,
        "base64",
        "\0\0\0\x01a\0\0\0\0",
      ],
      [base58.encode(within), "base58", within],
      [base58check.encode(within), "base58check", within],
    ]
  ) {
    const found = detect(text);
    assert.deepEqual([found[0].name, found[0].doubtful], [name, undefined]);
    assert.ok(found.length <= 6, `${name}: ${found.length}`);
    assert.equal(enHex(found[0].bytes), enHex(data));
  }
  const hexAtFirst = enHex(bytes).slice(0, 80_000) + "Zm9v/w==";
  assert.equal(detect(hexAtFirst)[0].name, "base64");
  const overLimit = "z" + base58.encode(within).repeat(2);
  assert.match(detect(overLimit)[0].note, /base58, which is not tried/);
});

Deno.test("a shortlist merges equal answers, and drops unlikely ones", () => {
  const found = detect("Zm9vYmFy");
  const [only, ...others] = shortlist(found);
  assert.deepEqual(only.also, ["base64urlnopad", "base64url", "base64nopad"]);
  assert.ok(only.likelihood > 0.99 && only.likelihood > found[0].likelihood);
  assert.deepEqual(others, []);

  const all = shortlist(found, { all: true });
  assert.equal(
    all.flatMap(({ name, also }) => [name, ...also]).length,
    found.length,
  );
  assert.equal(new Set(all.map(({ bytes }) => enHex(bytes))).size, all.length);
  assert.deepEqual(shortlist([]), []);
});
