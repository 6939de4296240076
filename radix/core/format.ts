// The two halves of a byte format, and the public `decode` of any of them. They
// are separate objects, so that a bundle holds only the half that it uses.

import { checkText } from "./checks.ts";
import { type Fault, toError } from "./faults.ts";
import { type DecodeOptions, type Mode, modeOf } from "./options.ts";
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
  /**
   * For kernels and batches: the ASCII alphabet, if each symbol holds whole
   * bits or the text is one number as in `baseX`.
   */
  readonly symbols?: string;
  /** For kernels: whether a routine of the host does the work here. */
  isNative?(): boolean;
  /**
   * For batches: the texts of the values of `size` bytes in `bytes`, or
   * `undefined` to leave them to `write`.
   */
  writeMany?(bytes: Uint8Array, size: number): string[] | undefined;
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
  /**
   * For batches: lends the bytes of `texts` end to end, if each is plain digits
   * and holds `size` bytes.
   */
  lendMany?(texts: readonly string[], size: number): Uint8Array | undefined;
  /**
   * For a `Codec`: the advice for `fault`, `""` for none, or `undefined` to try
   * loose mode. It should look at little of a long text.
   */
  advise?(text: string, fault: Fault): string | undefined;
}

/** The `read` that goes with `lend`. */
export function keeping(lend: Read<Uint8Array>): Read<Bytes> {
  return (text, mode, options, quiet) => {
    const result = lend(text, mode, options, quiet);
    return ArrayBuffer.isView(result) ? keep(result) : result;
  };
}

/** A format's plain `decode`, which works out no advice. */
export function decodeWith(
  decoder: Decoder,
  text: string,
  options?: DecodeOptions,
): Bytes {
  checkText(text, decoder.name);
  const result = decoder.read(text, modeOf(options, decoder.name), options);
  if (ArrayBuffer.isView(result)) return result;
  throw toError(decoder.name, result);
}
