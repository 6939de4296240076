import { leb128, sleb128, vle, zigzag } from "@x/varint";
import fc from "fast-check";
import assert from "node:assert/strict";
import { toHex } from "../tests/reference.ts";
import { fromHex, testVectors } from "../tests/vectors.ts";

testVectors("vle-integers", {
  encode: vle.encode,
  decode: (bytes) => vle.decode(fromHex(bytes)).value,
  decodeAt(bytes, at) {
    const { value, offset } = vle.decodeString(
      String.fromCharCode(...fromHex(bytes)),
      at,
    );
    return { number: value, offset };
  },
}, {
  "encode[2147483648]": "8080808010",
  "encode[10000000000]": "8090dfc04a",
  "encode[-2147483648]": "c080808010",
});

function unsigned(value) {
  return value < 128n
    ? [Number(value)]
    : [Number(value & 127n) | 128, ...unsigned(value >> 7n)];
}

function signed(value) {
  return value >= -64n && value < 64n
    ? [Number(value & 127n)]
    : [Number(value & 127n) | 128, ...signed(value >> 7n)];
}

const REFERENCES = new Map([
  [leb128, unsigned],
  [sleb128, signed],
  [zigzag, (value) => unsigned(value << 1n ^ value >> 63n)],
  [
    vle,
    (value, size = value < 0n ? -value : value) =>
      unsigned(size >> 6n << 7n | size & 63n | (value < 0n ? 64n : 0n)),
  ],
]);

Deno.test("each format agrees with its definition around every power of two", () => {
  const near = Array.from(
    { length: 66 },
    (_, bits) => [-2n, -1n, 0n, 1n].map((d) => (1n << BigInt(bits)) + d),
  ).flat();
  for (const [format, reference] of REFERENCES) {
    for (
      const value of [
        ...near,
        ...near.map((n) => -n),
        ...fc.sample(fc.bigInt(-(2n ** 63n), 2n ** 64n), { seed: 1 }),
      ]
    ) {
      if (
        value !==
          (format === leb128 ? BigInt.asUintN : BigInt.asIntN)(64, value)
      ) {
        assert.throws(() => format.encode(value), RangeError);
        const bytes = format === leb128 && value < 0n ? [] : reference(value);
        if (bytes.length && format !== zigzag) {
          assert.throws(() => format.decodeBigInt(bytes), { code: "overflow" });
        }
        continue;
      }
      const bytes = Uint8Array.from(reference(value));
      const safe = Number.isSafeInteger(Number(value));
      for (const given of safe ? [value, Number(value)] : [value]) {
        assert.deepEqual(format.encode(given), bytes);
        assert.equal(format.byteLength(given), bytes.length);
        for (const spare of [0, 9]) {
          const target = new Uint8Array(1 + bytes.length + spare);
          assert.equal(format.encodeInto(given, target, 1), 1 + bytes.length);
          assert.deepEqual([...target], [0, ...bytes, ...Array(spare).fill(0)]);
        }
      }
      const offset = bytes.length + 1;
      assert.deepEqual(
        format.decodeBigInt([9, ...bytes, 9], 1, { mode: "strict" }),
        { value, offset },
      );
      if (safe) {
        assert.deepEqual(format.decode(bytes.buffer), {
          value: Number(value),
          offset: bytes.length,
        });
      } else {assert.throws(() => format.decode(bytes), {
          code: "overflow",
          message: /decodeBigInt/,
        });}
    }
  }
});

Deno.test("leb128 does not stop at 32 bits, or write past the end", () => {
  assert.equal(toHex(leb128.encode(2 ** 31)), "8080808008");
  assert.equal(toHex(leb128.encode(2 ** 32 + 5)), "8580808010");
  assert.equal(toHex(leb128.encode(2n ** 64n - 1n)), "ff".repeat(9) + "01");
  const target = new Uint8Array(9);
  assert.throws(() => leb128.encodeInto(2n ** 64n - 1n, target), RangeError);
  assert.throws(() => leb128.encodeInto(2 ** 53 - 1, target, 2), RangeError);
  assert.deepEqual(target, new Uint8Array(9));
});

Deno.test("strict mode refuses overlong forms", () => {
  assert.equal(leb128.decode([0x85, 0x80, 0x01]).value, 16389);
  for (
    const [format, hex, value] of [[leb128, "8500", 5], [sleb128, "ff7f", -1], [
      zigzag,
      "8000",
      0,
    ], [vle, "40", 0]]
  ) {
    assert.equal(format.decode(fromHex(hex)).value, value);
    assert.throws(() => format.decode(fromHex(hex), 0, { mode: "strict" }), {
      code: "length",
    });
  }
});

Deno.test("bad input is refused", () => {
  const target = new Uint8Array(20);
  for (const value of [1.5, NaN, 2 ** 53, -1]) {
    assert.throws(() => leb128.encodeInto(value, target), RangeError);
  }
  for (const offset of [-1, 0.5]) {
    assert.throws(() => leb128.encodeInto(1, target, offset), RangeError);
    assert.throws(() => leb128.decode(target, offset), RangeError);
  }
  assert.throws(() => leb128.decode([0, 0x80], 1), {
    code: "length",
    index: 1,
  });
  assert.throws(() => leb128.decode(target, 20), { code: "length" });
  assert.throws(() => leb128.decode(target.fill(0x80)), { code: "overflow" });
  assert.throws(() => leb128.decode(target.fill(0, 10)), { code: "overflow" }); // 11 bytes
  assert.throws(() => leb128.decode([256]), RangeError);
  assert.throws(() => leb128.decode("\x01"), TypeError);
  assert.throws(() => leb128.encodeInto(1, []), TypeError);
  assert.throws(() => vle.decodeString("a\x80\u0101", 1), {
    code: "character",
    index: 2,
  });
  assert.throws(() => vle.decodeString("a\x80", 1), {
    code: "length",
    index: 1,
  });
  assert.equal(vle.encodeString(123), "\xbb\x01");
});
