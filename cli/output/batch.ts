// A write costs as much as converting 10 KiB, so results are gathered first.

/** Gathers bytes for one write, in memory that is used again. */
export class Batch {
  #bytes = new Uint8Array();
  #spare = new Uint8Array();
  #count = 0;

  /** Has `fill` write at most `most` bytes at the end, and count them. */
  add(most: number, fill: (room: Uint8Array) => number): void {
    if (this.#count + most > this.#bytes.length) {
      const old = this.#bytes.subarray(0, this.#count);
      this.#bytes = new Uint8Array(2 * (this.#count + most));
      this.#bytes.set(old);
    }
    this.#count += fill(this.#bytes.subarray(this.#count));
  }

  /** Adds a copy of `bytes`. */
  append(bytes: Uint8Array): void {
    this.add(bytes.length, (room) => {
      room.set(bytes);
      return bytes.length;
    });
  }

  /**
   * All that was added since the last call. It stays as it is while the next
   * batch is gathered, so that it can be written meanwhile.
   */
  take(): Uint8Array {
    const bytes = this.#bytes.subarray(0, this.#count);
    [this.#bytes, this.#spare] = [this.#spare, this.#bytes];
    this.#count = 0;
    return bytes;
  }
}
