/**
 * Decodes text as people paste it: in quotes, after a label, in a PEM file, a
 * data URL or a C array. It reads a text exactly as `xenc FORMAT -d` does.
 *
 * @module
 */

export {
  type Bytes,
  type Codec,
  DecodeError,
  type DecodeErrorCode,
} from "@x/radix";
export { decodePasted, type Pasted, unwrap, type Unwrapped } from "./decode.ts";
export type { PastedOptions } from "./context.ts";
export { PastedDecoder } from "./decoder.ts";
export type { FramedFormat } from "./format.ts";
