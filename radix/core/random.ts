/** Fills `array`, of at most 65,536 bytes, from `crypto.getRandomValues`. */
export function fillRandom<
  T extends Uint8Array<ArrayBuffer> | Uint32Array<ArrayBuffer>,
>(array: T): T {
  if (!globalThis.crypto?.getRandomValues) {
    throw new Error(
      "Cannot draw random bytes: this runtime has no crypto.getRandomValues",
    );
  }
  crypto.getRandomValues(array);
  return array;
}
