import * as atcute from "@atcute/varint";
import {
  compactSize,
  int32,
  int64,
  leb128,
  quic,
  sleb128,
  vle,
  zigzag,
} from "@x/varint";
import { decodeVlq, encodeVlq } from "@x/varint/vlq";
import varint from "varint";
import * as varuint from "varuint-bitcoin";
import * as vlq from "vlq";
import { contest, randomIntegers } from "../bench/contest.ts";

const target = new Uint8Array(16);
const view = new DataView(target.buffer);

const naturals = () => randomIntegers(40);
const withSigns = (values) =>
  values.map((value) => Math.random() < 0.5 ? -value : value);
const integers = () => withSigns(naturals());

contest({
  name: "leb128 encodeInto",
  target: 1,
  inputs: naturals,
  ours: (value) => leb128.encodeInto(value, target, 0),
  peers: {
    varint: (value) => varint.encode(value, target, 0) && varint.encode.bytes,
  },
});

const UNSIGNED_PEERS = {
  varint: (value) => varint.encode(value, target, 0) && varint.encode.bytes,
  "@atcute/varint": (value) => atcute.encode(value, target, 0),
};

contest({
  name: "leb128 encodeInto, 32 bits",
  target: 1,
  inputs: () => randomIntegers(32),
  ours: (value) => leb128.encodeInto(value, target, 0),
  peers: UNSIGNED_PEERS,
});

contest({
  name: "int32 encodeInto, from 0 up",
  inputs: () => randomIntegers(31),
  ours: (value) => int32.encodeInto(value, target, 0),
  peers: UNSIGNED_PEERS,
});

contest({
  name: "int64 encodeInto, 32 bits",
  inputs: () => randomIntegers(32),
  ours: (value) => int64.encodeInto(value, target, 0),
  peers: UNSIGNED_PEERS,
});

contest({
  name: "leb128 decode",
  target: 0.9,
  inputs: () => naturals().map(leb128.encode),
  ours: (bytes) => leb128.decode(bytes).value,
  peers: {
    varint: (bytes) => varint.decode(bytes),
    "@atcute/varint": (bytes) => atcute.decode(bytes).value,
  },
});

contest({
  name: "leb128 byteLength",
  target: 0.7,
  inputs: naturals,
  ours: (value) => leb128.byteLength(value),
  peers: { varint: (value) => varint.encodingLength(value) },
});

// The package varint has no signs, so it writes the zigzag of each value, which
// is as long as the value in any of these formats.
function zigzagInto(value) {
  varint.encode(value < 0 ? -2 * value - 1 : 2 * value, target, 0);
  return varint.encode.bytes;
}

contest({
  name: "zigzag encodeInto",
  target: 0.6,
  inputs: integers,
  ours: (value) => zigzag.encodeInto(value, target, 0),
  peers: { varint: zigzagInto },
});

contest({
  name: "sleb128 encodeInto",
  target: 0.6,
  inputs: integers,
  ours: (value) => sleb128.encodeInto(value, target, 0),
  peers: { varint: zigzagInto },
});

contest({
  name: "vle encodeInto",
  target: 0.6,
  inputs: integers,
  ours: (value) => vle.encodeInto(value, target, 0),
  // A magnitude, not a complement, stands beside the sign.
  peers: { varint: (value) => zigzagInto(Math.abs(value)) },
});

contest({
  name: "zigzag decode",
  target: 0.6,
  inputs: () => integers().map(zigzag.encode),
  ours: (bytes) => zigzag.decode(bytes).value,
  peers: {
    varint(bytes) {
      const value = varint.decode(bytes);
      return value & 1 ? -(value + 1) / 2 : value / 2;
    },
  },
});

// No peer takes bigints, so for int64 it is the usual loop, unchecked.
contest({
  name: "int64 encodeInto, bigints",
  target: 0.9,
  inputs: () => withSigns(randomIntegers(62)).map(BigInt),
  ours: (value) => int64.encodeInto(value, target, 0),
  peers: {
    BigInt(value) {
      let rest = BigInt.asUintN(64, value);
      let at = 0;
      for (; rest > 127n; rest >>= 7n) target[at++] = Number(rest & 127n) | 128;
      target[at] = Number(rest);
      return at + 1;
    },
  },
});

contest({
  name: "int64 decodeBigInt",
  target: 0.9,
  inputs: () => withSigns(randomIntegers(62)).map(BigInt).map(int64.encode),
  ours: (bytes) => int64.decodeBigInt(bytes).value,
  peers: {
    BigInt(bytes) {
      let value = 0n;
      for (let at = 0;; at++) {
        value |= BigInt(bytes[at] & 127) << BigInt(7 * at);
        if (bytes[at] < 128) return BigInt.asIntN(64, value);
      }
    },
  },
});

// For QUIC the peer is the usual use of a DataView, unchecked.
contest({
  name: "quic encodeInto",
  target: 0.9,
  inputs: naturals,
  ours: (value) => quic.encodeInto(value, target, 0),
  peers: {
    DataView(value) {
      if (value < 2 ** 6) {
        view.setUint8(0, value);
        return 1;
      }
      if (value < 2 ** 14) {
        view.setUint16(0, 0x4000 + value);
        return 2;
      }
      if (value < 2 ** 30) {
        view.setUint32(0, 0x8000_0000 + value);
        return 4;
      }
      view.setBigUint64(0, 3n << 62n | BigInt(value));
      return 8;
    },
  },
});

contest({
  name: "quic decode",
  target: 0.9,
  inputs: () => naturals().map(quic.encode),
  ours: (bytes) => quic.decode(bytes).value,
  peers: {
    DataView(bytes) {
      const view = new DataView(bytes.buffer, bytes.byteOffset, bytes.length);
      const power = bytes[0] >> 6;
      if (power === 0) return bytes[0];
      if (power === 1) return view.getUint16(0) & 0x3fff;
      if (power === 2) return view.getUint32(0) & 0x3fff_ffff;
      return Number(BigInt.asUintN(62, view.getBigUint64(0)));
    },
  },
});

contest({
  name: "compactSize encode",
  target: 0.9,
  inputs: naturals,
  ours: (value) => compactSize.encode(value),
  peers: { "varuint-bitcoin": (value) => varuint.encode(value).buffer },
});

contest({
  name: "compactSize encodeInto",
  target: 0.9,
  inputs: naturals,
  ours: (value) => compactSize.encodeInto(value, target, 0),
  peers: {
    "varuint-bitcoin": (value) => varuint.encode(value, target, 0).bytes,
  },
});

contest({
  name: "compactSize decode",
  target: 0.9,
  inputs: () => naturals().map(compactSize.encode),
  ours: (bytes) => compactSize.decode(bytes).value,
  peers: { "varuint-bitcoin": (bytes) => varuint.decode(bytes).numberValue },
});

/** As in a source map: four or five differences, most of them small. */
const segments = () =>
  Array.from(
    { length: 1024 },
    (_, i) => withSigns(randomIntegers(10).slice(0, 4 + i % 2)),
  );

contest({
  name: "vlq encode",
  target: 0.9,
  inputs: segments,
  ours: (values) => encodeVlq(values),
  peers: { vlq: (values) => vlq.encode(values) },
});

contest({
  name: "vlq decode",
  target: 0.9,
  inputs: () => segments().map(encodeVlq),
  ours: (text) => decodeVlq(text),
  peers: { vlq: (text) => vlq.decode(text) },
});
