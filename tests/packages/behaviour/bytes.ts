// Input that a host's own hex and base64, or a method of the input, would get
// wrong.

import { enC32 } from "@x/crockford";
import { base64, deB64, deHex, enB64, enHex, hex } from "@x/rfc4648";
import * as lite from "@x/rfc4648/lite";
import { type Checks, expectAnswer } from "./check.ts";

// A host's routine may be kept for input of some length, so each is tried.
const REPEATS = [0, 1, 30, 3000];

/** Has methods with the names of the engine's and of Node's, as a hash may. */
class Impostor extends Uint8Array {}
for (const name of ["toHex", "toBase64", "hexSlice", "base64Slice"]) {
  Object.defineProperty(Impostor.prototype, name, { value: () => "0x" });
}

/** The checks. */
export const BYTES: Checks = {
  "the plainest calls work"(): void {
    expectAnswer(() => enC32(Uint8Array.of(1, 2, 3)), "04106");
    expectAnswer(() => enHex([1, 2]), "0102");
    expectAnswer(() => enB64("oak"), "b2Fr");
    expectAnswer(() => deB64("AQID"), "010203");
  },

  "a bad character is refused in either half of a hex pair"(): void {
    for (const repeats of REPEATS) {
      const start = "00".repeat(repeats);
      for (const end of ["c0fz", "1g", "g1", "1 ", "+1", "1\u0141"]) {
        expectAnswer(() => deHex(start + end), /^DecodeError: .* at index/);
        expectAnswer(() => hex.isValid(start + end), "false");
      }
    }
  },

  "long hex in lines is read whole, or refused"(): void {
    const loose = { mode: "loose" } as const;
    // Lines of 7 digits end within pairs, and within blocks of base64.
    const lines = "0123456\r\n789abcd\n".repeat(5001);
    const wanted = "0123456789abcd".repeat(5001);
    expectAnswer(() => enHex(deHex(lines, loose)) === wanted, "true");
    for (const junk of ["0", "0=", "00==", "gg"]) {
      expectAnswer(() => hex.isValid(lines + junk + lines, loose), "false");
    }
  },

  "base64 that a lenient routine reads is refused"(): void {
    for (const repeats of REPEATS) {
      const start = "AAAA".repeat(repeats);
      for (const end of ["AA-_", "AA A", "AA==AAAA", "AB==", "AAA\u0141"]) {
        expectAnswer(() => base64.isValid(start + end), "false");
      }
    }
  },

  "a view is encoded by its own window, whatever its methods"(): void {
    for (const repeats of REPEATS) {
      const { buffer } = new Uint8Array(3 * repeats + 2).fill(255, 1, -1);
      for (const View of [Uint8Array, Impostor]) {
        const view = new View(buffer, 1, 3 * repeats);
        expectAnswer(() => enHex(view), "ffffff".repeat(repeats));
        expectAnswer(() => enB64(view), "////".repeat(repeats));
        expectAnswer(() => lite.enHex(view), enHex(view));
        expectAnswer(() => lite.enB64(view), enB64(view));
      }
    }
  },

  "an object that only prints like a buffer is refused"(): void {
    const printing = { toString: () => "[object ArrayBuffer]" };
    const tagged = { [Symbol.toStringTag]: "ArrayBuffer" };
    for (const fake of [printing, tagged]) {
      expectAnswer(() => enHex(fake as unknown as ArrayBuffer), /^TypeError/);
    }
  },

  "bytes in a buffer that can change its size are encoded"(): void {
    // A page that is not isolated has no shared buffers.
    const kinds = [ArrayBuffer, globalThis.SharedArrayBuffer ?? ArrayBuffer];
    for (const repeats of REPEATS) {
      for (const Kind of kinds) {
        const size = 3 * repeats;
        const buffer = new Kind(size, { maxByteLength: size + 1 });
        const bytes = new Uint8Array(buffer).fill(255);
        expectAnswer(() => enHex(bytes), "ffffff".repeat(repeats));
        expectAnswer(() => enB64(bytes), "////".repeat(repeats));
        expectAnswer(() => lite.enHex(bytes), enHex(bytes));
        expectAnswer(() => lite.enB64(bytes), enB64(bytes));
      }
    }
  },

  "text in a resizable buffer is read"(): void {
    const shared = new Uint8Array(new ArrayBuffer(2, { maxByteLength: 4 }));
    shared.fill("6".charCodeAt(0));
    expectAnswer(() => hex.decodeInto(shared, shared), "1");
    expectAnswer(() => shared[0], `${0x66}`);
  },
};
