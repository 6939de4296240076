// @ts-nocheck: tests need no types.
// Labels, and the texts that only look as if they had one.

import { base45 } from "@x/base45";
import { base58 } from "@x/base58";
import { base58check } from "@x/base58/check";
import { ascii85, base85, z85 } from "@x/base85";
import { base91 } from "@x/base94max";
import * as bech32Library from "@x/bech32";
import { decodePasted } from "@x/pasted";
import { bech32, jwt, multibase } from "@x/pasted/framed";
import { group } from "@x/radix";
import { base32, base64, base64url, enU64, hex } from "@x/rfc4648";
import assert from "node:assert/strict";
import { Buffer } from "node:buffer";
import { createHash } from "node:crypto";
import { DECODABLE } from "../playground/decoding.ts";
import { rounds } from "../tests/effort.ts";
import {
  assertReads,
  assertRefuses,
  assertWarns,
  outcome,
  randomBytes,
} from "../tests/pasted.ts";

const LABELLED = [
  "password: @\n",
  "  tls.crt: @\n",
  "- secret: '@'\n",
  "key: |\n  @\n",
  "key: !!binary >-\n  @\n",
  "data: @",
  "k8s: @",
  "jpegPhoto:: @",
  "PASSWORD_2=@\r\n",
  'export API_KEY="@"\n',
  'key = "@"',
  "const secretKey = `@`;",
  'key := "@"',
  "'key' => '@',",
  '  "a b": "@",\n',
  "PSK=@",
  "pwd=@",
  "Cookie: session_id=@",
  "X-Api-Key: @\r\n",
  "Authorization: Basic @",
  "> authorization: bearer @",
  '"Authorization": "Bearer @"',
  "Negotiate @",
  "NTLM @",
  "DPoP @",
  "APP_KEY=base64:@",
  "urn:example:@",
];

Deno.test("a label comes off in each format that has no symbols for it", () => {
  for (const codec of [base64, base64url, base32, hex, base58, base58check]) {
    for (const form of LABELLED) {
      const bytes = randomBytes(17 + form.length % 5);
      assertReads(codec, form.replace("@", codec.encode(bytes)), bytes);
    }
  }
  assertReads(base64, "API_KEY=aGk=", "hi");
  assertReads(z85, "some_key: nm=QNzV", "Hello");
  assertReads(base45, `HC1:${base45.encode("lantern")}`, "lantern");
  assertReads(base64, "password: aG*k=", "hi", { ignoreGarbage: true });
});

Deno.test("a label comes off a long value, and a framed one", () => {
  const bytes = randomBytes(70_000);
  const text = base64.encode(bytes);
  for (const form of ["key: @", "PASSWORD=@", '"key": "@",', "Basic @"]) {
    assertReads(base64, form.replace("@", text), bytes);
  }
  assertReads(base64, `key: |\n  ${group(text, 76, "\n  ")}`, bytes);
  const less = bytes.subarray(0, 50_000);
  assert.deepEqual(
    decodePasted(base58, `key: ${base58.encode(less)}`).bytes,
    new Uint8Array(less),
  );

  assertReads(bech32, "LIGHTNING:LNURL1DASKKDTAZG0", "oak");
  assertReads(multibase, 'id: "did:key:z8wr"', "hi");
  assertReads(multibase, "label_1: R%69 VD92EX0", "Hello!!");
  const token = `${enU64("{}")}.${enU64("hi")}.c2ln`;
  assert.equal(outcome(jwt, `access_token=${token}`).bytes, "hi");
});

Deno.test("each hash's name and each file's come off a digest of its size", () => {
  for (const hash of ["md5", "sha1", "sha224", "sha256", "sha384", "sha512"]) {
    const digest = createHash(hash).update("oak").digest();
    const [upper, twice] = [
      hash.toUpperCase(),
      Buffer.concat([digest, digest]),
    ];
    for (const codec of [base64, base64url, hex]) {
      const text = codec.encode(digest);
      for (
        const form of [
          `${hash}-@`,
          `${hash}//@`,
          `${hash}/@`,
          `${upper}:@`,
          `${hash}=@`,
          `${hash}: @`,
          `Content-Digest: ${hash.replace("sha", "sha-")}=:@:`,
          `integrity="${hash}-@"`,
          `${upper} (a b.txt) = @`,
          `${upper}(stdin)= @`,
          "@  -\n",
          "@  my file\n",
          "@  a  b\n",
          "@ *face\n",
          "@ a.txt\n",
        ]
      ) assertReads(codec, form.replace("@", text), digest);
      assertReads(codec, `${text}  a\n\n\\${text}  b\\nc\n`, twice);
      assertReads(codec, `${hash}//${text};${hash}//${text}`, twice);
      const short = codec.encode(digest.subarray(1));
      assertRefuses(codec, `^${hash}:${short}`, /the digest has \d+ bytes/);
    }
  }
  const digest = "0a".repeat(16);
  assertReads(hex, "SHA1 Fingerprint=6F:61", "oa");
  assertRefuses(hex, `${digest}  a\n^0a0a`, /no digest and file name/);
  assertWarns(hex, `^${digest}  ${digest}`, /a file name/);
});

Deno.test("data is not taken for a label", () => {
  for (
    const [codec, marked, cause] of [
      [base64, "Zm9v^:YmFy", /":"/],
      [base32, "ABCD^:EFGH:IJ", /":"/],
      [hex, "a^:0b:0c", /./],
      [base64, "file^:///etc/passwd", /":"/],
      [base64, "password: aG^*k=", /"\*"/],
      [base64, "first: aGk=\nsecond^: eW8=", /":"/],
    ]
  ) assertRefuses(codec, marked, cause);
  assertRefuses(base64, "key^: aGk=", /":"/, { mode: "standard" });
  assertReads(hex, "de:ad:be:ef", "\xde\xad\xbe\xef");
  assertReads(base64, "aGk=eW8=", "hiyo");
  assertReads(base32, "MZXW6YQ=MZXW6YQ=", "foobfoob");
  assertReads(base32, "MZXW:6YQ", "foob", { ignoreGarbage: true });
  assertReads(base64, "abcd:efgh", "i\xb7\x1dy\xf8!", { ignoreGarbage: true });
});

Deno.test("where both readings decode, the label stays, with a warning", () => {
  assertWarns(base64, "^KEY=ZGVtbw==", /a label/);
  assertWarns(base64, "^sig=ZGVtbw==", /a label/);
  for (const name of ["data", "hash", "salt", "seed", "cert", "auth"]) {
    const text = `${name}=`.padEnd(20, "0");
    assertWarns(z85, `^${text}`, /a label/);
  }
  assertWarns(base45, "^HC1:%69 VD92EX0", /a label/);
  assertWarns(base64url, "^sha256-AAAAA", /a hash name/);
  for (const name of ["KEY", "PSK", "DB_PASS", "key2val"]) {
    const { warnings } = outcome(base64, `USER_1=YWJjZGVm\n${name}=YWJj`);
    assert.match(warnings[0], / at line 2, column 1/);
  }
});

Deno.test("SQL's literals and XML's references come off", () => {
  for (const text of ["X'6F61'", "x'6f61';", "'\\x6f61'", "E'\\\\x6f61'"]) {
    assertReads(hex, text, "oa");
  }
  assertReads(hex, "  \\x6f61\n", "oa");
  assertReads(base64, "Z28&#x2B;&#13;&#10;Pg&#61;&#0061;", "go>>");
  assertRefuses(base64, "Z28^&amp;", /"&"/);
});

Deno.test("an error points to the one long run that would decode", () => {
  const value = base64.encode("lanterns at dusk");
  const address = bech32Library.bech32.encode("a", "lanterns");
  for (
    const [format, before, after] of [
      [base64, "<key>", `${value}</key>`],
      [base64, '{"id": 1, "image": "', `${"QUJD".repeat(20_000)}"}`],
      [base32, "otpauth://totp/Demo:ann?secret=", "NRQW45DFOJXHG&issuer=Demo"],
      [bech32, "pay to ", `${address}?amount=1`],
    ]
  ) {
    const where = `run at line 1, column ${before.length + 1} may be the value`;
    assert.match(outcome(format, before + after).error, RegExp(where));
  }
  for (
    const text of [`<a>${value}</a><b>${value}</b>`, "<a>QUJDQUJDQUJDQ</a>"]
  ) {
    assert.doesNotMatch(outcome(base64, text).error, /long run/);
  }
});

Deno.test("what an encoder wrote is never refused or changed", () => {
  const starts = [
    "key:",
    "a=",
    "id: ",
    "md5-",
    "Basic ",
    "data:",
    '"',
    "X'",
    "B",
  ];
  for (const codec of Object.values(DECODABLE).filter(({ encode }) => encode)) {
    for (let round = 0; round < rounds(400); round++) {
      const random = codec.encode(randomBytes(round % 40));
      // Bytes whose text starts as a wrapper does, where there are such.
      const start = starts[round % starts.length];
      const bytes = codec.tryDecode(start + random.slice(start.length)) ??
        codec.decode(random);
      const text = codec.encode(bytes);
      // The one exception: the name of a hash, before a digest of its size.
      if (/^md5-[\w-]{22}=*$/.test(text)) continue;
      const found = outcome(codec, `${text}\n`);
      assert.equal(found.bytes, Buffer.from(bytes).toString("latin1"), text);
    }
  }
  for (const prefix of ['"a', "key:a", "%3d"]) {
    assertReads(bech32, bech32Library.bech32.encode(prefix, "oak"), "oak");
  }
});

Deno.test("a file name that decodes is warned of, after a value of any length", () => {
  for (const codec of [z85, base91]) {
    for (let size = 8; size <= 64; size += 4) {
      for (const name of ["notes.txt", "NOTES.TXT", "out/b2.tar.gz"]) {
        const text = `${codec.encode(randomBytes(size))}  ${name}\n`;
        const { error, warnings } = outcome(codec, text);
        assert.ok(error || warnings.length, text);
      }
    }
  }
});

Deno.test("quotes that are symbols stay, with a warning", () => {
  for (
    const [codec, text] of [
      [ascii85, "b'87cURDZ'"],
      [ascii85, '"87cURDZ"\n'],
      [ascii85, '"data": "N>Z#8!GXaXLJAKlfWGfM"'],
      [ascii85, 'token="D&f5o?6jQ&"'],
      [base85, "`NM&qnZv`;"],
      [base91, '">OwJh>A"'],
    ]
  ) {
    const { warnings } = outcome(codec, text);
    assert.match(`${warnings}`, /a pair of quotes/, text);
  }
  const bytes = ascii85.decode('"87cURDZ"');
  assert.deepEqual(decodePasted(ascii85, '"87cURDZ"').bytes, bytes);
  assert.deepEqual(decodePasted(ascii85, '"87cURDZ').warnings, []);
});
