/**
 * Armour: base64 between a `BEGIN` and an `END` line. It reads PEM (RFC 7468,
 * with the headers of RFC 1421), OpenPGP's armour and SSH2 key files
 * (RFC 4716), and writes PEM.
 *
 * @module
 */

export {
  type Bytes,
  type BytesLike,
  DecodeError,
  type DecodeErrorCode,
} from "@x/radix";
export { decodePem, encodePem, type PemBlock } from "./pem/blocks.ts";
export { type PemPart, PemScanner } from "./pem/scanner.ts";
