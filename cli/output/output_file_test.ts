// @ts-nocheck: tests need no types.
import assert from "node:assert/strict";
import fs from "node:fs";
import { join } from "node:path";
import {
  assertSays,
  exec,
  has,
  ok,
  scratchFolder,
  shell,
  xenc,
} from "../../tests/command.ts";
import { ROOT } from "../../scripts/workspace.ts";

/** Runs `script` in a new folder. */
function inFolder(script) {
  using folder = scratchFolder();
  return shell(script, folder.path);
}

Deno.test("-o replaces a file only when all went well", () => {
  using folder = scratchFolder();
  const file = join(folder.path, "a");
  fs.writeFileSync(file, "hi", { mode: 0o640 });
  fs.symlinkSync("a", join(folder.path, "link"));
  assert.deepEqual(xenc("base64 a -o link", "", folder.path), ok(""));
  assertSays(
    xenc("base64 -d -o a", "AAAA".repeat(99_999) + "*", folder.path),
    1,
    /column 399997/,
  );
  assertSays(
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
  assertSays(xenc("hex -t a -o /dev/full"), 1, /disk is full/);
});

Deno.test("-o makes a file even for no bytes", () => {
  assert.deepEqual(
    inFolder(
      "echo old > a; xenc hex -d -o a && xenc base58 -d -o b && cat a b && ls -A",
    ),
    ok("a\nb\n"),
  );
});

Deno.test("-o refuses what is no file", () => {
  for (
    const [script, pattern] of [
      ["xenc hex -t a -o .", /it is a folder/],
      ["xenc hex -t a -o new/", /it is a folder/],
      ["ln -s new/ link; xenc hex -t a -o link", /it is a folder/],
      ["xenc hex -t a -o no/such", /no such file/],
      // The output is tried before the input, which here has no end.
      ["xenc base58 -o no/such < /dev/zero", /no such file/],
      ["touch file; xenc hex -t a -o file/a", /no folder/],
      ["ln -s gone/../self self; xenc hex -t a -o self", /no such file/],
      ["ln -s a b; ln -s b a; xenc hex -t a -o a", /in a circle/],
      ["mkdir d; ln -s d/../self self; xenc hex -t a -o self", /in a circle/],
    ]
  ) assertSays(inFolder(script), 1, pattern);
});

const LINKED = "mkdir -p real/v1; ln -s real/v1 cur; echo kept > out";

Deno.test("-o follows .. after a link as the system does", () => {
  for (
    const script of [
      "ln -s cur/../out link; xenc hex -t a -o link",
      "echo old > real/out; ln -s $PWD/cur/../out link; xenc hex -t a -o link",
      "xenc hex -t a -o cur/../out",
      "xenc hex -t a -o cur/../../cur/./../out",
      "ln -s ../out cur/link; ln -s cur/link link; xenc hex -t a -o link",
      "cd cur; xenc hex -t a -o ../out; cd ..",
    ]
  ) {
    assert.deepEqual(
      inFolder(`${LINKED}; ${script}; cat out real/out`),
      ok("kept\n61\n"),
      script,
    );
  }
});

const ON_LINUX = { ignore: Deno.build.os !== "linux" };

Deno.test(
  "-o appends to an open file, under any of its names",
  ON_LINUX,
  () => {
    for (
      const args of [
        "/proc/self/fd/1 >> log",
        "/proc/thread-self/fd/1 >> log",
        "//dev/./stdout >> log",
        "link >> log",
        "descriptors/1 >> log",
        "/dev/stderr 2>> log",
        "/dev/fd/9 9>> log",
        "/proc/$$/fd/8",
      ]
    ) {
      const before =
        "echo old > log; exec 8>> log; ln -s /dev/stdout link; ln -s /dev/fd descriptors";
      assert.deepEqual(
        inFolder(`${before}; xenc hex -t a -o ${args}; cat log`),
        ok("old\n61\n"),
        args,
      );
    }
    assert.deepEqual(
      inFolder(
        "ln -s /dev/stdout link; { echo a; xenc hex -t b -o link; echo c; } > f; cat f",
      ),
      ok("a\n62\nc\n"),
    );
    assert.deepEqual(inFolder("xenc hex -t a -o >(cat)"), ok("61\n"));
    const readOnly = inFolder("echo old > a; xenc hex -t a -o /dev/stdin < a");
    assertSays(readOnly, 1, /not open for that/);
  },
);

Deno.test("on Deno, -o needs only the permissions to read and write", () => {
  const main = `'${Deno.execPath()}' run --quiet -RW '${
    join(ROOT, "cli/main.ts")
  }'`;
  using folder = scratchFolder();
  const script =
    `${LINKED}; printf a > real/out; ${main} hex cur/../out -o cur/../out; ${main} --help > help; cat out real/out`;
  assert.deepEqual(
    exec(["sh", "-c", script], "", folder.path),
    ok("kept\n61\n"),
  );
});

// Without its capabilities, root is a user like any other.
const IS_ROOT = Deno.uid() === 0;
const AS_USER = IS_ROOT
  ? "setpriv --bounding-set=-all --inh-caps=-all --groups=4242"
  : "";
const NEEDS_USER = { ignore: IS_ROOT && !has("setpriv") };
const NEEDS_ROOT = { ignore: !IS_ROOT || !has("setpriv") };

Deno.test(
  "-o says whether the file or its folder is protected",
  NEEDS_USER,
  () => {
    const inReadOnly = inFolder(
      `mkdir shut; echo old > shut/a; chmod 555 shut; ${AS_USER} xenc hex -t a -o shut/a; status=$?; chmod 755 shut; cat shut/*; exit $status`,
    );
    assertSays(
      inReadOnly,
      1,
      /write shut\/a: .* the folder \S+\/shut: permission denied .*use >/,
    );
    assert.equal(inReadOnly.out, "old\n");
    const readOnly = inFolder(
      `echo old > a; chmod 444 a; ${AS_USER} xenc hex -t a -o a`,
    );
    assertSays(readOnly, 1, /write a: permission denied\n/);
  },
);

Deno.test(
  "-o keeps as much of the owner and group as it may",
  NEEDS_ROOT,
  () => {
    for (
      const [owner, mode, writer, after] of [
        ["4141:4343", 640, "", "4141:4343 640"],
        ["4141:4242", 660, AS_USER, "0:4242 660"],
        ["0:4343", 664, AS_USER, "0:0 644"],
      ]
    ) {
      assert.deepEqual(
        inFolder(
          `touch a; chown ${owner} a; chmod ${mode} a; ${writer} xenc hex -t a -o a; stat -c '%u:%g %a' a`,
        ),
        ok(`${after}\n`),
      );
    }
  },
);

Deno.test(
  "-o names a shared folder that keeps another user's file",
  NEEDS_ROOT,
  () => {
    const ended = inFolder(
      `mkdir -m 1777 all; echo old > all/a; chmod 666 all/a; chown -R 4141 all; ${AS_USER} xenc hex -t a -o all/a || { ls -A all; cat all/a; false; }`,
    );
    assertSays(ended, 1, /replaced in the folder \S+\/all: permission denied/);
    assert.equal(ended.out, "a\nold\n");
  },
);
