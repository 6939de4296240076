import { encodeSegwit } from "@x/bech32";
import assert from "node:assert/strict";
import { xenc } from "../../tests/command.ts";
import { VERSION } from "../program.ts";

function lines(args) {
  const { status, out, err } = xenc(args);
  assert.deepEqual([status, err], [0, ""]);
  return out.trimEnd().split("\n");
}

Deno.test("numbers, counters and keys", () => {
  for (
    const [args, ...want] of [
      ["convert ff --from 16 --to 10", "255"],
      ["convert -255 --from 10 --to 01", "-11111111"],
      ["convert 58 --from 10 --to base58", "21"],
      ["count -n 2", "0", "1"],
      ["count --after y -n 2 --pad 3", "00z", "010"],
      [
        "count --after Z --bijective --alphabet ABCDEFGHIJKLMNOPQRSTUVWXYZ",
        "AA",
      ],
      ["key --after i --before m -n 3", "j", "k", "l"],
      ["invlex 9007199254740993", "mdffffffffffffe"],
      ["invlex -d --base 62 yUO", "1959"],
      ["--version", VERSION],
    ]
  ) assert.deepEqual(lines(args), want);
});

Deno.test("each type of ID has its shape", () => {
  for (
    const [args, shape] of [
      ["", /^\w{22}$/],
      [" --bits 256 --alphabet hex", /^[\da-f]{64}$/],
      [" --length 6 --alphabet 0123456789", /^\d{6}$/],
      [" --type ulid", /^0\w{25}$/],
      [" --type uuidv7", /^.{14}7.{21}$/],
      [" --type typeid --prefix user", /^user_\w{26}$/],
      [" --type bnid", /^z\w{16,22}$/],
      [" --type seed", /^z1A\w{44}$/],
    ]
  ) {
    const ids = lines("id -n 2" + args);
    assert.equal(ids.length, 2);
    for (const id of ids) assert.match(id, shape);
  }
});

Deno.test("detect puts the likeliest format first", () => {
  for (
    const [text, first] of [
      [
        "16UwLL9Risc3QfPqBUvKofHmBQ7wMtjvM",
        /^base58check +checksum +21 bytes +00010966/,
      ],
      [
        encodeSegwit("bc", 16, [1, 2]),
        /^segwit .* prefix bc, version 16, 0102$/,
      ],
      ["kit1pzrtvj67x", /^bech32 .* 3 words$/],
      ["<~87cURDZ~>", /^adobe85 .* "Hello"$/],
      ["data:;base64,aGk=", /^base64 +prefix/],
      ["zJxF12TrwUP45BMd", /^multibase base58btc .* "Hello World"$/],
      ["68656c6c6f\n", /^hex +canonical +5 bytes +"hello"$/],
      ["NRQW24DT", /^base32 .* "lamps"$/],
      ["01ARYZ6S41TSV4RRFFQ69G5FAV", /^ulid .* 2016-07-30T22:36:16.385Z$/],
      [
        "017f22e2-79b0-7cc3-98c4-dc0c0c07398f",
        /^uuidv7 .* 2022-02-22T19:22:22.000Z$/,
      ],
      [
        "user_01fwhe4ydgfk1shh6w1g60eecf",
        /^typeid .* 2022-02-22T19:22:22.000Z$/,
      ],
    ]
  ) assert.match(lines(["detect", "-t", text])[0], first);
});

Deno.test("detect shows no control character", () => {
  for (const hidden of ["1b5b324a", "c29b324a", "e280ae61", "7f"]) {
    const { out } = xenc("detect", hidden);
    assert.match(out, new RegExp(`^hex .* ${hidden}\n`));
    assert.doesNotMatch(
      new TextDecoder().decode(Uint8Array.from(out, (c) => c.charCodeAt(0))),
      /[^\P{C}\n]/u,
    );
  }
});

Deno.test("every command has help with examples", () => {
  for (
    const command of [
      "",
      "base58 ",
      "convert ",
      "id ",
      "count ",
      "key ",
      "invlex ",
      "detect ",
      "list ",
    ]
  ) {
    assert.match(
      lines(command + "--help").join("\n"),
      new RegExp(
        `^Usage: xenc ${command}[^]*Examples:\n  xenc ${command.trim()}`,
      ),
    );
  }
  const { status, err } = xenc([]);
  assert.deepEqual([status, err.slice(0, 6)], [2, "Usage:"]);
});

Deno.test("an error is one line, with the right status", () => {
  for (
    const [args, wanted, pattern] of [
      ["crokford", 2, /Did you mean crockford/],
      ["hex --decod", 2, /--decode/],
      ["hex -w x", 2, /whole number/],
      ["hex a b", 2, /too many/],
      ["convert 1 --from 10", 2, /--to/],
      ["convert 1 --from 1 --to 2", 2, /alphabet/],
      ["convert 1 --from base59 --to 2", 2, /BASE58/],
      ["convert 12 --from 2 --to 10", 1, /index 1/],
      ["invlex 1.5", 1, /"\."/],
      ["key --after m --before i", 2, /order/],
      ["id --type guid", 2, /uuidv7/],
      ["id --type ulid --bits 8", 2, /--bits/],
      ["id --bits 8 --length 2", 2, /--bits/],
      ["id --bits 12", 2, /multiple/],
      ["count --bijective --pad 2", 2, /bijective/],
      ["detect", 1, /no text/],
      ["detect -t é", 1, /none/],
    ]
  ) {
    const { status, out, err } = xenc(args);
    assert.match(err, /^xenc: [^\n]*\n$/);
    assert.match(err, pattern);
    assert.deepEqual([args, status, out], [args, wanted, ""]);
  }
});
