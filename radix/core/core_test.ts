// @ts-nocheck: tests need no types.
import { base58 } from "@x/base58";
import bs58 from "@x/base58/bs58";
import { expandUuid } from "@x/id";
import { decodeId } from "@x/id/bnid";
import { bitCodec, DecodeError } from "@x/radix";
import { chunkEncoder, encodeWith, toBytes } from "@x/radix/kit";
import { base32, base64, hex } from "@x/rfc4648";
import * as compat from "@x/rfc4648/compat";
import assert from "node:assert/strict";
import { namedSubjects } from "../../tests/codecs.ts";

const messageOf = (work) => {
  try {
    work();
  } catch (error) {
    return error.message;
  }
  assert.fail("it was not refused");
};

Deno.test("instanceof holds across copies, and a subclass keeps its own", async () => {
  const other = await import(`${import.meta.resolve("./errors.ts")}?again`);
  assert.notEqual(other.DecodeError, DecodeError);
  assert.ok(new other.DecodeError("", "length") instanceof DecodeError);
  assert.ok(new DecodeError("", "length") instanceof other.DecodeError);

  class Own extends DecodeError {
    name = "Own";
  }
  assert.ok(new Own("", "length") instanceof DecodeError);
  assert.ok(new Own("", "length") instanceof Own);
  assert.ok(!(new DecodeError("", "length") instanceof Own));
  const namesake = Object.assign(new Error(), {
    name: "DecodeError",
    index: 1,
  });
  for (const value of [null, 1, new SyntaxError(), namesake]) {
    assert.ok(!(value instanceof DecodeError));
  }
});

Deno.test("loose mode is advised only where it is likely to be right", () => {
  const advises = (codec, text) =>
    /loose/.test(messageOf(() => codec.decode(text)));
  for (const text of ["bGFu\ndGVy\nbg==\n", "bGFudGVybg==\n", "Zg==Zg=="]) {
    assert.ok(advises(base64, text), text);
  }
  assert.ok(advises(base32, "nrqw 24dt"));
  assert.ok(advises(base58, "2g\n"));
  for (
    const text of [
      "Token ZGVtbzpkZW1vcHc=",
      "Z28 PnVwfm9r",
      "sha256-LXEWQrcmsEQBYnyp+6wy9chTD7GQPMTbAiWHF5IaSIE=",
      "bGFu\ndG*y",
    ]
  ) assert.ok(!advises(base64, text), text);
  assert.ok(!advises(hex, "00000000 6f 61 6b"));
  assert.match(messageOf(() => base64.decode("a-b_")), /symbol of base64url/);
});

Deno.test("a function with no modes advises none", () => {
  for (
    const work of [
      () => bs58.decode(" 2"),
      () => compat.base64.parse("bGFu\n"),
      () => expandUuid(" 112drXXUifSrRnXLGbXg8E"),
      () => decodeId({ id: "f00 ff" }),
    ]
  ) assert.match(messageOf(work), /is not in the alphabet at index \d$/);
});

Deno.test("a quotation mark is named so that it can be read", () => {
  assert.match(messageOf(() => hex.decode('"')), /: '"' is not in/);
});

Deno.test("an error that is not about size is not renamed", () => {
  const failure = new TypeError("encodeInto is not a function");
  const write = () => {
    throw failure;
  };
  assert.throws(
    () => encodeWith({ name: "own", write }, [1]),
    (error) => error === failure,
  );
});

Deno.test("no method of the caller's array is called", () => {
  class Hash extends Uint8Array {}
  for (
    const name of [
      "toHex",
      "toBase64",
      "subarray",
      "slice",
      "at",
      "set",
      "keys",
    ]
  ) {
    Hash.prototype[name] = () => assert.fail(`${name} was called`);
  }
  for (
    const codec of [...namedSubjects().map(({ codec }) => codec), bitCodec(8)]
  ) {
    for (const size of [0, 5, 300]) {
      const plain = new Uint8Array(size).fill(7);
      const text = codec.encode(plain);
      assert.equal(codec.encode(Hash.from(plain)), text);
      assert.equal(chunkEncoder(codec)(Hash.from(plain), true), text);
      const target = new Hash(text.length);
      codec.encodeInto(plain, target);
      assert.equal(codec.decodeInto(target, target), size);
    }
  }
});

Deno.test("nothing that a caller gets is changed by the next call", () => {
  for (const { codec } of namedSubjects()) {
    const text = codec.encode("first");
    const kept = [
      codec.decode(text),
      codec.tryDecode(text),
      toBytes("first", ""),
    ];
    codec.decode(codec.encode("other"));
    for (const bytes of kept) assert.equal(bytes.toHex(), "6669727374");
  }
});

Deno.test("a charset is read as the Encoding Standard has it", () => {
  const read = (text, charset) => hex.decodeText(text, { charset });
  assert.equal(read("ff4180", "latin1"), "ÿA€");
  assert.equal(read("fffe4100", "utf-16le"), "\ufeffA");
  assert.equal(read("efbbbfc3a9", " UTF8"), "\ufeffé");
  assert.throws(() => read("00d8", "utf-16le"), { code: "text" });
  assert.throws(() => read("41", "klingon"), /the charset is unknown/);
});

Deno.test("without a whole TextDecoder, only another charset is missed", () => {
  const real = TextDecoder;
  const latin1 = () => hex.decodeText("e9", { charset: "latin1" });
  try {
    globalThis.TextDecoder = undefined;
    assert.throws(latin1, /needs TextDecoder/);
    globalThis.TextDecoder = class {
      encoding = "utf-8";
    };
    assert.throws(latin1, /unknown to this host's TextDecoder/);
  } finally {
    globalThis.TextDecoder = real;
  }
});
