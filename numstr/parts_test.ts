// @ts-nocheck: tests need no types.
// Signs, points, exponents, prefixes and groups, from one function to the next.

import * as numstr from "@x/numstr";
import assert from "node:assert/strict";
import { rounds } from "../tests/effort.ts";
import { pick, seeded } from "../tests/random.ts";

const { format, no0x, rectify, toSci, with0x } = numstr;
const { removeLeadingZeros, removeTrailingZeros } = numstr;
const COMMAS = { groupSize: 3, separator: "," };

/** No number below has more places after its point. */
const PLACES = 30;
const ONE = 10n ** BigInt(PLACES);
const NUMBER =
  /^(-?)(?:0x)?(\d{1,3}(?:[, ]\d{1,3})+|\d*)(?:\.(\d*))?(?:e([+-]\d+))?$/i;

/** The value of a well-formed number in decimal digits, times `ONE`. */
function valueOf(text) {
  const [, sign, whole, fraction = "", exponent = 0] = NUMBER.exec(text) ??
    assert.fail(`${text} is malformed`);
  assert.ok(!text || whole || fraction, `${text} has no digits`);
  const digits = BigInt(whole.replace(/\D/g, "") + fraction);
  const power = PLACES - fraction.length + Number(exponent);
  return (sign ? -digits : digits) * 10n ** BigInt(power);
}

const same = (before, after) => before === after;

/** Each function, and how the values before and after it must stand. */
const STEPS = [
  [rectify, same],
  [removeLeadingZeros, same],
  [no0x, same],
  [with0x, same],
  [(text) => format(text, COMMAS), same],
  [(text) => format(text, { groupSize: 2, padStart: 9 }), same],
  [(text) => format(text, { uppercase: true, padStart: 12 }), same],
  [(text) => toSci(text), same],
  [(text) => numstr.roundInt(text), same],
  [(text) => numstr.toDec(text), same],
  [(text) => `${numstr.parseBigInt(text, 10)}`, same],
  [(text) => numstr.incInt(text), (before, after) => after === before + ONE],
  [(text) => numstr.decInt(text), (before, after) => after === before - ONE],
  // Only an integer that is written out is meant to lose value with its zeros.
  [
    removeTrailingZeros,
    (before, after, text) =>
      /[.e]/i.test(text)
        ? before === after
        : new RegExp(`^${after}0*$`).test(before),
  ],
];

Deno.test("each function reads what the others give, or refuses it", () => {
  const random = seeded(1);
  const digits = (most) =>
    Array.from({ length: random(most) }, () => pick(random, [..."000159"]))
      .join("");
  const taken = new Set();
  for (let round = 0; round < rounds(16_000); round++) {
    let text = pick(random, ["", "-"]) + digits(12) + pick(random, [..."019"]) +
      pick(random, ["", "", `.${digits(5)}`]) +
      pick(random, ["", "", "", "e+0", "e+10", "e-20"]);
    for (let turn = 0; text && turn < 4; turn++) {
      const [step, law] = pick(random, STEPS);
      let next;
      try {
        next = step(text);
      } catch (error) {
        assert.ok(error instanceof numstr.DecodeError, `${step} of ${text}`);
        continue;
      }
      assert.ok(
        law(valueOf(text), valueOf(next), text),
        `${step}: ${text} to ${next}`,
      );
      taken.add(step);
      text = next;
    }
  }
  assert.equal(taken.size, STEPS.length);
});

Deno.test("a sign, a point, an exponent and 0x are not taken for digits", () => {
  for (
    const [got, want] of [
      [rectify(toSci("25000000000")), "2.5e+10"],
      [rectify("-002.500E-100"), "-2.5E-100"],
      [rectify("-0.0e+0"), "0e+0"],
      [rectify("0x00ff"), "0x00ff"],
      [rectify("1,000.50"), "1,000.5"],
      [removeLeadingZeros("-007"), "-7"],
      [removeLeadingZeros("0e+0"), "0e+0"],
      [removeLeadingZeros("0xz"), "xz"],
      [removeTrailingZeros("2.50e+10"), "2.5e+10"],
      [removeTrailingZeros("100e+10"), "100e+10"],
      [format("-123456", COMMAS), "-123,456"],
      [format("+123456", COMMAS), "+123,456"],
      [format("1234.5678", COMMAS), "1,234.5678"],
      [format("2.5e+10", COMMAS), "2.5e+10"],
      [format("-ff", { prefix: "0x", padStart: 4 }), "-0x00ff"],
      [
        format("0xff", { uppercase: true, padStart: 4, groupSize: 2 }),
        "0x00 FF",
      ],
      [format("0xff", { prefix: "0x" }), "0xff"],
      [format("1.5", { padStart: 4 }), "01.5"],
      [format("1.2.3", { prefix: "v" }), "v1.2.3"],
      [format("🌓🌑🌑", { padStart: 5, groupSize: 2 }), "0 0🌓 🌑🌑"],
      [with0x("-ff"), "-0xff"],
      [with0x("-0Xff"), "-0xff"],
      [no0x("-0xff"), "-ff"],
      // With no sign after it, or no decimal number before it, "e" is a digit.
      [rectify("2.5e10"), "2.5e1"],
      [removeTrailingZeros("1e10"), "1e1"],
      [format("12e45", COMMAS), "12,e45"],
      [format("Zbe-12", COMMAS), "Zbe,-12"],
    ]
  ) assert.equal(got, want);
});

Deno.test("what would come out wrong is refused at its place", () => {
  for (
    const [call, index] of [
      [() => rectify("-1.2.3"), 4],
      [() => rectify("0,001"), 1],
      [() => rectify("0+00"), 1],
      [() => removeLeadingZeros("00-12"), 2],
      [() => removeLeadingZeros("0000_0101"), 4],
      [() => removeTrailingZeros("-1 000"), 2],
      [() => format(" -1 234", COMMAS), 3],
      [() => format("1_234", { groupSize: 3, separator: "_" }), 1],
      [() => format("1.234.567", COMMAS), 5],
      [() => with0x("2.5e+10"), 4],
    ]
  ) assert.throws(call, { code: "character", index }, `${call}`);
});
