// The two halves of a byte format, and the public `decode` of any of them. They
// are separate objects, so that a bundle holds only the half that it uses.

import { checkText } from "./checks.ts";
import { type Fault, toError } from "./faults.ts";
import { type DecodeOptions, LOOSE, type Mode, modeOf } from "./options.ts";
import { type Bytes, keep } from "./scratch.ts";

/** Encodes one chunk after another; `last` ends the text. */
export type Writer = (bytes: Uint8Array, last: boolean) => string;

/** The encoding half of a format. */
export interface Encoder {
  /** The format's name in messages. */
  readonly name: string;
  /** Encodes a whole input. */
  write(bytes: Uint8Array): string;
  /**
   * Lends the codes of the text for at most a window of bytes. An encoder that
   * has this writes ASCII only, and takes bytes that are lent.
   */
  lendCodes?(bytes: Uint8Array): Uint8Array;
  /**
   * Writes the text's codes with no string between, and counts them. `target`
   * has room for them, and does not overlap `bytes`.
   */
  writeCodes?(bytes: Uint8Array, target: Uint8Array): number;
  /** For streams: inputs cut at a multiple of this can be encoded apart. */
  readonly block?: number;
  /** For streams, in a format with state between blocks. */
  open?(): Writer;
  /** For kernels: the alphabet, if each ASCII symbol holds whole bits. */
  readonly symbols?: string;
  /** For kernels: whether a routine of the host does the work here. */
  isNative?(): boolean;
}

/**
 * Decodes a whole text. With `quiet`, the caller would rather not pay for an
 * `Error` or a new array on the way.
 */
export type Read<T> = (
  text: string,
  mode: Mode,
  options?: DecodeOptions,
  quiet?: boolean,
) => T | Fault;

/** The decoding half of a format. */
export interface Decoder {
  /** The format's name in messages. */
  readonly name: string;
  /** Gives bytes for the caller to keep. */
  read: Read<Bytes>;
  /** As `read`, with no allocation: the bytes may be lent. */
  lend?: Read<Uint8Array>;
  /** The way out of `fault`, or `""` for none, where loose mode is not it. */
  advise?(text: string, fault: Fault): string | undefined;
}

/** The `read` that goes with `lend`. */
export function keeping(lend: Read<Uint8Array>): Read<Bytes> {
  return (text, mode, options, quiet) => {
    const result = lend(text, mode, options, quiet);
    return ArrayBuffer.isView(result) ? keep(result) : result;
  };
}

/**
 * Whether white space cuts `text` as lines and groups do: into pieces of one
 * length, and a last that is no longer. Words beside the data do not.
 */
function isEven(text: string): boolean {
  const pieces = text.trim().split(/\s+/);
  const size = pieces[0].length;
  return pieces.pop()!.length <= size &&
    pieces.every((piece) => piece.length === size);
}

/** The error for `fault` in `text`, with the way out if one is likely right. */
export function refusal(
  decoder: Decoder,
  text: string,
  fault: Fault,
  options?: DecodeOptions,
): Error {
  const looseHelps = (): boolean =>
    ArrayBuffer.isView(decoder.read(text, LOOSE, options, true)) &&
    isEven(text);
  const advice = decoder.advise?.(text, fault) ??
    (looseHelps() ? 'use mode "loose"' : "");
  return toError(decoder.name, { ...fault, advice: advice || fault.advice });
}

/** A format's public `decode`. */
export function decodeWith(
  decoder: Decoder,
  text: string,
  options?: DecodeOptions,
): Bytes {
  checkText(text, decoder.name);
  const result = decoder.read(text, modeOf(options, decoder.name), options);
  if (ArrayBuffer.isView(result)) return result;
  throw refusal(decoder, text, result, options);
}
