// A write costs as much as converting 10 KiB, so results are gathered first.

const UTF8_PER_UNIT = 3;

/** Gathers bytes for one write, in memory that is used again. */
export class Batch {
  readonly #encoder = new TextEncoder();
  #bytes: Uint8Array;
  #spare: Uint8Array;
  #count = 0;

  /** It uses the halves of `memory` in turn, until it needs more. */
  constructor(memory: Uint8Array = new Uint8Array()) {
    this.#bytes = memory.subarray(0, memory.length / 2);
    this.#spare = memory.subarray(memory.length / 2);
  }

  /** Has `fill` write at most `most` bytes at the end, and gives its count. */
  add(most: number, fill: (room: Uint8Array) => number): number {
    this.#makeRoom(most);
    const count = fill(this.#bytes.subarray(this.#count));
    this.#count += count;
    return count;
  }

  /** Adds a copy of `bytes`. */
  append(bytes: Uint8Array): void {
    this.#makeRoom(bytes.length);
    this.#bytes.set(bytes, this.#count);
    this.#count += bytes.length;
  }

  /** Adds the UTF-8 of `text`. */
  appendText(text: string): void {
    const most = UTF8_PER_UNIT * text.length;
    this.add(most, (room) => this.#encoder.encodeInto(text, room).written);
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

  #makeRoom(more: number): void {
    if (this.#count + more <= this.#bytes.length) return;
    const old = this.#bytes.subarray(0, this.#count);
    this.#bytes = new Uint8Array(2 * (this.#count + more));
    this.#bytes.set(old);
  }
}
