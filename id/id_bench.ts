import * as id from "@x/id";
import * as time from "@x/id/time";
import { BASE16, BASE36, BASE58, BASE62, BASE64_URL } from "@x/radix";
import { customAlphabet } from "nanoid";
import { createTranslator } from "short-uuid";
import { monotonicFactory } from "ulid";
import { typeid as unikuTypeid } from "uniku/typeid";
import { ulid as unikuUlid } from "uniku/ulid";
import { uuidv7 as unikuUuidv7 } from "uniku/uuid/v7";
import * as uuid from "uuid";
import { contest, randomInputs } from "../bench/contest.ts";

/** Enters the making of new IDs, which can agree in their length alone. */
function making(name, target, ours, peers, inputs = () => [undefined]) {
  contest({ name, target, inputs, ours, peers, gist: (id) => id.length });
}

const nanoid = customAlphabet(BASE58, 22);
making("randomId", 1, () => id.randomId(), { nanoid: () => nanoid() });

for (
  const options of [
    { alphabet: "0123456789", length: 6 },
    { alphabet: BASE16, length: 32 },
    { alphabet: BASE36, length: 12 },
    { alphabet: BASE62, length: 21 },
    { alphabet: BASE64_URL, length: 21 },
    { alphabet: BASE64_URL, length: 64 },
    { alphabet: "abcdefghijklmnopqrstuvwxyzæøå", length: 16 },
    { alphabet: BASE16, bits: 128 },
    { alphabet: BASE36, bits: 64 },
    { alphabet: BASE58, bits: 128 },
    { alphabet: BASE62, bits: 256 },
    { alphabet: BASE64_URL, bits: 128 },
  ]
) {
  const { generate, base, length } = id.createIdGenerator(options);
  const custom = customAlphabet(options.alphabet, length);
  const size = options.bits ? `${options.bits} bits` : `${length} symbols`;
  making(`ID of ${size} in base ${base}`, 1, () => generate(), {
    nanoid: () => custom(),
  });
}

const monotonic = monotonicFactory();
making("ulid", 2, () => time.ulid(), { ulid: () => monotonic() });
making("ulid, beside uniku", 1, () => time.ulid(), {
  uniku: () => unikuUlid(),
});
making("uuidv7", 1, () => time.uuidv7(), { uniku: () => unikuUuidv7() });
making("typeid", undefined, () => time.typeid("user"), {
  uniku: () => unikuTypeid("user"),
});
making("descendingId, beside a ULID", undefined, () => time.descendingId(), {
  uniku: () => unikuUlid(),
});

const times = () => randomInputs(1).map(([byte]) => 1.7e12 + byte * 1e8);
making("ulid of a given time", undefined, (msecs) => time.ulid(msecs), {
  uniku: (msecs) => unikuUlid({ msecs }),
}, times);
making("uuidv7 of a given time", undefined, (msecs) => time.uuidv7(msecs), {
  uniku: (msecs) => unikuUuidv7({ msecs }),
}, times);

for (const [kind, peer] of [["ulid", unikuUlid], ["uuidv7", unikuUuidv7]]) {
  contest({
    name: `timeOf a ${kind}`,
    inputs: () => times().map((msecs) => time[kind](msecs)),
    ours: (text) => time.timeOf(text),
    peers: { uniku: (text) => peer.timestamp(text) },
  });
}

making("uuidv4", 0.9, () => id.uuidv4(), { uuid: () => uuid.v4() });

// As texts come from a request or a database: each a string of its own.
const uuids = () =>
  JSON.parse(JSON.stringify(Array.from({ length: 256 }, () => uuid.v4())));

contest({
  name: "parseUuid",
  target: 0.9,
  inputs: uuids,
  ours: (text) => id.parseUuid(text),
  peers: { uuid: (text) => uuid.parse(text) },
});
contest({
  name: "formatUuid",
  target: 0.9,
  inputs: () => uuids().map((text) => uuid.parse(text)),
  ours: (bytes) => id.formatUuid(bytes),
  peers: { uuid: (bytes) => uuid.stringify(bytes) },
});
contest({
  name: "isUuid",
  target: 0.9,
  inputs: uuids,
  ours: (text) => id.isUuid(text),
  peers: { uuid: (text) => uuid.validate(text) },
});

const translator = createTranslator(BASE58);
contest({
  name: "shortenUuid",
  inputs: uuids,
  ours: (text) => id.shortenUuid(text),
  peers: { "short-uuid": (text) => translator.fromUUID(text) },
});
contest({
  name: "expandUuid",
  inputs: () => uuids().map((text) => translator.fromUUID(text)),
  ours: (text) => id.expandUuid(text),
  peers: { "short-uuid": (text) => translator.toUUID(text) },
});
