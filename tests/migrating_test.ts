// @ts-nocheck: tests need no types.
// What docs/migrating.md says of the libraries that can be installed, tried
// against the libraries themselves. The others have their values in vectors/.

import { base45 } from "@x/base45";
import * as fractional from "@x/bisect/fractional";
import {
  createIdGenerator,
  expandUuid,
  formatUuid,
  isUuid,
  parseUuid,
  shortenUuid,
  uuidv4,
} from "@x/id";
import { timeOf, uuidv7 } from "@x/id/time";
import { BASE62, BASE64_URL, bitCodec, fixedWidth } from "@x/radix";
import { tupleKey } from "@x/tuple";
import { compactSize } from "@x/varint";
import { decodeVlq, encodeVlq } from "@x/varint/vlq";
import originalBase45 from "base45";
import bcrypt from "bcryptjs";
import charwise from "charwise";
import fc from "fast-check";
import * as fractional3 from "fractional-indexing-3";
import KSUID from "ksuid";
import { customAlphabet, nanoid } from "nanoid";
import assert from "node:assert/strict";
import { Buffer } from "node:buffer";
import shortUuid from "short-uuid";
import * as uuid from "uuid";
import * as varuint from "varuint-bitcoin";
import * as vlq from "vlq";

const { constants, createTranslator } = shortUuid;

function forAll(arbitrary, check, ...examples) {
  fc.assert(fc.property(arbitrary, check), {
    seed: 1,
    examples: examples.map((example) => [example]),
  });
}

const bytesOf = (length) =>
  fc.uint8Array({ minLength: length, maxLength: length });

Deno.test("nanoid: IDs have the same length and symbols", () => {
  const shapeOf = (generate) => {
    const ids = Array.from({ length: 1000 }, () => generate());
    return [new Set(ids.map((id) => id.length)), new Set(ids.join(""))];
  };
  for (
    const [theirs, alphabet, length] of [
      [nanoid, BASE64_URL, 21],
      [customAlphabet("0123456789abc", 10), "0123456789abc", 10],
      [customAlphabet("абв", 5), "абв", 5],
    ]
  ) {
    const { generate } = createIdGenerator({ alphabet, length });
    assert.deepEqual(shapeOf(generate), shapeOf(theirs));
    assert.equal(generate(3).length, length);
  }
});

Deno.test("short-uuid: the same text in each of its alphabets", () => {
  for (const alphabet of Object.values(constants)) {
    const theirs = createTranslator(alphabet);
    const unfilled = createTranslator(alphabet, { consistentLength: false });
    forAll(
      bytesOf(16),
      (bytes) => {
        const id = formatUuid(bytes);
        assert.equal(shortenUuid(id, alphabet), theirs.fromUUID(id));
        const filled = unfilled.fromUUID(id)
          .padStart(theirs.maxLength, alphabet[0]);
        assert.equal(expandUuid(filled, alphabet), id);
      },
      new Uint8Array(16),
      new Uint8Array(16).fill(255),
    );
    const { generate } = createIdGenerator({ alphabet, uuid: true });
    assert.equal(uuid.version(theirs.toUUID(generate())), 4);
  }
});

Deno.test("short-uuid: its default alphabet is not ours", () => {
  const id = "017f22e2-79b0-7cc3-98c4-dc0c0c07398f";
  const short = createTranslator().fromUUID(id);
  assert.equal(expandUuid(short, constants.flickrBase58), id);
  assert.notEqual(expandUuid(short), id);
});

Deno.test("ksuid: its text is 20 bytes in fixed-width base 62", () => {
  const { encode, decode } = fixedWidth(BASE62);
  forAll(
    bytesOf(20),
    (bytes) => {
      const theirs = new KSUID(Buffer.from(bytes));
      assert.equal(encode(bytes), theirs.string);
      const read = decode(theirs.string);
      assert.deepEqual(read, new Uint8Array(KSUID.parse(theirs.string).buffer));
      const seconds = new DataView(read.buffer).getUint32(0) + 1_400_000_000;
      assert.equal(1000 * seconds, theirs.date.getTime());
    },
    new Uint8Array(20),
    new Uint8Array(20).fill(255),
  );
});

Deno.test("base45: the same text, and no bytes for what is none", () => {
  forAll(fc.oneof(fc.uint8Array(), fc.string({ unit: "binary" })), (data) => {
    const text = originalBase45.encode(data);
    assert.equal(base45.encode(data), text);
    assert.deepEqual([...base45.decode(text)], [
      ...originalBase45.decode(text),
    ]);
  });
  for (
    const [text, theirs, code] of [
      ["GGW", "0000", "overflow"],
      ["V5", "00", "overflow"],
      ["BB8A", "414200", "length"],
      ["BB8\n", "414200", "character"],
    ]
  ) {
    assert.equal(originalBase45.decode(text).toString("hex"), theirs);
    assert.throws(() => base45.decode(text), { code });
  }
  assert.notEqual(originalBase45.decode("bb8").toString(), "AB");
  assert.equal(base45.decodeText("bb8"), "AB");
});

Deno.test("charwise: rewritten keys have the same values, order and ranges", () => {
  const keys = tupleKey(["string", "float", {
    type: "boolean",
    nullable: true,
  }]);
  const rows = fc.tuple(
    fc.string({ unit: fc.constantFrom(..."#Aaé"), maxLength: 2 }),
    fc.double({ noNaN: true }).map((value) => value + 0), // -0 becomes 0
    fc.option(fc.boolean()),
  );
  forAll(fc.array(rows, { minLength: 20 }), (all) => {
    const old = all.map((row) => charwise.encode(row)).sort();
    const moved = old.map((key) => keys.encode(charwise.decode(key)));
    assert.deepEqual(moved, all.map((row) => keys.encode(row)).sort());
    const [first] = all[0];
    const gte = charwise.encode([first, null]);
    const lte = charwise.encode([first, undefined]);
    const { start, end } = keys.range([first]);
    assert.deepEqual(
      moved.map((key) => start <= key && key < end),
      old.map((key) => gte <= key && key <= lte),
    );
  });
});

Deno.test("charwise: what it sorts or reads wrongly, and what we refuse", () => {
  const keys = tupleKey(["string", "float"]);
  const [first, second] = [["a", 1], ["a b", 1]];
  assert.ok(charwise.encode(first) > charwise.encode(second));
  assert.ok(keys.encode(first) < keys.encode(second));
  assert.deepEqual(charwise.decode(charwise.encode(["a??", 1])), ["a!", 1]);
  assert.deepEqual(keys.decode(keys.encode(["a??", 1])), ["a??", 1]);
  assert.equal(keys.isValid(charwise.encode(first)), false);
  for (const value of [NaN, undefined, [1], "1"]) {
    assert.throws(() => keys.encode(["a", value]), /^\w+: Cannot/);
  }
});

Deno.test("bcryptjs: its base64 is a bitCodec", () => {
  const { encode, decode } = bitCodec("./" + BASE64_URL.slice(0, 62));
  forAll(fc.uint8Array({ minLength: 1, maxLength: 40 }), (bytes) => {
    const text = bcrypt.encodeBase64(bytes, bytes.length);
    assert.equal(encode(bytes), text);
    assert.deepEqual(
      [...decode(text)],
      bcrypt.decodeBase64(text, bytes.length),
    );
  });
  const salt = Uint8Array.from({ length: 16 }, (_, i) => 17 * i);
  const hash = bcrypt.hashSync("oak", "$2b$04$" + encode(salt));
  assert.deepEqual(decode(hash.slice(7, 29)), salt);
  assert.equal(decode(hash.slice(29)).length, 23);
});

Deno.test("uuid: the same bytes and text, and more that is read", () => {
  forAll(
    fc.uuid({ version: [1, 2, 3, 4, 5, 6, 7, 8] }),
    (id) => {
      const bytes = uuid.parse(id);
      assert.deepEqual(parseUuid(id.toUpperCase()), bytes);
      assert.equal(formatUuid(bytes), uuid.stringify(bytes));
      assert.ok(isUuid(id));
    },
    uuid.NIL,
    uuid.MAX,
  );
  assert.deepEqual([uuidv4(), uuidv7()].map(uuid.version), [4, 7]);
  const msecs = 1645557742000;
  assert.equal(timeOf(uuid.v7({ msecs })), msecs);
  assert.equal(uuidv7(msecs).slice(0, 15), uuid.v7({ msecs }).slice(0, 15));
  const noVersion = "00010203-0405-0607-0809-0a0b0c0d0e0f";
  for (const id of [noVersion, `{${uuid.MAX}}`, "f".repeat(32)]) {
    assert.deepEqual([uuid.validate(id), isUuid(id)], [false, true]);
  }
});

Deno.test("varuint-bitcoin: the same bytes, with offsets for counts", () => {
  const values = fc.tuple(fc.bigInt(0n, 2n ** 64n - 1n), fc.bigInt(0n, 63n))
    .map(([value, shift]) => value >> shift);
  forAll(
    values,
    (value) => {
      const { buffer, bytes } = varuint.encode(value);
      assert.deepEqual(compactSize.encode(value), buffer);
      assert.equal(
        compactSize.byteLength(value),
        varuint.encodingLength(value),
      );
      const target = new Uint8Array(12);
      assert.equal(compactSize.encodeInto(value, target, 2), 2 + bytes);
      assert.deepEqual(compactSize.decodeBigInt(target, 2), {
        value: varuint.decode(target, 2).bigintValue,
        offset: 2 + bytes,
      });
    },
    252n,
    253n,
  );
  const overlong = Uint8Array.of(0xfd, 1, 0);
  assert.equal(varuint.decode(overlong).numberValue, 1);
  assert.throws(() => compactSize.decode(overlong), { code: "length" });
});

Deno.test("vlq: the same text, but for -2^31 and what is cut off", () => {
  forAll(fc.array(fc.integer({ min: 1 - 2 ** 31 })), (values) => {
    assert.equal(encodeVlq(values), vlq.encode(values));
    assert.deepEqual(decodeVlq(vlq.encode(values)), values);
  });
  const least = -(2 ** 31);
  assert.deepEqual([vlq.encode(least), decodeVlq("B")], ["B", [least]]);
  assert.equal(encodeVlq(least), "hgggggE");
  assert.deepEqual(vlq.decode("Cg"), [1]);
  assert.throws(() => decodeVlq("Cg"), { code: "length" });
});

Deno.test("fractional-indexing 3: own digits need its first characters", () => {
  const digits = "0123456789";
  const [first, second] = fractional3.generateNKeysBetween(
    null,
    null,
    2,
    digits,
  );
  const { BASE_52_DIGITS, generateKeyBetween } = fractional;
  assert.equal(generateKeyBetween(first, null, digits, BASE_52_DIGITS), second);
  assert.throws(() => generateKeyBetween(first, null, digits), /^\w+: Cannot/);
  assert.throws(() => fractional3.generateKeyBetween("a0V0", null));
  assert.equal(generateKeyBetween("a0V0", null), "a1");
});
