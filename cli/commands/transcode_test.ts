import assert from "node:assert/strict";
import { Buffer } from "node:buffer";
import { spawn } from "node:child_process";
import { once } from "node:events";
import fs from "node:fs";
import { join } from "node:path";
import process from "node:process";
import { text as readAll } from "node:stream/consumers";
import { namedSubjects } from "../../tests/codecs.ts";
import {
  COMMAND,
  exec,
  has,
  QUOTED,
  scratchFolder,
  xenc,
} from "../../tests/command.ts";
import { seeded } from "../../tests/random.ts";

const random = seeded(1);
const DATA = Buffer.from(
  Uint8Array.from({ length: 1_200_004 }, () => random(256)),
);
const ok = (out) => ({
  status: 0,
  out: Buffer.isBuffer(out) ? out.toString("latin1") : out,
  err: "",
});
const shell = (script, cwd) =>
  exec(
    ["bash", "-o", "pipefail", "-c", script.replaceAll("xenc", QUOTED)],
    "",
    cwd,
  );

function assertFails({ status, err }, wanted, pattern) {
  assert.match(err, /^xenc: [^\n]*\n$/);
  assert.match(err, pattern);
  assert.equal(status, wanted);
}

Deno.test("every codec is listed, and goes there and back", () => {
  const codecs = namedSubjects().map(({ codec }) => codec);
  assert.deepEqual(
    xenc("list").out.trim().split("\n").sort(),
    codecs.map(({ name }) => name).sort(),
  );
  const bytes = DATA.subarray(0, 2000);
  for (const { name, encode } of codecs) {
    assert.deepEqual(xenc([name], bytes), ok(encode(bytes) + "\n"));
    assert.deepEqual(
      xenc([name, "-d", "--strict", "-"], encode(bytes) + "\r\n"),
      ok(bytes),
    );
  }
});

Deno.test("-w 76 is basenc, byte for byte", { ignore: !has("basenc") }, () => {
  for (
    const name of [
      "base16",
      "base32",
      "base32hex",
      "base64",
      "base64url",
      "z85",
    ]
  ) {
    for (
      const bytes of [DATA, DATA.subarray(0, 4 * 5 * 57), DATA.subarray(0, 0)]
    ) {
      const { out } = exec(["basenc", `--${name}`], bytes);
      assert.ok(xenc([name, "-w", "76"], bytes).out === out, name);
      if (bytes === DATA) {
        assert.ok(
          xenc([name, "-d"], out).out === bytes.toString("latin1"),
          name,
        );
      }
    }
  }
});

Deno.test("text decodes however it was saved", () => {
  const text = "\r\n  cGVi\r\n\r\n\tYmxlcw==";
  const utf16 = (text) => Buffer.from(text, "utf16le");
  for (
    const saved of [
      text,
      "\ufeff" + text,
      ...[text, "\ufeff" + text].flatMap((
        each,
      ) => [utf16(each), utf16(each).swap16()]),
    ]
  ) {
    assert.deepEqual(xenc("base64 -d", saved), ok("pebbles"));
  }
  assert.deepEqual(xenc("hex -d --strict", utf16("\ufeff61\r\n")), ok("a"));
  assert.deepEqual(xenc(["base32", "-d", "-t", "nrqw 24dt"]), ok("lamps"));
  assert.deepEqual(xenc(["hex", "-t", ""]), ok("\n"));
});

Deno.test("PEM armour and data URLs are recognised", () => {
  const pem = (body) =>
    `-----BEGIN A KEY-----\r\n${body}\r\n-----END A KEY-----\r\n`;
  assert.deepEqual(
    xenc("base64 -d", `subject: me\n${pem("aGk=")}\n${pem("eW8=")}`),
    ok("hiyo"),
  );
  assert.deepEqual(
    xenc("base64 -d --strict", " data:text/plain;charset=utf-8;base64,aGk=\n"),
    ok("hi"),
  );
  assert.ok(
    xenc("base64 -d", pem(DATA.toString("base64"))).out ===
      DATA.toString("latin1"),
  );
});

Deno.test("a fault has its cause, line and column", () => {
  const far = "AAAA\n".repeat(100_000);
  for (
    const [args, text, pattern] of [
      [
        "base64 -d",
        "Zm9v\r\n  Zm*v",
        /"\*" is not in the alphabet at line 2, column 5\n/,
      ],
      ["base64 -d", far + "A\x1bAA", /U\+001B .* line 100001, column 2\n/],
      [
        "base64 -d",
        "AAAA".repeat(50_000) + "A" + "\n".repeat(200_000),
        /cut short at line 1, column 200001\n/,
      ],
      ["base64 -d --strict", "Zm9v\nZg\n", /padding at line 2, column 3\n/],
      [
        "base58 -d --strict",
        "2g\n 2g",
        /U\+0020 .* line 2, column 1 \(leave out --strict\)/,
      ],
      ["base64 -d", "data:;base64,Z*", /line 1, column 15\n/],
      ["base64 -d", "data:text/plain,hi", /data URL .* line 1, column 1\n/],
      ["base64 -d", "-----BEGIN A-----\naGk=\n", /no END line at line 3/],
      [
        "base64 -d",
        "-----BEGIN A-----\naGk=\n-----END B-----\n",
        /do not match at line 3, column 1\n/,
      ],
      [
        "base64 -d",
        "-----BEGIN A-----\naGk=\n-----END A-----\neW8=\n",
        /outside the PEM block at line 4, column 1\n/,
      ],
      ["base64 -d", "aGkh\n-----END A-----\n", /not PEM at line 2, column 1\n/],
      [
        "hex -d",
        Buffer.from("61\xa062", "latin1"),
        /neither UTF-8 nor UTF-16 at line 1, column 3\n/,
      ],
      [
        "hex -d",
        Buffer.from("\xff\xfe\0\x006\0\0\x001\0\0\0", "latin1"),
        /UTF-32/,
      ],
      ["hex -d", Buffer.from("\0\0\x006\0\0\x001", "latin1"), /UTF-32/],
      ["hex -d", "*1\n61", /line 1, column 1\n/],
      ["base58check -d", "1111", /checksum/],
    ]
  ) assertFails(xenc(args, text), 1, pattern);
});

Deno.test("whole-number formats take more than the library's default, up to 16 MiB", () => {
  const bytes = DATA.subarray(0, 70_000);
  assert.ok(
    xenc("base58 -d", xenc("base58", bytes).out).out ===
      bytes.toString("latin1"),
  );
  assertFails(
    shell("head -c 16777217 /dev/zero | xenc base58"),
    1,
    /16777216 bytes/,
  );
});

Deno.test("output starts at once, and a closed pipe ends it quietly", () => {
  assert.deepEqual(
    shell("xenc base64 < /dev/zero | head -c 8"),
    ok("AAAAAAAA"),
  );
  assert.deepEqual(
    shell("xenc base32 -d < <(yes MFQWCYLB) | head -c 3"),
    ok("aaa"),
  );
  assert.deepEqual(
    shell("xenc count -n 999999999999 | head -n 2"),
    ok("0\n1\n"),
  );
});

Deno.test("what waits for a slow pipe is not written over", () => {
  using folder = scratchFolder();
  fs.writeFileSync(join(folder.path, "a"), Buffer.concat([DATA, DATA, DATA]));
  const slow = "(sleep 0.5; cat)";
  assert.deepEqual(
    shell(
      `xenc base32 a | ${slow} > b; xenc base32 -d b | ${slow} | cmp - a`,
      folder.path,
    ),
    ok(""),
  );
});

// GNU dd leaves the flag set for the next program.
const UNBLOCK = "dd iflag=nonblock oflag=nonblock count=0 status=none";

Deno.test("non-blocking pipes lose and repeat nothing", {
  ignore: !has("basenc"),
}, () => {
  for (const args of ["base64 -w 76", "base64"]) {
    const zeros = "head -c 300000 /dev/zero";
    assert.deepEqual(
      shell(
        `(sleep 0.3; ${zeros}) | { ${UNBLOCK}; xenc ${args}; } | (sleep 0.8; head -c 999999)`,
      ),
      shell(`${zeros} | xenc ${args}`),
    );
  }
});

Deno.test(
  "a full non-blocking socket gets all of the text, or a start and an error",
  {
    ignore: !has("basenc"),
  },
  async () => {
    const script =
      `head -c 3000000 /dev/zero | { ${UNBLOCK}; ${QUOTED} base64; }`;
    const child = spawn("bash", ["-c", script]);
    const closed = once(child, "close");
    await new Promise((resolve) => setTimeout(resolve, 1000));
    const [out, err] = await Promise.all(
      [child.stdout, child.stderr].map(readAll),
    );
    const [status] = await closed;
    const whole = "A".repeat(4_000_000) + "\n";
    if (status) assertFails({ status, err }, 1, /non-blocking/);
    assert.ok(status ? whole.startsWith(out) : out === whole);
  },
);

Deno.test("output goes on from where the shell is, in a file or named pipe", () => {
  using folder = scratchFolder();
  assert.deepEqual(
    shell("{ echo a; xenc hex -t b; echo c; } > f; cat f", folder.path),
    ok("a\n62\nc\n"),
  );
  // The reader has gone before the command starts.
  assert.deepEqual(
    shell("mkfifo p; : < p & { wait; xenc hex -t b; } > p", folder.path),
    ok(""),
  );
  assertFails(shell("xenc hex -t a > /dev/full"), 1, /disk is full/);
  assertFails(shell("xenc hex < ."), 1, /folder/);
});

Deno.test("-o replaces a file only when all went well", () => {
  using folder = scratchFolder();
  const file = join(folder.path, "a");
  fs.writeFileSync(file, "hi", { mode: 0o640 });
  fs.symlinkSync("a", join(folder.path, "link"));
  assert.deepEqual(xenc("base64 a -o link", "", folder.path), ok(""));
  assertFails(
    xenc("base64 -d -o a", "AAAA".repeat(99_999) + "*", folder.path),
    1,
    /column 399997/,
  );
  assertFails(
    shell(
      "trap '' XFSZ; ulimit -f 2000; head -c 3000000 /dev/zero | xenc hex -o a",
      folder.path,
    ),
    1,
    /write a: .*too large/,
  );
  assert.deepEqual([
    fs.readFileSync(file, "utf8"),
    fs.statSync(file).mode & 0o777,
  ], ["aGk=\n", 0o640]);
  assert.deepEqual(fs.readdirSync(folder.path).sort(), ["a", "link"]);
  assert.deepEqual(xenc("hex -t a -o /dev/null"), ok(""));
  assert.ok(fs.statSync("/dev/null").isCharacterDevice());
  assertFails(xenc("hex -t a -o /dev/full"), 1, /disk is full/);
});

async function interrupted(endInput) {
  using folder = scratchFolder();
  fs.writeFileSync(join(folder.path, "a"), "old");
  const child = spawn(COMMAND[0], [...COMMAND.slice(1), "hex", "-o", "a"], {
    cwd: folder.path,
    stdio: ["pipe", "ignore", "ignore"],
  });
  child.stdin.write("new");
  while (fs.readdirSync(folder.path).length < 2) {
    await new Promise((resolve) => setTimeout(resolve, 10));
  }
  process.kill(child.pid, "SIGINT");
  if (endInput) child.stdin.end();
  const [status] = await once(child, "close");
  child.stdin.destroy();
  assert.notEqual(status, 0);
  assert.deepEqual([
    fs.readdirSync(folder.path),
    fs.readFileSync(join(folder.path, "a"), "utf8"),
  ], [["a"], "old"]);
}

Deno.test("Ctrl-C leaves the old file and no litter", () => interrupted(false));

// Many at once, since the two race only on a busy machine.
Deno.test("so does a Ctrl-C that also ends the input", async () => {
  await Promise.all(Array.from({ length: 12 }, () => interrupted(true)));
});

Deno.test("files that cannot be used are one line each", () => {
  assertFails(
    xenc(["hex", "no\x1b[2Jfile"]),
    1,
    /read no\\u\{1b\}\[2Jfile: no such file/,
  );
  assertFails(xenc("hex ."), 1, /folder/);
  assertFails(xenc("hex -t a -o ."), 1, /folder/);
  assertFails(xenc("hex -t a -o no/such"), 1, /no such file/);
  assertFails(xenc("hex -t a file"), 2, /not both/);
});

Deno.test("a terminal gets text and progress, and no binary", {
  ignore: !has("script"),
}, () => {
  const onTerminal = (script) =>
    exec(["script", "-qec", script.replace("xenc", QUOTED), "/dev/null"]);
  assert.deepEqual(onTerminal("xenc hex -d -t 6869"), ok("hi\r\n"));
  const { status, out } = onTerminal("xenc hex -d -t 1b5b324a");
  assert.deepEqual([status, out.includes("\x1b[2J"), out.includes("-o FILE")], [
    1,
    false,
    true,
  ]);
  const slow =
    "for i in 1 2 3 4 5 6; do head -c 999999 /dev/zero; sleep 0.2; done | xenc hex -o /dev/null";
  assert.match(onTerminal(slow).out, /\r\d+ MiB/);
  assert.deepEqual(shell(slow), ok(""));
});
