// @ts-nocheck: tests need no types.
import {
  BASE58,
  BASE62,
  BASE62_LOWER_FIRST,
  BASE64_SORTED,
  baseX,
  convert,
  convertDigits,
  fixedWidth,
  integerCodec,
} from "@x/radix";
import { CROCKFORD } from "@x/crockford";
import { BASE64 } from "@x/rfc4648";
import fc from "fast-check";
import assert from "node:assert/strict";
import {
  fromHex,
  INEXPRESSIBLE,
  integer,
  REFUSED,
  testVectors,
} from "../tests/vectors.ts";
import { rounds } from "../tests/effort.ts";

const hexOf = (text, size) =>
  integerCodec(16, { length: 2 * size }).encode(text);
testVectors("radix-64", {
  encodeInt: (value, length, alphabet) =>
    alphabet === "abc"
      ? INEXPRESSIBLE
      : integerCodec(alphabet ?? BASE64_SORTED, { length: length ?? undefined })
        .encode(value),
  decodeToInt: (text, alphabet) =>
    integerCodec(alphabet ?? BASE64_SORTED).decodeBigInt(text),
  encodeBuffer: (bytes, length, alphabet) =>
    length
      ? integerCodec(BASE64_SORTED, { length }).encode(BigInt("0x0" + bytes))
      : fixedWidth(alphabet ?? BASE64_SORTED).encode(fromHex(bytes)),
  decodeToBuffer: (text, size, alphabet) =>
    text &&
    hexOf(
      integerCodec(alphabet ?? BASE64_SORTED).decodeBigInt(text),
      size ?? Math.ceil(text.length * 6 / 8),
    ),
});

function baseN(
  { characters = [...BASE62_LOWER_FIRST + "_-"], base, length, max },
) {
  return integerCodec(characters.slice(0, base), {
    max,
    length: length && length / characters[0].length,
  });
}
testVectors("base-n", {
  // Our base is the size of the alphabet, so the two cannot disagree.
  encode: (value, options) =>
    [2.5, 100].includes(options.base)
      ? INEXPRESSIBLE
      : baseN(options).encode(value),
  decode: (text, options) => baseN(options).decode(text),
}, {
  'decode["",{}]': REFUSED,
  'decode["100",{"length":2}]': REFUSED,
  'encode[1,{"characters":["a","bb"]}]': "bb",
  'encode[1,{"characters":"ab"}]': "b",
});

// Without `characters`, int-codec writes raw UTF-16 units, which are digits and
// no text.
const units = (text) =>
  Array.from(text.split(""), (unit) => unit.charCodeAt(0));
const intCodec = ({ characters, wordLength }) =>
  integerCodec(characters, {
    length: wordLength,
    distinct: Boolean(wordLength),
  });
const wide = (length) => integerCodec(65_536, { length, distinct: true });
const WIDE = integerCodec(65_536);
testVectors("int-codec", {
  encode(value, options) {
    if (options.characters) return intCodec(options).encode(integer(value));
    if (!options.wordLength) {
      return String.fromCharCode(
        ...convertDigits([...`${value}`].map(Number), 10, 65_536),
      );
    }
    const word = [...wide(options.wordLength).encode(value)].map((symbol) =>
      WIDE.decode(symbol)
    );
    return String.fromCharCode(
      ...word.map((digit, i) =>
        digit - word.slice(0, i).filter((used) => used < digit).length
      ),
    );
  },
  decode(text, options) {
    if (options.characters) return intCodec(options).decodeBigInt(text);
    return options.wordLength
      ? INEXPRESSIBLE
      : BigInt(convertDigits(units(text), 65_536, 10).join(""));
  },
}, { 'decode["",{"characters":"0123456789abcdef"}]': REFUSED });

function powerRadix(digits, source, target) {
  const symbols = (radix) =>
    typeof radix === "number" ? [...BASE62.slice(0, radix)] : [...radix];
  const items = Array.isArray(digits) ? digits : [...`${digits}`];
  const values = source === 256
    ? items
    : items.map((item) => symbols(source).map(String).indexOf(`${item}`));
  const base = (radix) => typeof radix === "number" ? radix : radix.length;
  return convertDigits(values, base(source), base(target)).map((digit) =>
    symbols(target)[digit]
  );
}
testVectors("power-radix", {
  toArray: powerRadix,
  toString(digits, source, target) {
    if (Array.isArray(digits)) {
      return powerRadix(digits, source, target).join("");
    }
    const alphabet = (radix) =>
      radix <= 62
        ? BASE62.slice(0, radix)
        : Array.isArray(radix)
        ? radix.map(String)
        : radix;
    return convert(`${digits}`, alphabet(source), alphabet(target));
  },
}, {
  'toString["",10,2]': REFUSED,
  'toArray["",10,["Q","W","E","R","T","Y","U","I","O","P"]]': {
    error: "RangeError",
  },
  'toString["-1",10,2]': "-1",
  'toString["99",10,100]': "丅",
});

const PUNCT = "+/~!@#$%^&*()_`<>,.?'\";:[{]}\\|=- ";
/** encode-x's alphabet for `base`. */
function implied(base, table) {
  const preset = {
    32: CROCKFORD,
    58: BASE58,
    64: BASE64,
    66: BASE64.slice(0, 62) + "-_.!",
    95: BASE64.slice(0, 62) + PUNCT,
  }[base];
  if (preset || base < 95) {
    return preset ?? (BASE62_LOWER_FIRST + PUNCT).slice(0, base);
  }
  // Both tables run into surrogates, where ours go on in the next plane.
  const from = (first) =>
    Array.from(
      { length: base + 99 },
      (_, i) =>
        String.fromCodePoint(first + i + (first + i < 0xd800 ? 0 : 0x2800)),
    );
  const skipped =
    /[\u0fd9-\u0fff\u1680\u2000-\u200a\u2028\u2029\u202f\u205f\u3000]/;
  return (table === "v2" ? from(48) : [
    ...BASE62_LOWER_FIRST + PUNCT,
    ...from(0xa1).filter((c) => !skipped.test(c)),
  ]).slice(0, base);
}
testVectors("encode-x", {
  convert: (text, from, to, table) =>
    convert(text, implied(from, table), implied(to, table)),
  fromText: (text, base, table) => baseX(implied(base, table)).encode(text),
  toText: (text, base, table) => baseX(implied(base, table)).decodeText(text),
}, {
  'convert["000",10,2,"v2"]': "0",
  'convert["00",10,64,"v2"]': "A",
  'convert["",10,16,"v2"]': REFUSED,
  'convert["-1",10,16,"v2"]': "-1",
});

const values = fc.oneof(
  fc.bigInt(0n, 2n ** 54n),
  fc.bigInt(0n, 2n ** 2000n),
  fc.nat(300).map((n) => 6n ** BigInt(n)),
);

Deno.test("integers agree with BigInt", () => {
  const bases = fc.integer({ min: 2, max: 36 });
  fc.assert(
    fc.property(values, bases, bases, (value, from, to) => {
      const { encode, decodeBigInt, tryDecode, isValid } = integerCodec(from);
      const text = value.toString(from);
      const safe = value < 2n ** 53n;
      assert.equal(encode(safe ? Number(value) : value), text);
      assert.equal(decodeBigInt("00" + text.toUpperCase()), value);
      assert.deepEqual([tryDecode(text), isValid(text), isValid(text + "!")], [
        safe ? Number(value) : undefined,
        true,
        false,
      ]);
      assert.equal(convert("-" + text, from, to), (-value).toString(to));
      assert.equal(convert(-value, from, to), (-value).toString(to));
      const decimal = [...`${value}`].map(Number);
      assert.deepEqual(
        convertDigits(
          convertDigits(decimal, 10, 2 ** 53 - to),
          2 ** 53 - to,
          10,
        ),
        decimal,
      );
    }),
    { seed: 1, numRuns: rounds(500) },
  );
});

Deno.test("nothing rounds", () => {
  const { decode, decodeBigInt } = integerCodec(BASE62_LOWER_FIRST);
  assert.equal(decodeBigInt("FfGNdXsE9"), 9007199254740993n);
  assert.throws(() => decode("FfGNdXsE9"), {
    code: "overflow",
    message: /decodeBigInt/,
  });
  assert.equal(decode("FfGNdXsE7"), 2 ** 53 - 1);
});

Deno.test("safe values never touch a BigInt", () => {
  const real = BigInt;
  globalThis.BigInt = undefined;
  try {
    for (
      const options of [{}, { length: 20 }, { length: 40, distinct: true }]
    ) {
      const { encode, decode } = integerCodec(62, options);
      assert.equal(decode(encode(2 ** 53 - 1)), 2 ** 53 - 1);
    }
    assert.equal(convert("9007199254740991", 10, 32), "7vvvvvvvvvv");
  } finally {
    globalThis.BigInt = real;
  }
});

Deno.test("distinct words come in alphabet order, up to the last", () => {
  const small = integerCodec("abcde", { length: 3, distinct: true });
  const words = Array.from({ length: 60 }, (_, i) => small.encode(i));
  assert.deepEqual([...new Set(words)].sort(), words);
  assert.deepEqual(words.map(small.decode), [...words.keys()]);
  assert.throws(() => small.decode("aba"), { code: "character", index: 2 });
  const all = integerCodec(BASE62, { length: 62, distinct: true });
  const count = Array.from({ length: 62 }, (_, i) => BigInt(i + 1)).reduce((
    a,
    b,
  ) => a * b);
  assert.equal(all.encode(count - 1n), [...BASE62].reverse().join(""));
  assert.equal(all.decodeBigInt(all.encode(count / 7n + 5n)), count / 7n + 5n);
  for (const value of [count, count ** 2n]) {
    assert.throws(() => all.encode(value), RangeError);
  }
});

Deno.test("bad values and options are refused", () => {
  const { encode, tryDecode } = integerCodec(10, { maxBytes: 1 });
  assert.deepEqual([encode(255), tryDecode("255"), tryDecode("256")], [
    "255",
    255,
    undefined,
  ]);
  for (
    const call of [
      ...[256, 256n, -1, -1n, 0.5, NaN, Infinity].map((value) => () =>
        encode(value)
      ),
      () => integerCodec(10).encode(2 ** 53),
      () => integerCodec(10, { distinct: true }),
      () => integerCodec(10, { length: 0 }),
      () => integerCodec(10, { length: 1e9 }),
      () => convert(-1, 10, BASE64_SORTED),
      () => convert("256", 10, 2, { maxBytes: 1 }),
      () => convertDigits([2], 2, 10),
      () => convertDigits([1], 1, 10),
      () => convertDigits([1, 0], 256, 10, { maxBytes: 1 }),
    ]
  ) assert.throws(call, RangeError);
  for (
    const call of [
      () => encode("1"),
      () => tryDecode(1),
      () => convert(null, 2, 3),
      () => convertDigits("1", 2, 3),
    ]
  ) {
    assert.throws(call, TypeError);
  }
  assert.throws(() => convert("-", 10, 2), { code: "length" });
  assert.throws(() => convert("-1x", 10, 2), { code: "character", index: 2 });
  assert.equal(convert("-0", BASE64_SORTED, 10), "1");
});
