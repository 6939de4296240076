// A run: the groups that seem to be one value, wrapped or grouped. All have one
// length, but the last may be shorter.

import type { Codec } from "@x/radix";
import type { Group } from "./groups.ts";
import type { Traits } from "../traits.ts";

/** After this many groups, more of their length tell nothing new. */
const STEADY = 32;

/** One wrapped text in 2^8 may be taken for a list of values. */
const TOO_LUCKY = 8;

/** The groups of one value, as far as they need be kept. */
export class Run {
  readonly first: Group;
  second: Group | undefined;
  last: Group;
  /** Its count of groups, which is exact until it is steady. */
  count = 1;
  /** Whether a space, with no line end, parts any two of its groups. */
  spaced = false;

  readonly #codec: Codec;
  readonly #traits: Traits;
  #symbols: number; // once it is steady, less some whole blocks
  #tail: string;
  #luck = 0; // in bits: what it takes that each group ends as a value does

  constructor(first: Group, codec: Codec, traits: Traits) {
    this.first = first;
    this.last = first;
    this.#codec = codec;
    this.#traits = traits;
    this.#symbols = first.symbols;
    this.#tail = first.tail;
  }

  /** Whether its last group is as long as the others. */
  get isEven(): boolean {
    return this.last.length === this.first.length;
  }

  /** Whether more groups like its last can change no judgment of it. */
  get isSteady(): boolean {
    return this.count >= STEADY && this.isEven && !this.last.padding;
  }

  /** Whether a next value could follow it, and be decoded as if alone. */
  get isComplete(): boolean {
    const { block } = this.#traits;
    if (this.last.padding) return true;
    return block !== undefined && this.#symbols % block === 0;
  }

  /** Whether its symbols and its padding make whole blocks. */
  get isWholeBlocks(): boolean {
    return (this.#symbols + this.last.padding) % (this.#traits.block ?? 1) ===
      0;
  }

  /** Whether its last symbols are ones that the encoder could end on. */
  get endsWell(): boolean {
    return this.#endsAsValue(this.#tail, this.#symbols);
  }

  /** Whether `group` goes on with it. */
  fits(group: Group): boolean {
    if (this.last.padding) return false;
    if (group.gap === "empty line" && this.isComplete) return false;
    return this.isEven && group.length <= this.first.length;
  }

  /** Adds a group that fits. */
  add(group: Group): void {
    if (!this.second) this.#luck = this.#luckOf(this.first);
    if (this.count < STEADY && this.#luck >= 0) {
      this.#luck += this.#luckOf(group);
    }
    this.second ??= group;
    this.last = group;
    this.count++;
    this.spaced ||= group.gap === "space";
    this.#symbols += group.symbols;
    this.#tail = this.#tail.slice(-(this.#traits.block ?? 1)) + group.tail;
  }

  /**
   * Whether it is more likely unpadded values of one length, one after another.
   * A value ends with its spare bits zero; a wrapped line does so only by luck.
   */
  isList(): boolean {
    const { block } = this.#traits;
    const { first, last } = this;
    if (!block || first.symbols % block === 0) return false;
    if (!this.second || last.padding || this.#luck < 0) return false;
    // Groups this short are made for typing, and often end so by luck.
    if (this.spaced && first.length <= block + 1) return false;
    if (!this.endsWell) return true;
    // The last line of a wrapped text is a full one only by luck, too.
    const evenLuck = this.isEven ? Math.log2(last.length) : 0;
    return this.#luck > 0 && this.#luck + evenLuck >= TOO_LUCKY;
  }

  /** Whether `count` more symbols are just what it lacks for whole blocks. */
  lacks(count: number): boolean {
    const total = this.#symbols + this.last.padding + count;
    return !this.isWholeBlocks && total % (this.#traits.block ?? 1) === 0;
  }

  /** Whether `count` symbols that end in `tail` end as the encoder ends them. */
  #endsAsValue(tail: string, count: number): boolean {
    const odd = count % (this.#traits.block ?? 1);
    if (!odd) return true;
    const bytes = this.#codec.tryDecode(tail.slice(-odd), { mode: "loose" });
    const written = bytes && this.#codec.encode(bytes)[odd - 1];
    return written?.toUpperCase() === tail.at(-1)!.toUpperCase();
  }

  /** The spare bits of `group`, or minus infinity if no value ends as it does. */
  #luckOf({ tail, symbols, padding }: Group): number {
    if (padding || !this.#endsAsValue(tail, symbols)) return -Infinity;
    if (tail.at(-1) === tail.at(-2)) return 0; // amid zeros, every line ends so
    const odd = symbols % (this.#traits.block ?? 1);
    return odd * Math.log2(this.#traits.symbols.size) % 8;
  }
}
