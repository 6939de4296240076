// OpenPGP's checksum (RFC 9580, section 6.1): a CRC of 24 bits over the bytes.

import { BASE64_URL } from "@x/radix";
import { BASE64 } from "../base64.ts";

const START = 0xb704ce;
const POLYNOMIAL = 0x1864cfb;
const CRC_BITS = 24;
const CRC_MASK = 0xffffff;
const DIGIT_BITS = 6;

/** For each byte, what it adds to the CRC once shifted out at the top. */
function remainders(): Int32Array {
  return new Int32Array(256).map((_, byte) => {
    let crc = byte << (CRC_BITS - 8);
    for (let bit = 0; bit < 8; bit++) {
      crc <<= 1;
      if (crc > CRC_MASK) crc ^= POLYNOMIAL;
    }
    return crc;
  });
}

/** For each ASCII code, its digit in either alphabet of base64, or -1. */
function digits(): Int8Array {
  return new Int8Array(128).map((_, code) => {
    const symbol = String.fromCharCode(code);
    return Math.max(BASE64.indexOf(symbol), BASE64_URL.indexOf(symbol));
  });
}

let tables: [remainders: Int32Array, digits: Int8Array] | undefined;

/**
 * The checksum of a body that comes in pieces. It works from the base64 text
 * and passes over all else, so that faults are left to whoever decodes it.
 */
export class Checksum {
  #crc = START;
  #bits = 0; // the low `#count` of these are not yet in the CRC
  #count = 0;

  /** Takes the next piece of the body. */
  add(text: string): void {
    tables ??= [remainders(), digits()];
    const [remainderOf, digitOf] = tables;
    let [crc, bits, count] = [this.#crc, this.#bits, this.#count];
    for (let i = 0; i < text.length; i++) {
      const digit = digitOf[text.charCodeAt(i)] ?? -1;
      if (digit < 0) continue;
      bits = bits << DIGIT_BITS | digit;
      count += DIGIT_BITS;
      if (count < 8) continue;
      count -= 8;
      const top = ((crc >> (CRC_BITS - 8)) ^ (bits >> count)) & 0xff;
      crc = ((crc << 8) ^ remainderOf[top]) & CRC_MASK;
    }
    [this.#crc, this.#bits, this.#count] = [crc, bits, count];
  }

  /** Whether the four base64 `symbols` are the checksum of the body so far. */
  matches(symbols: string): boolean {
    let written = 0;
    for (const symbol of symbols) {
      written = written << DIGIT_BITS | BASE64.indexOf(symbol);
    }
    return written === this.#crc;
  }
}
