// What users depend on: the names that each entry point exports, and text that
// they have stored. Run as a task, this adds what is new to snapshot.json. It
// never changes or drops a line, and snapshot_test.ts fails if the code does.

import { bech32, bech32m, decodeSegwit, encodeSegwit } from "@x/bech32";
import { compare } from "@x/bisect";
import { generateKeyBetween } from "@x/bisect/fractional";
import { isKey, keyBetween } from "@x/bisect/keys";
import { createCounter } from "@x/counter";
import { crockfordInteger, parityCodec } from "@x/crockford";
import { expandUuid, formatUuid, parseUuid, shortenUuid } from "@x/id";
import { decodeId, IdEncoder } from "@x/id/bnid";
import * as time from "@x/id/time";
import * as invlex from "@x/invlex";
import * as multibase from "@x/multibase";
import * as radix from "@x/radix";
import { decodePem, encodePem } from "@x/rfc4648/pem";
import { tupleKey } from "@x/tuple";
import * as varint from "@x/varint";
import { decodeVlq, encodeVlq } from "@x/varint/vlq";
import { execFileSync } from "node:child_process";
import { createHash } from "node:crypto";
import { writeFileSync } from "node:fs";
import { join } from "node:path";
import { entryPoints, read, ROOT } from "../scripts/workspace.ts";
import { namedSubjects } from "./codecs.ts";
import { fromHex, toHex } from "./reference.ts";

/** The content of snapshot.json. */
export interface Snapshot {
  /** By entry point. */
  names: Record<string, string[]>;
  /** By format: a value and its text. */
  stored: Record<string, [value: string, text: string]>;
}

/**
 * A format that users store: a value as a string, and the way there and back.
 */
type Stored = [
  value: string,
  write: (value: string) => string,
  read: (text: string) => string,
];

const BYTES = "0000000000fbff017f80c3a92a";
const UUID = "017f22e2-79b0-7cc3-98c4-dc0c0c07398f";
const GUID = { byteOrder: "microsoft" } as const;
const LARGE = "1234567890123456789";

function bytes(
  encode: (bytes: Uint8Array) => string,
  decode: (text: string) => Uint8Array,
): Stored {
  return [BYTES, (hex) => encode(fromHex(hex)), (text) => toHex(decode(text))];
}

function codec({ encode, decode }: radix.Codec): Stored {
  return bytes(encode, decode);
}

function integers(
  { encode, decodeBigInt }: Pick<radix.IntegerCodec, "encode" | "decodeBigInt">,
): Stored {
  return [
    LARGE,
    (value) => encode(BigInt(value)),
    (text) => `${decodeBigInt(text)}`,
  ];
}

function counter(bijective: boolean): Stored {
  const { fromNumber, toBigInt } = createCounter({ bijective });
  return integers({ encode: fromNumber, decodeBigInt: toBigInt });
}

function varints(
  { encode, decodeBigInt }: varint.Varint,
  value: string,
): Stored {
  return [
    value,
    (value) => toHex(encode(BigInt(value))),
    (hex) => `${decodeBigInt(fromHex(hex)).value}`,
  ];
}

function family<T>(
  prefix: string,
  items: Record<string, T>,
  make: (item: T) => Stored,
): Record<string, Stored> {
  return Object.fromEntries(
    Object.entries(items).map(([name, item]) => [prefix + name, make(item)]),
  );
}

/** For what has order and no value: a list, and the same list after a sort. */
function ordered(list: string, sort: (items: string[]) => string[]): Stored {
  const resort = (list: string): string =>
    sort(list.split(" ").reverse()).join(" ");
  return [list, resort, resort];
}

/** A value for each type of a tuple's field, as JSON holds it. */
const FIELDS = [
  ["string", "a.Z_9-:@\0 #/;[`{é中\uffff🌓\u{10ffff}", String],
  ["string", "", String],
  ["integer", -17, Number],
  ["integer", null, () => null],
  ["bigint", `${10n ** 25n}`, BigInt],
  ["float", -0.1, Number],
  ["date", "2025-12-21T16:47:56.000Z", (text: string) => new Date(text)],
  ["boolean", false, Boolean],
  ["boolean", true, Boolean],
  ["bytes", "00cafe", fromHex],
] as const;

function tuples(order: "ascending" | "descending"): Stored {
  const { encode, decode } = tupleKey(
    FIELDS.map(([type, value]) => ({ type, order, nullable: value === null })),
  );
  const toJson = (_: string, value: unknown): unknown =>
    value instanceof Uint8Array
      ? toHex(value)
      : typeof value === "bigint"
      ? `${value}`
      : value;
  return [
    JSON.stringify(FIELDS.map(([, value]) => value)),
    (json) =>
      encode(
        JSON.parse(json).map((value: never, i: number) => FIELDS[i][2](value)),
      ),
    (key) => JSON.stringify(decode(key), toJson),
  ];
}

const alphabets = Object.entries(radix).filter((entry) =>
  typeof entry[1] === "string"
) as [string, string][];
const digest = (size: string): string =>
  createHash("sha256").update(radix.unicodeAlphabet(+size)).digest("hex");

export const STORED: Record<string, Stored> = {
  ...family(
    "",
    Object.fromEntries(
      namedSubjects().map(({ label, codec }) => [label, codec]),
    ),
    codec,
  ),
  ...family(
    "baseX ",
    { 36: 36, 62: 62, 65536: 65536 },
    (base) => codec(radix.baseX(base)),
  ),
  ...family("alphabet ", Object.fromEntries(alphabets), (alphabet) => {
    const { encode, decode } = radix.integerCodec(alphabet);
    const all = Array.from(alphabet, (_, digit) => digit);
    return [
      `0 to ${all.length - 1}`,
      () => all.map(encode).join(""),
      (text) => `${decode(text[0])} to ${decode(text.at(-1)!)}`,
    ];
  }),
  unicodeAlphabet: [
    "70289",
    digest,
    (text) => text === digest("70289") ? "70289" : "another",
  ],
  fixedWidth: codec(radix.fixedWidth(radix.BASE58)),
  bitCodec: codec(radix.bitCodec(8, { padding: "=" })),
  ...family(
    "",
    { bech32, bech32m },
    ({ encode, decode }) =>
      bytes((data) => encode("x", data), (text) => decode(text).bytes),
  ),
  segwit: bytes(
    (data) => encodeSegwit("bc", 1, data),
    (text) => decodeSegwit(text).program,
  ),
  multibase: bytes(
    (data) => multibase.encode("base36", data),
    (text) => multibase.decode(text).bytes,
  ),
  bnid: bytes(
    (data) => new IdEncoder({ multihash: true }).encode(data),
    (id) => decodeId({ id, multihash: true, expectedSize: 13 }),
  ),
  ...family("", {
    distinct: radix.integerCodec(62, { length: 12, distinct: true }),
    crockfordInteger: crockfordInteger({ check: true }),
    parityCodec: parityCodec(61),
    "invlex 16": invlex.base16,
    "invlex 32": invlex.base32,
    "invlex 36": invlex.base36,
    "invlex 62": invlex.base62,
    "invlex ascending": invlex.createInvlex({ order: "ascending" }),
  }, integers),
  counter: counter(false),
  "bijective counter": counter(true),
  leb128: varints(varint.leb128, LARGE),
  ...family("", {
    sleb128: varint.sleb128,
    zigzag: varint.zigzag,
    vle: varint.vle,
  }, (format) => varints(format, "-" + LARGE)),
  int64: varints(varint.int64, "-" + LARGE),
  int32: varints(varint.int32, "-7"),
  quic: varints(varint.quic, LARGE),
  compactSize: varints(varint.compactSize, LARGE),
  vlq: [
    "0,-1,16,9007199254740991",
    (list) => encodeVlq(list.split(",").map(Number)),
    (text) => decodeVlq(text).join(),
  ],
  pem: bytes(
    (data) => encodePem("NOTE", data),
    (text) => decodePem(text)[0].bytes,
  ),
  "tuple ascending": tuples("ascending"),
  "tuple descending": tuples("descending"),
  "fractional keys": ordered(
    "A000000000000000000000000001 Yzz Zz ZzV a0 a000Uz a0V a0V10 a0z1 a1 az b00 zzzzzzzzzzzzzzzzzzzzzzzzzzzV",
    (list) =>
      list.filter((key) =>
        generateKeyBetween(null, key) < key &&
        key < generateKeyBetween(key, null)
      ).sort(),
  ),
  "dotted numbers": ordered(
    "-10 -z 0 50 50.-1 50.0 50.0.0 50.z 50.10 51",
    (list) => list.sort(compare),
  ),
  keys: ordered(
    "0000000i 0000001 1zzzz 2abc 3zz 9z a i ie ii iiz0k3x9a p q0 w00 x000 y0000 zzzzzzz zzzzzzzi",
    (list) =>
      list.filter((key) =>
        isKey(key) && keyBetween(null, key) < key && key < keyBetween(key)
      ).sort(),
  ),
  "short UUID": [UUID, shortenUuid, expandUuid],
  guid: [
    UUID,
    (uuid) => toHex(parseUuid(uuid, GUID)),
    (hex) => formatUuid(fromHex(hex), GUID),
  ],
  ulid: [UUID, time.uuidToUlid, time.ulidToUuid],
  typeid: [
    UUID,
    (uuid) => time.formatTypeid("user", uuid),
    (text) => time.parseTypeid(text).uuid,
  ],
  "newest first": [
    UUID,
    (uuid) => time.invertUlid(time.uuidToUlid(uuid)),
    (id) => time.ulidToUuid(time.invertUlid(id)),
  ],
  "time of a UUIDv7": [
    "1645557742000",
    (at) => time.timeRange("uuidv7", +at).min,
    (id) => `${time.timeOf(id)}`,
  ],
};

/** The names, of values and of types, that each entry point exports now. */
export function exportedNames(): Snapshot["names"] {
  const entries = [...entryPoints()];
  const args = ["doc", "--json", ...entries.map(([, file]) => file)];
  const { nodes } = JSON.parse(
    execFileSync(Deno.execPath(), args, {
      cwd: ROOT,
      encoding: "utf8",
      maxBuffer: 1 << 28,
    }),
  );
  return Object.fromEntries(entries.map(([name, file]) => {
    const { symbols }: {
      symbols: { name: string; declarations: { declarationKind: string }[] }[];
    } = nodes[new URL(`../${file}`, import.meta.url).href];
    return [
      name,
      symbols.filter(({ declarations }) =>
        declarations[0].declarationKind === "export"
      ).map(({ name }) => name).sort(),
    ];
  }));
}

if (import.meta.main) {
  const { names, stored }: Snapshot = JSON.parse(read("tests/snapshot.json"));
  for (const [entry, now] of Object.entries(exportedNames())) {
    names[entry] = [...new Set([...names[entry] ?? [], ...now])].sort();
  }
  for (const [format, [value, write]] of Object.entries(STORED)) {
    stored[format] ??= [value, write(value)];
  }
  writeFileSync(
    join(ROOT, "tests/snapshot.json"),
    JSON.stringify({ names, stored }, null, 2),
  );
  execFileSync(Deno.execPath(), ["fmt", "--quiet", "tests/snapshot.json"], {
    cwd: ROOT,
  });
}
