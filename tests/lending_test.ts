// @ts-nocheck: tests need no types.

// All calls share two buffers. Wherever the caller's code can run inside a
// call, it may call xenc too, and each call must still get its own data.

import { base58 } from "@x/base58";
import { bech32, encodeSegwit } from "@x/bech32";
import { crockford } from "@x/crockford";
import * as multibase from "@x/multibase";
import { convertDigits } from "@x/radix";
import { base64 } from "@x/rfc4648";
import * as compat from "@x/rfc4648/compat";
import assert from "node:assert/strict";
import { subjects } from "./codecs.ts";

/** Writes over every buffer that calls share. */
function intrude() {
  for (const { encode, decodeText } of [crockford, base58]) {
    decodeText(encode("~".repeat(90)));
  }
  crockford.decodeText(crockford.encode("~".repeat(2000)));
  convertDigits(Array(40).fill(7), 9, 11);
}

/** `value`, with an intrusion at each look at it. */
function watched(value) {
  return new Proxy(value, {
    get(target, key) {
      intrude();
      return target[key];
    },
  });
}

class Intruding extends Uint8Array {
  static {
    for (const key of ["length", "buffer", "byteOffset", "byteLength"]) {
      Object.defineProperty(this.prototype, key, {
        get() {
          intrude();
          return Reflect.get(Uint8Array.prototype, key, this);
        },
      });
    }
  }
}

/** What gives `value` when it is turned into a number or a string. */
function standingFor(value) {
  return {
    [Symbol.toPrimitive]() {
      intrude();
      return value;
    },
  };
}

const sample = (size) => "lantern, oak".repeat(size).slice(0, size);
const utf8 = (text) => new TextEncoder().encode(text);

/** What `write` puts in a target of the class `Target`. */
function written(Target, write) {
  const buffer = new ArrayBuffer(20_000);
  return new Uint8Array(buffer, 0, write(new Target(buffer)));
}

for (const { label, codec } of subjects()) {
  Deno.test(`${label} keeps its data while the caller's code calls xenc`, () => {
    const options = watched({ maxBytes: 999, charset: standingFor("utf-8") });
    for (const size of [7, 33, 300]) {
      const string = sample(size);
      const bytes = utf8(string);
      const text = codec.encode(bytes);

      const inputs = [string, new Intruding(bytes)];
      if (size < 10) inputs.push(watched([...bytes]));
      for (const data of inputs) {
        assert.equal(codec.encode(data, options), text);
        const encode = (target) => codec.encodeInto(data, target, options);
        assert.deepEqual(written(Intruding, encode), utf8(text));
      }

      assert.deepEqual(codec.decode(text, options), bytes);
      assert.deepEqual(codec.tryDecode(text, options), bytes);
      assert.equal(codec.decodeText(text, options), string);
      for (const source of [text, new Intruding(utf8(text))]) {
        const decode = (target) => codec.decodeInto(source, target, options);
        assert.deepEqual(written(Intruding, decode), bytes);
      }
    }
  });
}

Deno.test("so do the functions that are no codec's", () => {
  const numbers = Array.from({ length: 20 }, (_, i) => i + 1);
  for (
    const call of [
      (list) => bech32.encodeWords("kit", list, watched({})),
      (list) => bech32.encode("kit", list, watched({})),
      (list) => encodeSegwit("bc", 1, list),
      (list) => multibase.encode("base32", list, watched({})),
      (list) => compat.base32.stringify(list, watched({})),
      (list) => convertDigits(list, 32, 7, watched({})),
    ]
  ) {
    for (const list of [watched(numbers), new Intruding(numbers)]) {
      assert.deepEqual(call(list), call(numbers), `${call}`);
    }
  }
});

Deno.test("a Proxy of a Uint8Array gives its own bytes", () => {
  const proxy = watched(Uint8Array.of(1, 2, 3));
  for (const { encode } of [base64, crockford, base58]) {
    assert.equal(encode(proxy), encode([1, 2, 3]));
  }
});
