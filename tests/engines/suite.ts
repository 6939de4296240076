// The laws, and what else depends on the host, as tests for one engine.

import { group } from "@x/radix";
import { formatOf } from "@x/radix/kit";
import { base32, base64, hex } from "@x/rfc4648";
import assert from "node:assert/strict";
import { Buffer } from "node:buffer";
import { type Subject, subjects } from "../codecs.ts";
import { rounds } from "../effort.ts";
import { type Engine, useEngine } from "../engines.ts";
import { decodingLaws, encodingLaws, tryLaws } from "../laws.ts";
import { type Random, seeded } from "../random.ts";
import { allRewritings } from "../spellings.ts";

function randomBytes(random: Random, length: number): Uint8Array {
  return Uint8Array.from({ length }, () => random(256));
}

function hasHostRoutine({ label }: Subject): boolean {
  return /^(accelerated )?(hex|base16|base64\w*)$/.test(label);
}

function isAccelerated({ label }: Subject): boolean {
  return label.startsWith("accelerated");
}

/** In the other formats the host only turns codes into text and back. */
function isMain(subject: Subject, engine: Engine): boolean {
  return engine === "native" || hasHostRoutine(subject);
}

function testLaws(subject: Subject, engine: Engine): void {
  const { label } = subject;
  Deno.test(`${label} keeps the laws on the ${engine} path`, () => {
    const random = seeded(1);
    const count = rounds(isMain(subject, engine) ? 300 : 30);
    for (let i = 0; i < count; i++) tryLaws(subject, random);
  });
}

/** The subjects to try on long text. Of those that share loops, a few do. */
function longSubjects(engine: Engine): Subject[] {
  const chosen = subjects().filter((subject) =>
    formatOf(subject.codec, "test").kind === "linear" &&
    subject.spec.symbols.length >= 16 &&
    (isMain(subject, engine) || ["crockford", "z85"].includes(subject.label))
  );
  const groups = Map.groupBy(
    chosen,
    (subject) => `${subject.spec.symbols.length} ${isAccelerated(subject)}`,
  );
  return [...groups.values()].flatMap((alike) =>
    alike.slice(0, rounds(alike.length))
  );
}

function testLongText(subject: Subject, engine: Engine): void {
  const { label } = subject;
  Deno.test(`${label} keeps the laws across windows on the ${engine} path`, () => {
    const random = seeded(2);
    const text = encodingLaws(subject, randomBytes(random, 17_003), random);
    const spaced = `${text.slice(0, 16_799)}\xa0${text.slice(16_799)}`;
    decodingLaws(subject, spaced, random);
  });

  Deno.test(`${label} keeps the laws in every spelling on the ${engine} path`, () => {
    const random = seeded(3);
    // For the short loop, the host's routine, and that in a quiet call.
    const hasFastPath = hasHostRoutine(subject) || isAccelerated(subject);
    for (const size of [31, 200, hasFastPath ? 3202 : 802]) {
      const text = subject.codec.encode(randomBytes(random, size));
      for (const other of allRewritings(text)) {
        decodingLaws(subject, other, random);
      }
    }
  });
}

function testBytes(engine: Engine): void {
  Deno.test(`the ${engine} path takes and gives bytes soundly`, () => {
    const input = Buffer.from([7, 7, 7, 7]);
    assert.equal(base64.encode(input), "BwcHBw==");
    assert.equal(hex.encode(input.subarray(1)), "070707");
    assert.equal(base64.decode("AQID").buffer.byteLength, 3);
    assert.throws(() => base64.encode("\ud83dF"), RangeError);
    assert.throws(() => base64.decodeText("//5B"), { code: "text" });
    assert.deepEqual(base64.decode("//5B"), Uint8Array.of(0xff, 0xfe, 0x41));
    assert.deepEqual([...input], [7, 7, 7, 7]);
  });

  Deno.test(`the ${engine} path lets no character pass for a digit in long text`, () => {
    for (const codec of [hex, base64]) {
      const text = "0".repeat(400);
      for (let code = 0; code < 0x180; code++) {
        const character = String.fromCharCode(code);
        const isDigit = codec.isValid(`0${character}00`);
        for (const at of [0, 201, 398]) {
          const odd = text.slice(0, at) + character + text.slice(at + 1);
          if (isDigit) codec.decode(odd);
          else assert.throws(() => codec.decode(odd), { index: at });
        }
      }
    }
  });

  Deno.test(`the ${engine} path reads long hex in lines, or finds its fault`, () => {
    const random = seeded(4);
    const loose = { mode: "loose" } as const;
    for (const width of [2, 7, 60, 76]) {
      const bytes = randomBytes(random, 70_000 + width);
      const text = group(hex.encode(bytes), width, width % 4 ? " " : "\r\n");
      const got = hex.decode(text, loose);
      assert.deepEqual(got, bytes);
      assert.equal(got.buffer.byteLength, bytes.length);
      assert.equal(hex.isValid(text.slice(0, -1), loose), false);

      // On both sides of the end of the engine's first window.
      for (let at = 65_530; at < 65_540; at++) {
        const insert = (more: string): string =>
          text.slice(0, at) + more + text.slice(at);
        for (const junk of ["=", "==", "gg", "++++"]) {
          assert.throws(() => hex.decode(insert(junk), loose), { index: at });
        }
        for (const space of ["\xa0", " ".repeat(140_000)]) {
          assert.deepEqual(hex.decode(insert(space), loose), bytes);
        }
      }
    }
  });

  Deno.test(`the ${engine} path keeps UTF-8 exact, short and long`, () => {
    for (const count of [1, 3000]) {
      const text = "\ufeff\ufeffaé€\ufffd🌓".repeat(count);
      const bytes = new TextEncoder().encode(text);
      assert.equal(base32.encode(text), base32.encode(bytes));
      assert.equal(base32.decodeText(base32.encode(bytes)), text);
      assert.throws(() => base32.encode(`${text}\udc00`), RangeError);
      assert.throws(
        () => base32.decodeText(base32.encode(bytes.subarray(0, -1))),
        { code: "text" },
      );
    }
  });

  const mebibytes = rounds(96);
  Deno.test(`the ${engine} path encodes ${mebibytes} MiB`, () => {
    const text = base64.encode(new Uint8Array(mebibytes << 20).fill(97));
    assert.ok(text === "YWFh".repeat((mebibytes / 3) << 20));
  });
}

/** Turns this test file into `engine`, and enters its tests. */
export function testEngine(engine: Engine): void {
  useEngine(engine);
  for (const subject of subjects()) testLaws(subject, engine);
  for (const subject of longSubjects(engine)) testLongText(subject, engine);
  testBytes(engine);
}
