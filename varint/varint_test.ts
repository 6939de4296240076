// @ts-nocheck: tests need no types.
import * as atcute from "@atcute/varint";
import {
  compactSize,
  int32,
  int64,
  leb128,
  quic,
  sleb128,
  vle,
  zigzag,
} from "@x/varint";
import fc from "fast-check";
import assert from "node:assert/strict";
import { runInNewContext } from "node:vm";
import protobuf from "protobufjs/minimal.js";
import varint from "varint";
import * as varuint from "varuint-bitcoin";
import { rounds } from "../tests/effort.ts";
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

function bigEndian(value, size) {
  return [...fromHex(value.toString(16).padStart(2 * size, "0"))];
}

function quicBytes(value) {
  const power = [6n, 14n, 30n, 62n].findIndex((bits) => value < 1n << bits);
  const size = 2 ** power;
  return bigEndian(BigInt(power) << BigInt(8 * size - 2) | value, size);
}

function compactBytes(value) {
  if (value < 0xfdn) return [Number(value)];
  const [mark, size] = value < 2n ** 16n
    ? [0xfd, 2]
    : value < 2n ** 32n
    ? [0xfe, 4]
    : [0xff, 8];
  return [mark, ...bigEndian(value, size).reverse()];
}

function vleBytes(value) {
  const magnitude = value < 0n ? -value : value;
  return unsigned(
    magnitude >> 6n << 7n | magnitude & 63n | (value < 0n ? 64n : 0n),
  );
}

const UINT64 = [0n, 2n ** 64n - 1n];
const INT32 = [-(2n ** 31n), 2n ** 31n - 1n];
const INT64 = [-(2n ** 63n), 2n ** 63n - 1n];

/** Each format with its range and its definition. */
const FORMATS = [
  [leb128, UINT64, unsigned],
  [sleb128, INT64, signed],
  [zigzag, INT64, (value) => unsigned(value << 1n ^ value >> 70n)],
  [vle, INT64, vleBytes],
  [int64, INT64, (value) => unsigned(BigInt.asUintN(64, value))],
  [quic, [0n, 2n ** 62n - 1n], quicBytes],
  [compactSize, UINT64, compactBytes],
  [int32, INT32, (value) => unsigned(BigInt.asUintN(32, value))],
];

/** The neighbours of every power of two, and random values of every size. */
const VALUES = Array.from({ length: 70 }, (_, bits) => {
  const power = 1n << BigInt(bits);
  const some = fc.sample(fc.noBias(fc.bigInt(0n, power)), {
    seed: bits,
    numRuns: rounds(4),
  });
  return [power - 4n, power - 3n, power - 1n, power, power + 1n, ...some];
}).flat().flatMap((value) => [value, -value]);

function checkWriting(format, value, bytes) {
  assert.deepEqual([...format.encode(value)], bytes);
  assert.equal(format.byteLength(value), bytes.length);
  for (const spare of [0, 9]) {
    const target = new Uint8Array(1 + bytes.length + spare).fill(7);
    assert.equal(format.encodeInto(value, target, 1), 1 + bytes.length);
    assert.deepEqual([...target], [7, ...bytes, ...Array(spare).fill(7)]);
  }
  const small = new Uint8Array(bytes.length);
  assert.throws(() => format.encodeInto(value, small, 1), RangeError);
  assert.ok(small.every((byte) => byte === 0));
}

function checkRefusal({ encode, encodeInto, byteLength }, value) {
  for (const write of [encode, encodeInto, byteLength]) {
    assert.throws(() => write(value, new Uint8Array(16)), RangeError);
  }
}

function checkReading(format, value, bytes) {
  const offset = bytes.length + 1;
  for (const data of [[9, ...bytes, 9], Uint8Array.of(9, ...bytes)]) {
    assert.deepEqual(format.decodeBigInt(data, 1, { mode: "strict" }), {
      value,
      offset,
    });
    if (Number.isSafeInteger(Number(value))) {
      assert.deepEqual(format.decode(data, 1), {
        value: Number(value),
        offset,
      });
    } else {
      assert.throws(() => format.decode(data, 1), {
        code: "overflow",
        message: /decodeBigInt/,
      });
    }
    assert.throws(() => format.decodeBigInt(data.slice(0, bytes.length), 1), {
      code: "length",
      index: 1,
    });
    for (let end = 0; end <= data.length; end++) {
      assert.equal(format.isComplete(data.slice(0, end), 1), end >= offset);
    }
  }
}

Deno.test("each format agrees with its definition, for values of every size", () => {
  for (const [format, [least, most], define] of FORMATS) {
    for (const value of VALUES) {
      const safe = Number.isSafeInteger(Number(value));
      const fits = value >= least && value <= most;
      for (const given of safe ? [value, Number(value)] : [value]) {
        if (fits) checkWriting(format, given, define(value));
        else checkRefusal(format, given);
      }
      if (fits) checkReading(format, value, define(value));
    }
  }
});

Deno.test("groups that hold more than 64 bits are refused", () => {
  for (const [format, [least, most], define] of FORMATS.slice(0, 4)) {
    for (const value of VALUES) {
      if (value >= least && value <= most || format === leb128 && value < 0n) {
        continue;
      }
      assert.throws(() => format.decodeBigInt(define(value)), {
        code: "overflow",
        index: 0,
      });
    }
  }
  assert.throws(() => int64.decodeBigInt(unsigned(2n ** 64n)), {
    code: "overflow",
  });
});

Deno.test("the values in the specifications", () => {
  for (
    const [format, value, hex] of [
      // Protobuf's guide to its encoding.
      [leb128, 150n, "9601"],
      [int64, 150n, "9601"],
      [int64, -2n, "feffffffffffffffff01"],
      [zigzag, 0x7fffffffn, "feffffff0f"],
      [zigzag, -0x80000000n, "ffffffff0f"],
      // DWARF, section 7.6.
      [leb128, 12857n, "b964"],
      [sleb128, 127n, "ff00"],
      [sleb128, -128n, "807f"],
      [sleb128, -129n, "ff7e"],
      // RFC 9000, appendix A.1.
      [quic, 151288809941952652n, "c2197c5eff14e88c"],
      [quic, 494878333n, "9d7f3e7d"],
      [quic, 15293n, "7bbd"],
      [quic, 37n, "25"],
      // Bitcoin's developer reference.
      [compactSize, 515n, "fd0302"],
    ]
  ) {
    assert.equal(toHex(format.encode(value)), hex);
    assert.equal(format.decodeBigInt(fromHex(hex)).value, value);
  }
});

Deno.test("agrees with varint, @atcute/varint and varuint-bitcoin", () => {
  for (const value of VALUES) {
    if (value < 0n || value >= 2n ** 64n) continue;
    assert.deepEqual(compactSize.encode(value), varuint.encode(value).buffer);
    if (value >= 2n ** 53n) continue;
    const bytes = leb128.encode(value);
    assert.deepEqual([...bytes], varint.encode(Number(value)));
    assert.equal(atcute.decode(bytes).value, Number(value));
  }
});

Deno.test("agrees with protobufjs, each reading the other's bytes", () => {
  const types = [
    [int32, "int32", INT32],
    [int64, "int32", INT32],
    [int64, "int64", INT64],
    [leb128, "uint32", [0n, 2n ** 32n - 1n]],
    [leb128, "uint64", UINT64],
    [zigzag, "sint32", INT32],
    [zigzag, "sint64", INT64],
  ];
  for (const [format, type, [least, most]] of types) {
    for (const value of VALUES.filter((v) => v >= least && v <= most)) {
      const given = type.endsWith("32") ? Number(value) : `${value}`;
      const theirs = protobuf.Writer.create()[type](given).finish();
      assert.deepEqual(format.decodeBigInt(theirs), {
        value,
        offset: theirs.length,
      });
      const reader = protobuf.Reader.create(format.encode(value));
      assert.equal(`${reader[type]()}`, `${value}`);
      assert.equal(reader.pos, reader.len);
    }
  }
});

Deno.test("int32 reads five bytes or ten, and drops no bit", () => {
  assert.equal(toHex(int32.encode(-7)), "f9ffffff0f");
  for (
    const hex of [
      "f9ffffff1f", // 33 bits
      "f9ffffff7f",
      "f9ffffffffffffff7f", // 63 bits
      "fffffffff7ffffffff01", // -2^31 - 1
      "8080808080808080808000",
    ]
  ) {
    assert.throws(() => int32.decode(fromHex(hex)), { code: "overflow" }, hex);
  }
});

Deno.test("isComplete is true of bytes that are bad for good", () => {
  for (
    const [format, hex, complete] of [
      [compactSize, "fd01", false],
      [compactSize, "fd0100", true],
      [int32, "f9ffffff7f", true],
      [leb128, "80".repeat(9), false],
      [leb128, "80".repeat(10), true],
      [leb128, "ff".repeat(9) + "01", true],
      [vle, "ff".repeat(9) + "7f", true],
    ]
  ) assert.equal(format.isComplete(fromHex(hex)), complete, hex);
  assert.throws(() => leb128.isComplete("\x01"), TypeError);
  assert.throws(() => leb128.isComplete([1], -1), RangeError);
  assert.throws(() => leb128.isComplete([256]), RangeError);
});

Deno.test("a value is its own, though its bytes call xenc as they are read", () => {
  for (const [format, [, most]] of FORMATS) {
    for (const bytes of [[...format.encode(most)], format.encode(most)]) {
      const busy = new Proxy(bytes, {
        get: (list, key) => leb128.decode([5]) && list[key],
      });
      assert.equal(format.decodeBigInt(busy).value, most);
    }
  }
});

Deno.test("a value outside the range is told the range, and a negative one where to go", () => {
  for (const value of [-7, -7n]) {
    assert.throws(() => leb128.encode(value), {
      name: "RangeError",
      message: /0 to 2\^64 - 1 .*int64.*zigzag/,
    });
  }
  assert.throws(() => leb128.encode(2n ** 64n), { message: /2\^64 - 1$/ });
  assert.throws(() => quic.encode(-1), { message: /0 to 2\^62 - 1$/ });
  assert.throws(() => int64.encode(2n ** 63n), {
    message: /-2\^63 to 2\^63 - 1$/,
  });
});

Deno.test("bytes may be any view, buffer or array, of any realm", () => {
  const bytes = Uint8Array.of(0, 0xac, 0x02);
  const fail = () => assert.fail("a method of the input was called");
  for (
    const data of [
      bytes.buffer,
      new DataView(bytes.buffer),
      Uint8Array.of(5, ...bytes).subarray(1),
      Object.assign([...bytes], { slice: fail }),
      ...runInNewContext(
        "const a = [0, 0xac, 2]; [a, new Uint8Array(a), new Uint8Array(a).buffer]",
      ),
    ]
  ) assert.deepEqual(leb128.decode(data, 1), { value: 300, offset: 3 });
  const target = Object.assign(runInNewContext("new Uint8Array(3)"), {
    set: fail,
  });
  assert.equal(zigzag.encodeInto(150, target, 1), 3);
  assert.deepEqual(Uint8Array.from(target), bytes);
  structuredClone(bytes.buffer, { transfer: [bytes.buffer] });
  assert.throws(() => leb128.decode(bytes), TypeError);
});

Deno.test("compactSize refuses overlong forms in every mode", () => {
  for (const hex of ["fd0000", "fdfc00", "feffff0000", "ffffffffff00000000"]) {
    for (const mode of [undefined, "strict", "standard", "loose"]) {
      assert.throws(
        () => compactSize.decodeBigInt(fromHex("00" + hex), 1, { mode }),
        { code: "length", index: 1 },
      );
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
    const [format, hex, value] of [
      [leb128, "8500", 5],
      [sleb128, "ff7f", -1],
      [zigzag, "8000", 0],
      [vle, "40", 0],
      [vle, "c100", -1],
      [int64, "8500", 5],
      [int32, "f9ffffffffffffffff01", -7],
      [quic, "4025", 37],
      [quic, "c000000000000025", 37],
    ]
  ) {
    const bytes = fromHex(hex);
    const readers = [[format.decode, bytes], [format.decodeBigInt, bytes]];
    if (format === vle) {
      readers.push([vle.decodeString, String.fromCharCode(...bytes)]);
    }
    for (const [read, input] of readers) {
      assert.equal(Number(read(input).value), value);
      assert.throws(() => read(input, 0, { mode: "strict" }), {
        code: "length",
      });
    }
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
  assert.throws(() => leb128.decode([0, 0, 256], 2), {
    name: "RangeError",
    message: /index 2/,
  });
  assert.throws(() => leb128.encode("1"), TypeError);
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
