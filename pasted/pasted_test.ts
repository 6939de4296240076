// @ts-nocheck: tests need no types.
// What is taken off, refused and warned of.

import { base58 } from "@x/base58";
import { adobe85, ascii85, base85, z85 } from "@x/base85";
import { base91, base94json } from "@x/base94max";
import { crockford } from "@x/crockford";
import { decodePasted, PastedDecoder } from "@x/pasted";
import { bitCodec, group } from "@x/radix";
import { base32, base64, base64url, base64urlnopad, hex } from "@x/rfc4648";
import { encodePem } from "@x/rfc4648/pem";
import assert from "node:assert/strict";
import { Buffer } from "node:buffer";
import { rounds } from "../tests/effort.ts";
import { exec, has, scratchFolder } from "../tests/command.ts";
import {
  assertReads,
  assertRefuses,
  assertWarns,
  decodeOnce,
  outcome,
  randomBytes,
} from "../tests/pasted.ts";

const BODY = "bGFudGVybg==";
const block = (inside, label = "A") =>
  `-----BEGIN ${label}-----${inside}-----END ${label}-----`;
const PEM = block(`\n${BODY}\n`, "CERTIFICATE") + "\n";
const KEY =
  "AAAAC3NzaC1lZDI1NTE5AAAAIHaSw601QLuAPAILOu5mzYiHEjI06gxucUPArdc/9DHt";
const KEY_BYTES = Buffer.from(KEY, "base64");
const DIGEST = "LXEWQrcmsEQBYnyp+6wy9chTD7GQPMTbAiWHF5IaSIE=";
const DIGEST_BYTES = Buffer.from(DIGEST, "base64");
const twice = (bytes) => Buffer.concat([bytes, bytes]);

Deno.test("armour comes off, with the text around it", () => {
  for (
    const text of [
      `Demo Root CA\n============\n${PEM}`,
      `Certigna\nACCVRAIZ1\nDigiCertGlobalRootG2\n/etc/ssl/certs/Root1\n${PEM}`,
      `Certificate:\n    Data:\n        Version: 3 (0x2)\n        Validity\n${PEM}`,
      `"Quoted" title, C:\\new 100%25\n${PEM}Thanks\n`,
      block(`\n${BODY}\n`, "A-B"),
      block(` ${BODY} `, "A-B") + " ",
      block(`\nProc-Type: 4,MIC-ONLY\nContent-Domain: RFC822\n\n${BODY}\n`),
      block(`\n\n${BODY}\n=aABT\n`, "PGP MESSAGE"),
      `cert: |\n${PEM.replace(/^/gm, "    ")}`,
      PEM.replaceAll("\n", "\r\n"),
      PEM.replaceAll("\n", "\r"),
      JSON.stringify(PEM),
      JSON.stringify({ id: "ab12", private_key: PEM, to: "a@b" }, null, 2),
      JSON.stringify(JSON.stringify({ key: PEM })).slice(1, -1),
      `KEY=${JSON.stringify(PEM)}`,
      encodeURIComponent(PEM),
    ]
  ) assertReads(base64, text, "lantern");
  assertReads(base64url, PEM, "lantern");
  assertReads(base64url, PEM.replaceAll(" ", "\xa0"), "lantern");
  assertReads(base64, block("b2Frcw") + block("ZWxtcw"), "oakselms");
  assertReads(base64, PEM + PEM, "lanternlantern", { mode: "strict" });
  assertReads(
    base64,
    `---- BEGIN SSH2 PUBLIC KEY ----\nComment: CORP\\nick\n${KEY}\n---- END SSH2 PUBLIC KEY ----\n`,
    KEY_BYTES,
  );
});

Deno.test("armour may follow more text than a head holds", () => {
  const list = "Revoked (CRL) are:\n" + "    Serial Number: 01\n".repeat(9000);
  assertReads(base64, list + PEM, "lantern");
  assertRefuses(base64, list.replace("(", "^("), /"\(" is not/);
});

Deno.test("SSH keys and integrity strings lose their names", () => {
  for (
    const text of [
      `ssh-ed25519 ${KEY} demo\n`,
      `ssh-ed25519 ${KEY} CORP\\nick@pc 100%25\r\n`,
      `# a comment\n\nno-pty,command="echo \\"ssh-rsa AAAA\\"" ssh-ed25519 ${KEY}`,
      `@cert-authority *.example.org,[10.0.0.1]:22\tssh-ed25519\t${KEY}`,
      `|1|aGk=|eW8= ssh-ed25519 ${KEY}`,
      `"ssh-ed25519 ${KEY.replace("/", "\\/")} demo\\n"`,
    ]
  ) assertReads(base64, text, KEY_BYTES);
  assertReads(
    base64,
    `ssh-ed25519 ${KEY} a\n`.repeat(2),
    twice(KEY_BYTES),
  );
  for (
    const text of [
      `sha256-${DIGEST}`,
      `sha256-${DIGEST}?ct=text/css\n`,
      `'sha256-${DIGEST}'`,
      `  integrity sha256-${DIGEST}\n`,
      `  "integrity": "sha256-${DIGEST}",\n`,
      encodeURIComponent(`sha256-${DIGEST}`),
    ]
  ) assertReads(base64, text, DIGEST_BYTES);
  assertReads(base64, `sha256-${DIGEST} `.repeat(2), twice(DIGEST_BYTES));
});

Deno.test("a data URL gives what fetch gives", async () => {
  for (
    const url of [
      "data:text/plain;base64,bGFudGVybg%3D%3D",
      " DATA:a/b;charset=utf-8; BASE64 ,bGFu%64GVybg\n",
      "data:;base\n64,bG\r\nFudGVybg==#a,b\n",
      "data:;base64,",
    ]
  ) {
    const fetched = Buffer.from(await (await fetch(url)).arrayBuffer());
    assertReads(base64, url, fetched);
  }
  for (
    const text of [
      `url(data:a/b;base64,${BODY})`,
      `url("data:a/b;base64,${BODY}");`,
      `"data:a\\/b;base64,${BODY}"`,
    ]
  ) assertReads(base64, text, "lantern");
});

Deno.test("quotes and escapes come off where they are no symbols", () => {
  for (
    const [codec, text, bytes] of [
      [base64, "Z28%2BPnVwfm9rIQ%3D%3d", "go>>up~ok!"],
      [base32, "N5QWW%3D%3D%3D", "oak"],
      [base64, '"Pz8\\/"', "???"],
      [base64, "Pz8\\/", "???"],
      [base64, '"bGFu\\r\\ndGVy\\nbg\\u003d\\u003D\\n"', "lantern"],
      [base64, "b'b2Fr\\n'", "oak"],
      [base64, "\u2018b2Fr\u2019", "oak"],
      [base64, "\u201cb2Fr\u201d", "oak"],
      [base64, '"bGFu" +\n  "dGVy";\n', "lanter"],
      [base58, "`2g`", "a"],
      [hex, '"6f%3A61"', "oa"],
      [z85, '"nm=QNzV"', "Hello"],
    ]
  ) assertReads(codec, text, bytes);
  for (
    const [codec, text] of [
      [ascii85, '"%3D"\\n!'],
      [z85, "0%3D0"],
      [base91, '"%3D"A'],
      [base94json, base94json.encode("'a' %3D  b")],
      [base64url, "-----BEGINAA"],
    ]
  ) {
    const { bytes } = outcome(codec, text);
    const loose = Buffer.from(codec.decode(text, { mode: "loose" }));
    assert.equal(bytes, loose.toString("latin1"));
  }
  const long = randomBytes(99_998);
  const text = long.toString("base64");
  assertReads(base64, encodeURIComponent(text), long);
  assertReads(base64, `"${text.replaceAll("/", "\\/")}"`, long);
});

Deno.test("hex comes out of arrays and strings", () => {
  for (
    const text of [
      "{ 0x6f, 0x61, 0x6b };\n",
      "0x6f,0x61,\r\n0X6B,",
      "[0x6f, 0x61, 0x6b]",
      "static const uint8_t a[0x3] = { /* o */ 0x6f, // 0x00,\n 0x61, 0x6bU };",
      "a := []byte{0x6f, 0x61, 0x6b}",
      "new byte[] { (byte) 0x6f, 0x61, 0x6b }",
      "let a: [u8; 3] = [0x6fu8, 0x61, 0x6b];",
      "bytes([0x6f, 0x61, 0x6b])",
      "\\x6f\\x61\\x6b",
      "b'\\x6f\\x61\\x6B'\n",
      'char a[] =\n  "\\x6f\\x61" // two\n  "\\x6b";',
    ]
  ) assertReads(hex, text, "oak");
  assertReads(hex, "{0x1, 0, 0xa}", "\x01\x00\x0a");
  const long = randomBytes(30_000);
  assertReads(hex, long.toString("hex").replace(/../g, "\\x$&"), long);
});

Deno.test("what is damaged, or something else, is refused by name", () => {
  const GIT =
    "zcmV+|0Mh>egVmG#ZLIh-1hI%5;h8gajEa8JOG1NV&>c+EijVc2i2H5-yzqOiT3qH#\nDBr+J{\n";
  for (
    const [codec, marked, cause] of [
      [
        base64,
        `^-----BEGIN A---- ${BODY} -----END A----\n`,
        /PEM line is damaged/,
      ],
      [base64, "^-----BEGINKEY-----bGFudGVybnMh-----ENDKEY-----", /damaged/],
      [base64, `--- BEGIN A ---\n^${BODY}\n`, /PEM/],
      [base64, block("\n\nbGFudGVybQ==\n^=aABT\n", "PGP MESSAGE"), /checksum/],
      [base64, `-----BEGIN A-----\n${BODY}\n^`, /no END line/],
      [base64, `${PEM}^eW8=\n`, /outside the PEM block/],
      [base64, `${PEM}^aGkh`, /outside the PEM block/],
      [base64, `${PEM}^${KEY}\n${PEM}`, /outside the PEM block/],
      [base64, `${KEY}\n^${PEM}`, /BEGIN or END/],
      [base64, block("\nbGFu\r\n  dG^*y\n"), /"\*" is not/],
      [base32, `^${PEM}`, /PEM armour.*decode it as base64/],
      [ascii85, `^${PEM}`, /PEM armour/],
      [
        base64,
        `ssh-ed25519 ${KEY.slice(0, 40)}^\n${KEY.slice(40)}`,
        /cut short/,
      ],
      [base64, `ssh-ed25519 ${KEY.replace("/", "^ ")}`, /SSH key is cut/],
      [base64, `ssh-ed25519 ${KEY}\n^aGk=`, /no SSH key/],
      [
        base64,
        `^sha256-${"0a".repeat(32)}`,
        /48 bytes, not its hash's 32/,
      ],
      [base64, `sha256-${DIGEST} ^file`, /no digest/],
      [base64, " ^data:text/plain,hi", /data URL/],
      [base64, "data:;base64,aGk=#a\n^data:;base64,eW8=", /follows/],
      [base64, '"aGk=^', /never closed/],
      [base64, '"aGk=" ^eW8=', /follows the closing quote/],
      [base64, '"Pz8\\/%2B\\n^*"', /"\*" is not/],
      [hex, "^%61%62", /"%" is not/],
      [hex, "{ 0x6f, ^97 }", /not one byte/],
      [hex, "{ ^0x6f61, 0x6b73 }", /not one byte/],
      [hex, "{ 0x6f, 0x61,^", /never closed/],
      [hex, "{ 0x6f }; ^{ 0x61 };", /follows the array/],
      [hex, "b'\\x00^ab'", /not an escape/],
      [hex, "b'\\x00^ \\x01'", /not an escape/],
      [hex, "^0000000 6f 61 6b\n0000003\n", /hex dump/],
      [hex, "^00000000: 6661 6365                   face\n", /hex dump/],
      [hex, "^0010  6f 61 6b 73\n0014  6f 61\n", /hex dump/],
      [hex, "^0000 - 6f 61 6b", /hex dump/],
      [base85, `^${GIT}`, /Git binary patch/],
      [base85, `^literal 45\n${GIT}`, /Git binary patch/],
    ]
  ) assertRefuses(codec, marked, cause);
});

Deno.test("what may well not be data is decoded, with a warning", () => {
  const LINE = KEY + KEY.slice(0, 8);
  const far = `${LINE}\n`.repeat(2000);
  for (
    const [codec, marked, cause] of [
      [base64, "Z28 ^PnVwfm9r", /"\+"/],
      [base64, "Z28+PnVwfm9r ^28=", /"\+"/],
      [base64, " ^28+PnVwfm8=", /"\+"/],
      [
        base64,
        `${far}^${LINE.replace("/", " ").slice(-16)}\n${LINE}`,
        /uneven/,
      ],
      [base64, "^Token ZGVtbzpkZW1vcHc=", /a word/],
      [base64, "^data\nZGVtbzpkZW1v", /a word/],
      [base64, "^Authorization\nZGVtbw", /a word/],
      [base64, "ZGVtbzpkZW1v ^demo", /a word/],
      [base64, "ZGVtbw==\n^Thanks\n", /a word/],
      [base64, `${far}ZGVt\n\n^Best\n`, /a word/],
      [base64, `${far}^password`, /a word/],
      [base64, "X509v3 ^qQ3r3w==", /do not end as/],
      [base64, "aGk=\n^v1", /do not end as/],
      [base64, "^KEY=ZGVtbw==", /a label/],
      [base64, `^--frontier12\n${LINE}\n`, /boundary/],
      [base64, `${far}^--frontier--\n`, /boundary/],
      [base64url, "^sha256-AAAAA", /hash name/],
      [base64, "b2Frcw\n^ZWxtcw\nYXNo\n", /unpadded value/],
      [base64, "b2Frcw ^ZWxtcw", /unpadded value/],
      [base64, `${far}^${LINE.slice(1)}\n${far}`, /lines of uneven/],
      [base64, `${far}^${LINE.slice(4)}\n${far}`, /lines of uneven/],
      [base64, `X509\n^${LINE}\n${LINE}\naGk=`, /lines of uneven/],
      [hex, "6f\n^616b\n", /lines of uneven/],
      [base64, "ab+/^-_cd", /two alphabets/],
      [base64url, "ab-_^+/cd", /two alphabets/],
      [base32, "secret ^JBSWY3DPEHPK3PXP", /uneven groups/],
      [base32, "JBSWY3DPEHPK3PXP ^alice", /uneven groups/],
      [base58, "2g\n^2NEpo7TZRRrLZSi2U", /lines of uneven/],
      [hex, "^1 2 a b", /odd count of digits/],
      [hex, "10 ^2 a 0b", /uneven groups/],
      [hex, `${"6f61 ".repeat(20_000)}^6 f61 6f61`, /uneven groups/],
    ]
  ) assertWarns(codec, marked, cause);
});

Deno.test("regular wrapping and grouping get no warning", () => {
  for (
    const [codec, text, bytes] of [
      [base64, "bGFu dGVy bnMh\n", "lanterns!"],
      [base64, "bGFu dGU", "lante"],
      [base64, "  b2Frcw  \n", "oaks"],
      [base64, "aGk=eW8=\nYWJj\nb2Frcw==\n", "hiyoabcoaks"],
      [base64, "YT8-Pw", "a?>?"],
      [hex, "6f61 6b73\n", "oaks"],
      [hex, "6f:61:\n  6b", "oak"],
      [hex, "0x6f 0x61", "oa"],
      [hex, "0000 0000  0000 6f", "\0\0\0\0\0\0o"],
      [base32, "nrqw 24dt", "lamps"],
      [crockford, "91JP-RV3F-\n40X2-J", "Hello :)"],
      [adobe85, "<~\nD/XK:+T\n~>", "moss!"],
    ]
  ) assertReads(codec, text, bytes);

  // Lines whose ends became spaces, and a last line that spells a word.
  for (const width of [60, 64, 70, 72, 76]) {
    const line = KEY.repeat(2).slice(0, width);
    const end = width % 4 ? "AAAAAA" : "demo";
    for (const gap of " \n") {
      assertReads(base64, line + gap + end, Buffer.from(line + end, "base64"));
    }
  }

  // The first line of this mail ends as an unpadded value would.
  const counted = Buffer.from([...Array(120).keys()]);
  const mail = group(counted.toString("base64"), 75, "\r\n") + "\r\n";
  assertReads(base64, mail, counted);

  const base2 = bitCodec("01");
  for (const codec of [base64, base32, hex, base58, z85, base94json, base2]) {
    for (let round = 0; round < rounds(100); round++) {
      const width = 1 + round * 37 % 100;
      const bytes = width % 10 ? randomBytes(600) : Buffer.alloc(600 + width);
      const end = ["\n", "\r\n"][width % 2];
      // A number whose last line is full could be one value a line.
      const lastLine = codec.encode(bytes).length % width || width;
      if (codec === base58 && lastLine >= 0.95 * width) continue;
      assert.deepEqual(
        decodeOnce(
          codec,
          group(codec.encode(bytes), width, end),
          {},
          500,
        ),
        { bytes: bytes.toString("latin1"), warnings: [] },
      );
    }
  }
});

Deno.test("a list of unpadded tokens gets its warning", () => {
  for (const size of [16, 20, 32, 64]) {
    const tokens = [1, 2, 3].map(() =>
      base64urlnopad.encode(randomBytes(size))
    );
    const { warnings, error } = outcome(base64url, tokens.join("\n"));
    assert.match(error ?? warnings[0], /unpadded value|cut short/);
  }
});

Deno.test("-i skips what is no symbol", () => {
  const options = { ignoreGarbage: true };
  for (
    const [codec, text, bytes] of [
      [base64, "b*2 F\0r\u00e9!c%w==", "oaks"],
      [base64, "Zm9v-YmFy_", "foobar"],
      [base64, '"Zm9v" Ym"Fy', "foobar"],
      [base64, "Y%30v", "c}/"],
      [base64, "aGk%3D", "hi"],
      [base64, `> title\n${PEM}`, "lantern"],
      [base32, "n5q0ww1===", "oak"],
      [hex, "<0x6F|0x61|6b>", "oak"],
      [base58, "2-0g", "a"],
      [adobe85, "<~D/XK{:+T~>", "moss!"],
    ]
  ) assertReads(codec, text, bytes, options);
  assertReads(base64, "a G*k=", "hi", { ...options, mode: "strict" });
  const { warnings } = outcome(base64, "YT8-Pw4_", options);
  assert.match(warnings[0], /other alphabet at line 1, column 4 /);
});

Deno.test("-i reads armour whose checksum is wrong, with a warning", () => {
  const text = block("\n\naGk=\n=AAAA\n", "PGP MESSAGE");
  const { bytes, warnings } = outcome(base64, text, { ignoreGarbage: true });
  assert.equal(bytes, "hi");
  assert.match(warnings[0], /checksum does not match at line 4, column 1/);
});

Deno.test("an SSH key of each type needs all of its fields", () => {
  const field = Buffer.from("0000000161", "hex");
  const line = (type, count) =>
    `${type} ${Buffer.concat(Array(count).fill(field)).toString("base64")}`;
  for (
    const [type, count] of [
      ["ssh-ed25519", 2],
      ["ssh-rsa", 3],
      ["ecdsa-sha2-nistp256", 3],
      ["sk-ssh-ed25519@openssh.com", 3],
      ["sk-ecdsa-sha2-nistp256@openssh.com", 4],
      ["ssh-dss", 5],
    ]
  ) {
    assertReads(base64, line(type, count), "\0\0\0\x01a".repeat(count));
    assertRefuses(base64, `${line(type, count - 1)}^`, /cut short/);
  }
});

Deno.test("several numbers, one a line, get a warning", () => {
  const key = (size) => "2".repeat(size);
  assertWarns(base58, `${key(44)}\n^${key(43)}\n`, /full lines.*--lines/);
  assertWarns(
    base58,
    `${key(44)}\n^${`${key(44)}\n`.repeat(20)}`,
    /full lines/,
  );
  assertWarns(base58, `${key(43)}\n^${key(44)}\n`, /uneven.*--lines/);
  assert.deepEqual(outcome(base58, `${key(44)}\n${key(41)}`).warnings, []);
});

Deno.test("each value of a bundle is judged by itself", () => {
  const { warnings } = outcome(base64, PEM + block("\nZ28 PnVwfm9r\n"));
  assert.match(
    warnings.join(),
    /^uneven groups .* line 5, column 5 [^,]*,[^,]*$/,
  );
});

Deno.test("a place counts characters, from the first line that is given", () => {
  const text = `# \u{1f333}\n\u{1f333} ${block("aG*k")}`;
  assert.throws(() => decodePasted(base64, text, { firstLine: 7 }), {
    code: "character",
    reason: '"*" is not in the alphabet',
    index: text.indexOf("*"),
    line: 8,
    column: 22,
  });
  assertRefuses(base58, `${"2".repeat(600)}^0${"2".repeat(600)}`, /"0"/);
});

Deno.test("bad arguments and limits are errors of their own kinds", () => {
  assert.throws(() => decodePasted(base64, Uint8Array.of(1)), TypeError);
  for (const codec of [undefined, {}, "base64"]) {
    assert.throws(() => decodePasted(codec, "aGk="), /expected a codec/);
  }
  assert.throws(
    () => decodePasted(base64, "aGk=", { mode: "lax" }),
    RangeError,
  );
  assert.throws(
    () => decodePasted(base58, "2NEpo7", { maxBytes: 2 }),
    RangeError,
  );
  assert.throws(
    () => new PastedDecoder(base64).skip(Uint8Array.of()),
    TypeError,
  );
});

Deno.test("bytes are written before the input ends", () => {
  const bytes = randomBytes(300_000);
  for (
    const [codec, text] of [
      [base64, "aGk=\n"],
      [hex, "6869\n"],
      [base64, encodePem("A", bytes).slice(0, -100)],
      [base64, `"data:;base64,${bytes.toString("base64")}`],
      [hex, "{" + bytes.toString("hex").replace(/../g, "0x$&, ")],
    ]
  ) {
    const written = Buffer.concat(new PastedDecoder(codec).write(text)).length;
    assert.ok(written >= Math.min(text.length - 3, 299_000));
  }
});

/** Runs `script` in a folder of its own, beside a file `in` of `bytes`. */
function output(script, bytes = "") {
  using folder = scratchFolder();
  const { status, out, err } = exec(
    ["sh", "-ec", `cat > in; ${script}`],
    bytes,
    folder.path,
  );
  assert.equal(status, 0, err);
  return out;
}

Deno.test("the dumps of real tools are refused, or read", {
  ignore: !["xxd", "od", "hexdump"].every(has),
}, () => {
  const dumps =
    "xxd,xxd -g1,xxd -e,xxd -u -c8,xxd -s16,od,od -tx1,od -x,od -Ax -tx1z,od -Ad -tx4,od -j16 -tx1,hexdump,hexdump -C";
  for (const bytes of [randomBytes(17), randomBytes(99), Buffer.alloc(99)]) {
    for (const dump of dumps.split(",")) {
      const { error } = decodeOnce(hex, output(`${dump} in`, bytes));
      assert.match(error ?? dump, /hex dump/);
    }
    for (const plain of ["xxd -p", "xxd -i", "xxd -i <", "od -An -v -tx1"]) {
      assertReads(hex, output(`${plain} in`, bytes), bytes);
    }
  }
});

Deno.test(
  "what openssl prints is read",
  { ignore: !has("openssl") },
  () => {
    const [text, der] = output(`
    openssl req -x509 -newkey ed25519 -nodes -keyout key -subj /CN=a -out crt
    openssl x509 -text -in crt; echo @; openssl x509 -outform der -in crt | od -An -v -tx1
  `).split("@");
    assertReads(base64, text, Buffer.from(der.replace(/\s/g, ""), "hex"));
  },
);

Deno.test("what gpg armours is read", { ignore: !has("gpg") }, () => {
  for (const bytes of [0, 1, 48, 50_000].map(randomBytes)) {
    const text = output("gpg --homedir . --enarmor < in", bytes);
    assertReads(base64, text, bytes);
  }
});

Deno.test("each type of key of ssh-keygen is read", {
  ignore: !has("ssh-keygen"),
}, () => {
  for (const type of ["ed25519", "ecdsa", "rsa -b 1024"]) {
    const [line, certificate, exported] = output(`
      ssh-keygen -q -t ${type} -N "" -C "a b" -f k; ssh-keygen -q -s k -I a k.pub
      cat k.pub; echo '~'; cat k-cert.pub; echo '~'; ssh-keygen -e -f k.pub
    `).split("~\n");
    const bytesOf = (line) => Buffer.from(line.split(" ")[1], "base64");
    assertReads(base64, line, bytesOf(line));
    assertReads(base64, certificate, bytesOf(certificate));
    assertReads(base64, exported, bytesOf(line));
  }
});
