// @ts-nocheck: tests need no types.
// How often the first answer holds the right bytes, on seeded samples.

import { base58 } from "@x/base58";
import { z85 } from "@x/base85";
import { base91 } from "@x/base94max";
import { bech32 } from "@x/bech32";
import { detect, shortlist } from "@x/detect";
import { group } from "@x/radix";
import * as rfc4648 from "@x/rfc4648";
import { encodePem } from "@x/rfc4648/pem";
import assert from "node:assert/strict";
import { rounds } from "../tests/effort.ts";
import { pick, seeded } from "../tests/random.ts";
import { formats } from "./formats.ts";

// Model-written, after the costs were chosen.
const ENGLISH = `The ferry left at 6:40, twenty minutes late, and nobody on deck
seemed to mind. "We'll make it up past the lighthouse," said the mate, who had
said so every morning since March. Mrs. Okafor counted her crates again: twelve
of plums, three of quinces, and one (badly packed) of jam. Would the market still
be open? Her nephew thought not. He had a quiz on Friday, a broken zip on his
jacket, and exactly $4.75 to last the week. Please reset your password before 1
June, or your account will be locked. Thank you for your order! It should arrive
within five working days; if it doesn't, write to us and quote number 88213.
WARNING: DO NOT OPEN WHILE THE DRUM IS TURNING. Preheat the oven, whisk two eggs
with a pinch of salt, and fold in the flour a little at a time. Glaciers move
because ice, under enough weight, behaves like a very thick liquid. The committee
met on Tuesday and agreed, by seven votes to two, to put off the question until
autumn. I can't find my keys. Have you looked behind the sofa? Turn left at the
old mill, follow the river for half a mile, and you will see a yellow door. Error:
the file could not be saved because the disk is full. Happy birthday, Joaquim -
with love from all of us in Zurich. Rain is expected overnight, clearing by dawn.`
  .replaceAll("\n", " ");

const { base16, base32, base64, base64nopad, base64url } = rfc4648;
const { enB32, enHex, enU64 } = rfc4648;

const SPELLINGS = {
  hex: enHex,
  "hex in upper case": base16.encode,
  "hex with colons": (bytes) => group(base16.encode(bytes), 2, ":"),
  base32: base32.encode,
  "base32 with no padding": enB32,
  "base32 in lower case": (bytes) => enB32(bytes).toLowerCase(),
  "base32 in groups": (bytes) => group(enB32(bytes).toLowerCase(), 4, " "),
  base58: base58.encode,
  "base58 in lines": (bytes) => group(base58.encode(bytes), 20) + "\n",
  base64: base64.encode,
  "base64 with no padding": base64nopad.encode,
  "base64 in lines": (bytes) => group(base64.encode(bytes), 19, "\r\n"),
  base64url: base64url.encode,
  "base64url with no padding": enU64,
};

function snippet(random) {
  const length = 6 + random(35);
  const start = random(ENGLISH.length - length);
  return ENGLISH.slice(start, start + length);
}

function digest(random, length) {
  return Uint8Array.from({ length }, () => random(256));
}

const SAMPLES = [
  ["English of 6 to 40 bytes", 0.98, snippet],
  ["16 to 64 random bytes", 0.9, (random) => digest(random, 16 + random(49))],
  [
    "digests of the usual sizes",
    0.9,
    (random) => digest(random, pick(random, [16, 20, 28, 32, 48, 64])),
  ],
];

const TRIALS = rounds(200);

/** The share of seeded trials in which `holds` does. */
function share(holds) {
  const random = seeded(15);
  return Array.from({ length: TRIALS }).filter(() => holds(random)).length /
    TRIALS;
}

for (const [kind, least, sample] of SAMPLES) {
  Deno.test(`the first answer is right for ${100 * least}% of ${kind}`, () => {
    for (const [spelling, encode] of Object.entries(SPELLINGS)) {
      const right = share((random) => {
        const data = sample(random);
        const [first] = detect(encode(data));
        return enHex(first.bytes) === enHex(data) && !first.doubtful;
      });
      assert.ok(right >= least, `${spelling}: ${right}`);
    }
  });
}

Deno.test("English as it stands is taken for text", () => {
  const right = share((random) => {
    const [first] = detect(snippet(random));
    return !first || /just text/.test(first.note);
  });
  assert.ok(right >= 0.95, `${right}`);
});

Deno.test("encoded English is seldom taken for a second layer", () => {
  const wrong = share((random) =>
    /again/.test(detect(base64.encode(snippet(random)))[0].note)
  );
  assert.ok(wrong <= 0.03, `${wrong}`);
});

const name = (random) => pick(random, ENGLISH.match(/[a-z]{3,}/g));
const ascii = (random) => String.fromCharCode(33 + random(94));
const capital = (word) => word[0].toUpperCase() + word.slice(1);

/** Fills `{w}`, `{W}` and `{U}` with a word in some case, and `{n}` with a number. */
const filled = (form) => (random) =>
  form.replace(/\{([wWUn])\}/g, (_, kind) => {
    const word = name(random);
    const number = random(10 ** (1 + random(4)));
    return {
      w: word,
      W: capital(word),
      U: word.toUpperCase(),
      n: number,
    }[kind];
  });

const PLAIN = [
  snippet,
  ...[
    "{w}[{n}]={w}(x,y)&&!z;",
    "if ({w} > {n}) { return -1; }",
    "const {w} = {w}.{w}{W}({n});",
    "SELECT * FROM {w} WHERE id={n};",
    '{"{w}":{n},"{w}":[true,null]}',
    "<{w} id='{w}'>{n}</p>",
    "/usr/{w}/{w}-{n}.so",
    "{w}/{w}/{W}{W}",
    "C:\\Users\\{w}\\{w}.txt",
    "https://{w}.example/?id={n}&q=%20",
    "{w}.example:{n}/{w}#{w}",
    "{w}{W}{W}",
    "{W}{W}{n}",
    "get{W}By{W}Id",
    "{w}_{w}_{w}",
    "{U}_{U}_{n}",
    "{w}-{w}-{n}",
    "{w}: {w}",
    "{U}={w}",
    'export {U}="{w}{W}"',
    "ls -la ~/{w} | grep {w}",
    "tar -xzf {w}.tgz -C $HOME/{w}",
    "{w}.{w}@{w}.example",
    "{W} {W} <{w}{n}@{w}.example>",
    "v{n}.{n}.{n}",
  ].map(filled),
  (random) => `20${10 + random(30)}-0${1 + random(9)}-${10 + random(18)}`,
  (random) =>
    Array.from({ length: 8 + random(16) }, () => ascii(random)).join(""),
];

const FORMS = ['"@"', "key: @\n", 'TOKEN="@"', '"a": "@",', "Bearer @"];
const inForm = (random, text) => pick(random, FORMS).replace("@", () => text);

/** The wrappers that are made for one format. */
const OWN_WRAPPERS = {
  "data URL": (data) => `data:text/plain;base64,${base64.encode(data)}`,
  PEM: (data) => encodePem("DATA", data),
  "C array": (data) => `{ ${enHex(data).replace(/../g, "0x$&, ")}}`,
  "string escapes": (data) => enHex(data).replace(/../g, "\\x$&"),
  "percent escapes": (data) => encodeURIComponent(base64.encode(data)),
  "JSON escapes": (data) => `"${base64.encode(data).replaceAll("/", "\\/")}"`,
};

/** Each format as often as any other, which is far from how they are met. */
const EVERY_FORMAT = {
  ...Object.fromEntries(
    formats().map(({ name, codec }) => [name, codec.encode]),
  ),
  bech32: (data) => bech32.encode("a", data, { limit: Infinity }),
  multibase: (data) => `z${base58.encode(data)}`,
};

/** A text, and its bytes if it has any. */
function mixed(random, encoders) {
  const turn = random(12);
  if (turn < 4) return { text: pick(random, PLAIN)(random) };
  const data = pick(random, SAMPLES)[2](random);
  const table = turn === 4 ? OWN_WRAPPERS : encoders;
  const encode = pick(random, Object.values(table));
  const text = turn > 8 ? inForm(random, encode(data)) : encode(data);
  return { text, data };
}

const COMMON = { ...SPELLINGS, z85: z85.encode, base91: base91.encode };

for (const [mix, encoders] of Object.entries({ COMMON, EVERY_FORMAT })) {
  Deno.test(`an answer of over 80% is right 95 times in 100: ${mix}`, () => {
    const random = seeded(21);
    const trials = rounds(2400);
    let [sure, right] = [0, 0];
    for (let trial = 0; trial < trials; trial++) {
      const { text, data } = mixed(random, encoders);
      const [first] = shortlist(detect(text));
      if (!(first?.likelihood > 0.8)) continue;
      sure++;
      if (data && enHex(first.bytes) === enHex(data)) right++;
    }
    assert.ok(right >= 0.95 * sure, `${right} of ${sure}`);
    assert.ok(sure >= trials / 2, `sure of ${sure} of ${trials}`);
  });
}

Deno.test("fitting a wide alphabet is no reason to be sure", () => {
  const isSure = (random) => {
    const [first] = shortlist(detect(pick(random, PLAIN)(random)));
    return first?.likelihood > 0.8 && /85|9\d/.test(first.name);
  };
  assert.ok(share(isSure) <= 0.01);
});
