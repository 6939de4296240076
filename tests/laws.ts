// The laws of every byte codec. The tests, the fuzzer and the suite for other
// engines all run these, so nothing here needs more than the language.

import {
  type Bytes,
  type Codec,
  DecodeError,
  type DecodeOptions,
} from "@x/radix";
import { decodeMany, encodeMany } from "@x/radix/batch";
import { chunkDecoder, chunkEncoder, concat } from "@x/radix/kit";
import type { Subject } from "./codecs.ts";
import { cutUp, mutate, pick, type Random, someBytes } from "./random.ts";
import * as reference from "./reference.ts";

const { toHex, toUtf8 } = reference;

const MODES = ["strict", "standard", "loose"] as const;

/**
 * What `decode` gives: bytes in hex, or "code@index". Any other error is thrown
 * on.
 */
export function outcome(decode: () => Uint8Array): string {
  try {
    return toHex(decode());
  } catch (error) {
    if (!(error instanceof DecodeError)) throw error;
    return error.index === undefined
      ? error.code
      : `${error.code}@${error.index}`;
  }
}

/** Whether an outcome is bytes. */
function isHex(outcome: string): boolean {
  return /^[\da-f]*$/.test(outcome);
}

/** Throws unless `got` is `want`. */
export function same(law: string, got: unknown, want: unknown): void {
  if (got !== want) throw new Error(`${law}: got ${got}, wanted ${want}`);
}

/** `bytes`, which must be a plain array that owns its buffer. */
export function owned(bytes: Bytes): Bytes {
  same("a result is plain", Object.getPrototypeOf(bytes), Uint8Array.prototype);
  same("a result owns its buffer", bytes.buffer.byteLength, bytes.length);
  return bytes;
}

/**
 * Encoding gives the reference's text, whole or in chunks, and decoding undoes
 * it.
 */
export function encodingLaws(
  { codec, spec }: Subject,
  bytes: Uint8Array,
  random: Random,
): string {
  const before = toHex(bytes);
  const text = codec.encode(bytes);
  same("encode agrees with the reference", text, reference.encode(spec, bytes));
  same("encode leaves its input", toHex(bytes), before);
  same(
    "decode undoes encode",
    outcome(() => codec.decode(text, { mode: "strict" })),
    before,
  );
  const utf8 = toUtf8(text);
  const target = new Uint8Array(utf8.length);
  same("encodeInto counts", codec.encodeInto(bytes, target), utf8.length);
  same("encodeInto agrees", toHex(target), toHex(utf8));
  const encode = chunkEncoder(codec);
  const pieces = cutUp(random, bytes).map((chunk) => {
    const piece = encode(chunk, false);
    chunk.fill(0x55); // it must not have been kept
    return piece;
  });
  same("chunks encode alike", pieces.join("") + encode("", true), text);
  return text;
}

/** Every way to decode `text` agrees with the reference, errors included. */
export function decodingLaws(
  { codec, spec }: Subject,
  text: string,
  random: Random,
): void {
  const utf8 = /\p{Cs}/u.test(text) ? undefined : toUtf8(text);
  let stricter: string | undefined;
  for (const mode of MODES) {
    const options = Object.freeze({ mode });
    const got = outcome(() => owned(codec.decode(text, options)));
    const wants = reference.decode(spec, text, mode);
    same(
      `${mode} decode agrees with the reference`,
      got,
      wants.includes(got) ? got : wants[0],
    );
    const valid = isHex(got);
    if (stricter !== undefined) {
      same(`${mode} accepts what a stricter mode does`, got, stricter);
    }
    if (valid) stricter = got;
    if (valid && mode === "strict") {
      same(
        "strict text encodes back",
        codec.encode(reference.fromHex(got)),
        text,
      );
    }
    same(`${mode} isValid agrees`, codec.isValid(text, options), valid);
    const tried = codec.tryDecode(text, options);
    same(
      `${mode} tryDecode agrees`,
      tried && toHex(owned(tried)),
      valid ? got : undefined,
    );
    const input = random(2) && utf8 || text;
    const target = new Uint8Array(valid ? got.length / 2 : 0);
    same(
      `${mode} decodeInto agrees`,
      outcome(() =>
        target.subarray(0, codec.decodeInto(input, target, options))
      ),
      got,
    );
    const decode = chunkDecoder(codec, options);
    const streamed = (): Bytes =>
      concat(
        [
          ...cutUp(random, input).flatMap((chunk) => decode(chunk, false)),
          ...decode("", true),
        ].map(owned),
      );
    same(`${mode} chunks decode alike`, outcome(streamed), got);
  }
}

/** As {@linkcode outcome}, with the item that a fault is in. */
function batchOutcome(decode: () => Bytes): string {
  let place = "";
  const result = outcome(() => {
    try {
      return owned(decode());
    } catch (error) {
      place = ` in ${(error as DecodeError).item}`;
      throw error;
    }
  });
  return result + place;
}

/** A batch of `texts` decodes as a loop does, errors included. */
export function batchDecodingLaw(
  codec: Codec,
  texts: string[],
  size: number,
  options: DecodeOptions,
): void {
  const each = texts.map((text) => outcome(() => codec.decode(text, options)));
  const bad = each.findIndex((got) => !isHex(got) || got.length !== 2 * size);
  same(
    `${options.mode} decodeMany agrees on ${JSON.stringify(texts[bad])}`,
    batchOutcome(() => decodeMany(codec, texts, size, options)),
    bad < 0
      ? each.join("")
      : `${isHex(each[bad]) ? "length" : each[bad]} in ${bad}`,
  );
}

/** A batch of `values` encodes as a loop does, and decodes so with a mutation. */
export function batchLaws(
  { codec, spec }: Subject,
  values: Uint8Array[],
  random: Random,
): void {
  const size = values[0].length;
  const texts = encodeMany(codec, concat(values), size);
  same(
    "encodeMany agrees",
    JSON.stringify(texts),
    JSON.stringify(values.map((value) => codec.encode(value))),
  );
  const item = random(texts.length);
  texts[item] = mutate(random, texts[item], spec.symbols);
  batchDecodingLaw(codec, texts, size, { mode: pick(random, MODES) });
}

/** `bytes` among a few other values of their size. */
function amongOthers(bytes: Uint8Array, random: Random): Uint8Array[] {
  return Array.from({ length: 1 + random(3) }, (_, i) => {
    const zeros = random(3);
    return i === 1 ? bytes : bytes.map((_, at) => at < zeros ? 0 : random(256));
  });
}

/** The most bytes for one round: at times enough to reach the paths for long input. */
function mostBytes({ label, spec }: Subject, random: Random): number {
  if (random(4)) return 130;
  if (spec.family === "number") return 400;
  if (!["bits", "hex"].includes(spec.family)) return 130;
  return label.startsWith("accelerated") ? 12_000 : 1500;
}

/**
 * Holds `subject` to the laws for some bytes, their text, and a mutation of it.
 */
export function tryLaws(subject: Subject, random: Random): void {
  const bytes = someBytes(random, mostBytes(subject, random));
  let text = "";
  try {
    text = mutate(
      random,
      encodingLaws(subject, bytes, random),
      subject.spec.symbols,
    );
    decodingLaws(subject, text, random);
    if (bytes.length) batchLaws(subject, amongOthers(bytes, random), random);
  } catch (cause) {
    const message = `${subject.label}, bytes ${toHex(bytes)}, text ${
      JSON.stringify(text)
    }`;
    throw new Error(`${message}\n${(cause as Error).message}`, { cause });
  }
}
