// The laws of every byte codec. The tests, the fuzzer and the suite for other
// engines all run these, so nothing here needs more than the language.

import { type Bytes, DecodeError } from "@x/radix";
import { chunkDecoder, chunkEncoder, concat } from "@x/radix/kit";
import type { Subject } from "./codecs.ts";
import { cutUp, mutate, type Random, someBytes } from "./random.ts";
import * as reference from "./reference.ts";

const { toHex, toUtf8 } = reference;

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
  for (const mode of ["strict", "standard", "loose"] as const) {
    const options = Object.freeze({ mode });
    const got = outcome(() => owned(codec.decode(text, options)));
    const wants = reference.decode(spec, text, mode);
    same(
      `${mode} decode agrees with the reference`,
      got,
      wants.includes(got) ? got : wants[0],
    );
    const valid = /^[\da-f]*$/.test(got);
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

/**
 * Holds `subject` to the laws for some bytes, their text, and a mutation of it.
 */
export function tryLaws(subject: Subject, random: Random): void {
  // Long enough for the kernel and for a stream's shortcut, where there may be
  // one.
  const long = ["bits", "hex"].includes(subject.spec.family) && !random(4);
  const most = subject.label.startsWith("accelerated") ? 12_000 : 1500;
  const bytes = someBytes(random, long ? most : 130);
  let text = "";
  try {
    text = mutate(
      random,
      encodingLaws(subject, bytes, random),
      subject.spec.symbols,
    );
    decodingLaws(subject, text, random);
  } catch (cause) {
    const message = `${subject.label}, bytes ${toHex(bytes)}, text ${
      JSON.stringify(text)
    }`;
    throw new Error(`${message}\n${(cause as Error).message}`, { cause });
  }
}
