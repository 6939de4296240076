/**
 * The formats that are no `Codec`, since their text holds more than the bytes.
 * `decodePasted` takes each of them in a codec's place.
 *
 * @module
 */

export { type Bytes, DecodeError, type DecodeErrorCode } from "@x/radix";
export type { FramedFormat } from "./format.ts";
export { bech32, bech32m, isSegwitPrefix } from "./framed/bech32.ts";
export { jwt, jwtHeader } from "./framed/jwt.ts";
export { multibase } from "./framed/multibase.ts";
