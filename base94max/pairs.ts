// Two symbols, low digit first, hold base^2 values, which is a little over
// 2^13. So a pair carries 13 bits, and a 14th if the sum still fits. Bits are
// queued low bits first.

import {
  asciiDecoder,
  type Encoder,
  Fault,
  type Fill,
  type LinearDecoder,
  LOOSE,
  type Mode,
  type Output,
  type Reader,
  scratchView,
  strayBits,
  STRICT,
  type Writer,
  writeWindows,
} from "@x/radix/kit";

/** One format of the family. */
export interface Scheme {
  readonly name: string;
  readonly symbols: string;
  /**
   * Up to this many last bits are written as one symbol, if their value fits.
   */
  readonly loneBits: number;
  /** Whether the format lets bits past the last byte be anything. */
  readonly ignoresSpareBits?: boolean;
}

const NARROW = 13;
const WIDE = 14;
const NARROW_VALUES = 8192; // 2^13

const NONE = -1;

/** How many bits the pair takes whose low 13 bits are those of `queue`. */
function pairBits(queue: number, base: number): number {
  const withHighBit = (queue & NARROW_VALUES - 1) + NARROW_VALUES;
  return withHighBit < base * base ? WIDE : NARROW;
}

/** The encoder for `scheme`. */
export function pairEncoder({ name, symbols, loneBits }: Scheme): Encoder {
  const base = symbols.length;
  let table: Uint16Array | undefined;
  const open = (): Writer => {
    table ??= new Uint16Array(base * base).map((_, i) =>
      symbols.charCodeAt(i % base) << 8 | symbols.charCodeAt(i / base)
    );
    const pairs = table;
    let held = 0;
    let heldBits = 0;
    const fill: Fill = (bytes, from, to) => {
      const out = scratchView();
      let at = 0;
      let queue = held;
      let queued = heldBits;
      for (let i = from; i < to; i++) {
        queue |= bytes[i] << queued;
        queued += 8;
        if (queued < WIDE) continue;
        const bits = pairBits(queue, base);
        out.setUint16(at, pairs[queue & (1 << bits) - 1]);
        at += 2;
        queue >>= bits;
        queued -= bits;
      }
      held = queue;
      heldBits = queued;
      return at;
    };
    return (bytes: Uint8Array, last: boolean): string => {
      const text = writeWindows(bytes, fill);
      if (!last || !heldBits) return text;
      const lone = heldBits <= loneBits && held < base;
      return text + symbols[held % base] +
        (lone ? "" : symbols[Math.floor(held / base)]);
    };
  };
  return { name, open, write: (bytes) => open()(bytes, true) };
}

function pairReader(
  { symbols, loneBits, ignoresSpareBits }: Scheme,
  out: Output,
  mode: Mode,
): Reader {
  const base = symbols.length;
  let queue = 0;
  let queued = 0;
  let pair = NONE; // the value of the last whole pair
  let low = NONE; // the first digit of the next one
  let lastAt = 0;
  return {
    // A symbol holds at most half a wide pair. The 3 are for the bits that are
    // queued, a first digit that is held, and the byte of a lone last symbol.
    room: (text) => text || low !== NONE ? text.length * WIDE / 16 + 3 : 0,
    run(codes, i, to, table, out): number {
      let { bytes, length } = out;
      let [bits, count] = [queue, queued];
      // The last pair is left to `take`, which notes it for `end`.
      for (; i + 4 <= to; i += 2) {
        const value = table[codes[i]] + table[codes[i + 1]] * base;
        if ((table[codes[i]] | table[codes[i + 1]]) < 0) break;
        bits |= value << count;
        count += pairBits(value, base);
        // That is one byte or two, and a second that is not due is written
        // over.
        bytes[length] = bits;
        bytes[length + 1] = bits >> 8;
        const due = count >> 3;
        length += due;
        bits >>= 8 * due;
        count -= 8 * due;
      }
      queue = bits;
      queued = count;
      out.length = length;
      return i;
    },
    take(digit, index): void {
      lastAt = index;
      if (low === NONE) {
        low = digit;
        return;
      }
      pair = low + digit * base;
      low = NONE;
      queue |= pair << queued;
      queued += pairBits(pair, base);
      for (; queued >= 8; queued -= 8) {
        out.bytes[out.length++] = queue;
        queue >>= 8;
      }
    },
    end(): Fault | void {
      const lone = low !== NONE;
      if (lone) {
        queue |= low << queued;
        out.bytes[out.length++] = queue;
        queue >>= 8;
      }
      if (mode === STRICT && (lone || pair !== NONE)) {
        // The bits of the last group that belong to bytes decide how it is
        // written.
        const bits = (lone ? 8 : pairBits(pair, base)) - queued;
        if (lone !== (bits <= loneBits && (lone || pair < base))) {
          return new Fault(
            "length",
            "the last group has the wrong length",
            lastAt,
          );
        }
      }
      const checked = mode === STRICT || (mode !== LOOSE && !ignoresSpareBits);
      if (queue && checked) return strayBits(lastAt);
    },
  };
}

/** The decoder for `scheme`. */
export function pairDecoder(scheme: Scheme): LinearDecoder {
  return asciiDecoder(scheme, (out, mode) => pairReader(scheme, out, mode));
}
