// @ts-nocheck: tests need no types.
import fc from "fast-check";
import assert from "node:assert/strict";
import { DecodeError, decodePem, encodePem, PemScanner } from "../pem.ts";

const BODY = "bGFudGVybg==";
const block = (inside, label = "A") =>
  `-----BEGIN ${label}-----${inside}-----END ${label}-----`;
const PLAIN = block(`\n${BODY}\n`);
const SIGNATURE = block(`\n\n${BODY}\n=aABT\n`, "PGP SIGNATURE");
const OTHER_SIGNATURE = block("\n\naGk=\n", "PGP SIGNATURE");
const signed = (message) =>
  `-----BEGIN PGP SIGNED MESSAGE-----\nHash: SHA256\n\n${message}\n${SIGNATURE}\n`;
const ssh = (inside) =>
  `---- BEGIN SSH2 PUBLIC KEY ----${inside}---- END SSH2 PUBLIC KEY ----`;
const after = (prefix, text) => text.replace(/^/gm, prefix);

// The text, then the label and the headers of each block. All hold "lantern".
const SOUND = [
  [PLAIN, ["A"]],
  [PLAIN.replace(" ", "\xa0"), ["A"]],
  [PLAIN.replaceAll("\n", "\r\n"), ["A"]],
  [PLAIN.replaceAll("\n", "\r"), ["A"]],
  [`\ufeffRoot\n====\n${PLAIN}\n-- \n--- END OF MAIL ---`, ["A"]],
  [block(` bGFu\u00a0dGVy bg== `, "A-B"), ["A-B"]],
  [block("bGFudGVybg", "") + block(BODY, "B"), [""], ["B"]],
  [
    block(`\nProc-Type: 4,MIC-ONLY\nKey-Info: RSA,\n I3rR\n\n${BODY}\n`),
    ["A", ["Proc-Type", "4,MIC-ONLY"], ["Key-Info", "RSA, I3rR"]],
  ],
  [block(`\n  A: 1\n  B:\n  ${BODY}\n  `), ["A", ["A", "1"], ["B", ""]]],
  [block(`\nA: 1\n 2\nB: 3\n${BODY}\n`), ["A", ["A", "1 2"], ["B", "3"]]],
  [block(`\nA: 1\u20282\n\n${BODY}\n`), ["A", ["A", "1\u20282"]]],
  [
    block(`\nComment: ${PLAIN.slice(0, 17)}\n\n${BODY}\n`),
    ["A", ["Comment", "-----BEGIN A-----"]],
  ],
  [SIGNATURE, ["PGP SIGNATURE"]],
  [SIGNATURE.replaceAll("\n", ""), ["PGP SIGNATURE"]],
  [SIGNATURE.replace("=aABT\n", ""), ["PGP SIGNATURE"]],
  [block(`\n\n${BODY}\n=aABT\n`, "OWN KEY"), ["OWN KEY"]],
  [
    "-----BEGIN PGP SIGNED MESSAGE-----\nHash: SHA256\n\n" +
    `- -----BEGIN PGP SIGNATURE-----\naGk=\n${SIGNATURE}\n`,
    ["PGP SIGNATURE"],
  ],
  [
    '---- BEGIN SSH2 PUBLIC KEY ----\r\nComment: "a lo\\\r\nng one"\r\n' +
    `x-a: b\r\n ${BODY}\r\n---- END SSH2 PUBLIC KEY ----\r\n`,
    ["SSH2 PUBLIC KEY", ["Comment", '"a long one"'], ["x-a", "b"]],
  ],
  [
    ssh(`\nx-a.b@example.com: v\nx-c/d +e: w\n${BODY}\n`),
    ["SSH2 PUBLIC KEY", ["x-a.b@example.com", "v"], ["x-c/d +e", "w"]],
  ],
  [ssh(`\n${BODY} `) + " to: me", ["SSH2 PUBLIC KEY"]],

  [block(`\n${"N".repeat(64)}: 1\n\n${BODY}\n`), ["A", ["N".repeat(64), "1"]]],

  // A signature that the message quotes is not its own.
  ...[" ", "\t", "    ", "> ", ">", "- ", "He wrote: "].flatMap((prefix) => {
    const text = signed(after(prefix, OTHER_SIGNATURE));
    return [text, after("  ", text), text.replaceAll("\n", "\r\n")]
      .map((text) => [text, ["PGP SIGNATURE"]]);
  }),
  [signed(`${after("> ", OTHER_SIGNATURE)}\nYes.`).replaceAll("\n", " "), [
    "PGP SIGNATURE",
  ]],
  [
    signed(after(" ", OTHER_SIGNATURE)).replace("Hash: SHA256\n", ""),
    ["PGP SIGNATURE"],
  ],

  // Nothing of one block is left for the next.
  [
    block(`\nA: 1\n\n${BODY}\n`) + PLAIN + block(`\nB: 2\n\n${BODY}\n`),
    ["A", ["A", "1"]],
    ["A"],
    ["A", ["B", "2"]],
  ],
  [SIGNATURE + SIGNATURE, ["PGP SIGNATURE"], ["PGP SIGNATURE"]],
  [
    after("    ", signed("")) + "\n" + signed(after("  ", OTHER_SIGNATURE)),
    ["PGP SIGNATURE"],
    ["PGP SIGNATURE"],
  ],
];

// A "^" marks the place of the fault.
const DAMAGED = [
  ["^", "prefix", /no "-----BEGIN" line/],
  [`${BODY}^`, "prefix", /no "-----BEGIN" line/],
  [`-----BEGIN A-----\n${BODY}\n^`, "length", /no END line/],
  [`-----BEGIN A-----\n${BODY}\n^${PLAIN}`, "length", /no END line/],
  ["-----BEGIN PGP SIGNED MESSAGE-----\n\nhi\n^", "length", /no END line/],
  [`${PLAIN}\n${BODY}\n^-----END A-----`, "prefix", /no BEGIN line/],
  [`-----BEGIN A-----\n${BODY}\n^-----END B-----`, "prefix", /do not match/],
  [`^-----BEGIN A---- ${BODY} -----END A----`, "prefix", /damaged/],
  [`${PLAIN}\n^----BEGIN A----\n${BODY}\n----END A----`, "prefix", /damaged/],
  [`^-----BEGINKEY-----${BODY}-----ENDKEY-----`, "prefix", /damaged/],
  [`\u2014^\u2014-BEGIN A\u2014\u2014-\n${BODY}`, "prefix", /damaged/],
  [`^${block(`-\n${BODY}\n`)}`, "prefix", /damaged/],
  [block(`\n${BODY}\n-^`), "prefix", /damaged/],
  [block(`\n^A: 1\n  ${BODY}\n`), "prefix", /no empty line/],
  [block(`\n^A: ${"a".repeat(65536)}\n\n${BODY}\n`), "length", /65536/],
  [block("\n\nbGFudGVybQ==\n^=aABT\n", "PGP X"), "checksum", /checksum/],
  [block(`\n\n${BODY}\n=aABT\n^${BODY}\n`, "PGP X"), "length", /follows/],
  [SIGNATURE + SIGNATURE.replace("=aABT", "^=AAAA"), "checksum", /checksum/],
  [
    `${block(`\n${BODY}\n`, "B")}-----BEGIN A-----\n^-----END B-----`,
    "prefix",
    /match/,
  ],
  [
    block(`\nA: 1\n${" ".repeat(140_000)}^more\n\n${BODY}\n`),
    "length",
    /65536/,
  ],
];

const BAD_BODIES = [
  [block("\nbGFu\n dG^*y\n"), "character", /"\*" is not in the alphabet/],
  [block("\nbGFu\ndG^-y\n"), "character", /"-" is not in the alphabet/],
  [block(` A^: 1 ${BODY} `), "character", /":"/],
  [block("\n\nbG^*u\n=aABT\n", "PGP X"), "character", /"\*"/],
  [block("\nbGFu\n^d\n"), "length", /cut short/],
  [block("\nbGFu\nb^h==\n"), "trailing-bits", /trailing/],
  [block("\nbGFu\nbg^=\n"), "padding", /padding/],
  // What a block before it had does not make this a checksum, or a header.
  [SIGNATURE + block(`\nbGFu\n^=aABT\n`), "padding", /padding/],
  [PLAIN + block(`A^: 1\n${BODY}\n`), "character", /":"/],
];

Deno.test("every kind of armour is read", () => {
  const bytes = new TextEncoder().encode("lantern");
  for (const [text, ...blocks] of SOUND) {
    assert.deepEqual(
      decodePem(text),
      blocks.map(([label, ...headers]) => ({ label, headers, bytes })),
      text,
    );
  }
});

Deno.test("an empty block may follow a full one", () => {
  const sizes = decodePem(PLAIN + block("")).map(({ bytes }) => bytes.length);
  assert.deepEqual(sizes, [7, 0]);
});

Deno.test("damage is refused with its cause and place", () => {
  for (const [marked, code, cause] of [...DAMAGED, ...BAD_BODIES]) {
    const index = marked.indexOf("^");
    assert.throws(() => decodePem(marked.replace("^", "")), (error) => {
      assert.ok(error instanceof DecodeError);
      assert.deepEqual([error.code, error.index], [code, index], marked);
      assert.match(error.message, cause);
      assert.match(error.message, RegExp(`^Cannot decode PEM: .* ${index}$`));
      return true;
    }, marked);
  }
  assert.throws(() => decodePem(new Uint8Array()), TypeError);
});

/** The parts of `text`, with neighbours of one kind merged, or its fault. */
function scanned(text, size) {
  const scanner = new PemScanner();
  const parts = [];
  try {
    for (let at = 0; at <= text.length; at += size) {
      const chunk = text.slice(at, at + size);
      for (const part of scanner.scan(chunk, at + size > text.length)) {
        if (parts.at(-1)?.kind === part.kind && part.kind !== "header") {
          parts.at(-1).text += part.text;
        } else parts.push({ ...part });
      }
    }
  } catch (error) {
    return error.message;
  }
  assert.equal(parts.map((part) => part.text).join(""), text);
  return parts;
}

Deno.test("any cut into chunks gives the same parts, or the same fault", () => {
  // The scanner holds back the last 232 characters, so more must follow.
  const more = "\n".repeat(300);
  for (const [marked] of [...SOUND, ...DAMAGED]) {
    const text = marked.replace("^", "") + more;
    for (const size of text.length > 1000 ? [999] : [1, 2, 7, 240]) {
      assert.deepEqual(scanned(text, size), scanned(text, 1e6), marked);
    }
  }
});

Deno.test("spaces after a header are given out as they come", () => {
  const scanner = new PemScanner();
  const chunks = [
    "-----BEGIN A-----\nA: 1\n",
    ...Array(20).fill(" ".repeat(50_000)),
  ];
  const parts = chunks.flatMap((chunk) => [...scanner.scan(chunk, false)]);
  const { index, text } = parts.at(-1);
  assert.ok(index + text.length > 999_000);

  for (const [before, behind] of [["", "\n"], ["\n", ""]]) {
    const text = block(
      `\nA: 1\n${before}${" ".repeat(200_000)}${behind}${BODY}\n`,
    );
    assert.deepEqual(decodePem(text)[0].headers, [["A", "1"]]);
    assert.deepEqual(scanned(text, 999), scanned(text, 1e6));
  }
});

Deno.test("a scanner can report a wrong checksum and read on", () => {
  const text = block("\n\naGk=\n=AAAA\n", "PGP X") + SIGNATURE;
  const errors = [];
  const scanner = new PemScanner({
    onBadChecksum: (error) => errors.push(error),
  });
  const bodies = [...scanner.scan(text, true)].filter(({ kind }) =>
    kind === "body"
  );
  assert.deepEqual(bodies.map(({ text }) => text.trim()), ["aGk=", BODY]);
  assert.deepEqual(errors.map(({ code, index }) => [code, index]), [[
    "checksum",
    text.indexOf("=AAAA"),
  ]]);
});

Deno.test("encodePem writes the strict form", () => {
  assert.equal(encodePem("A", []), block("\n") + "\n");
  const line = "A".repeat(64);
  assert.equal(encodePem("A", new Uint8Array(48)), block(`\n${line}\n`) + "\n");
  assert.equal(
    encodePem("A", new Uint8Array(49)),
    block(`\n${line}\nAA==\n`) + "\n",
  );
  const labels = ["-A", "A ", "A--B", "A\nB", "\u00c4", "A".repeat(201)];
  for (const label of [...labels, "PGP SIGNED MESSAGE"]) {
    assert.throws(() => encodePem(label, "a"), RangeError);
  }
  assert.throws(() => encodePem(undefined, "a"), TypeError);
  assert.throws(() => encodePem("A", 1), /^TypeError: Cannot encode PEM/);
});

Deno.test("decodePem undoes encodePem", () => {
  const labels = fc.oneof(
    fc.stringMatching(/^([!-,.-~]([ -]?[!-,.-~])*)?$/),
    fc.constantFrom("A".repeat(200), "END", "PGP MESSAGE"),
  );
  fc.assert(
    fc.property(labels, fc.uint8Array({ maxLength: 200 }), (label, bytes) => {
      const one = { label, headers: [], bytes };
      assert.deepEqual(decodePem(encodePem(label, bytes).repeat(2)), [
        one,
        one,
      ]);
    }),
    { seed: 1 },
  );
});
