// Two symbols, low digit first, hold base^2 values, which is a little over
// 2^13. So a pair carries 13 bits, and a 14th if the sum still fits. Bits are
// queued low bits first.

import {
  asciiScan,
  asciiTables,
  type Encoder,
  type Fault,
  faultAt,
  type Fill,
  type LinearDecoder,
  linearDecoder,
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

/** How many bits the pair takes whose low 13 bits are those of `queue`. */
function pairBits(queue: number, base: number): number {
  return (queue & 8191) + 8192 < base * base ? 14 : 13;
}

/** The encoder for `scheme`. */
export function pairEncoder({ name, symbols, loneBits }: Scheme): Encoder {
  const base = symbols.length;
  let table: Uint16Array | undefined;
  const open = (): Writer => {
    const pairs = table ??= new Uint16Array(base * base).map((_, i) =>
      symbols.charCodeAt(i % base) << 8 | symbols.charCodeAt(i / base)
    );
    let held = 0;
    let heldBits = 0;
    const fill: Fill = (bytes, from, to) => {
      const out = scratchView();
      let at = 0;
      let queue = held;
      let queued = heldBits;
      for (let i = from; i < to; i++) {
        queue |= bytes[i] << queued;
        if ((queued += 8) < 14) continue;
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
  let pair = -1; // the value of the last whole pair
  let low = -1; // the first digit of the next one
  let lastAt = 0;
  return {
    // Each pair is 13 or 14 bits, and the last symbol may add a byte of its
    // own.
    room: (text) => text || low >= 0 ? text.length * 7 / 8 + 3 : 0,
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
        length += count >> 3;
        bits >>= count & 24;
        count &= 7;
      }
      queue = bits;
      queued = count;
      out.length = length;
      return i;
    },
    take(digit, index): void {
      lastAt = index;
      if (low < 0) {
        low = digit;
        return;
      }
      pair = low + digit * base;
      low = -1;
      queue |= pair << queued;
      for (
        queued += pairBits(pair, base);
        queued >= 8;
        queued -= 8, queue >>= 8
      ) {
        out.bytes[out.length++] = queue;
      }
    },
    end(): Fault | void {
      const lone = low >= 0;
      if (lone) {
        out.bytes[out.length++] = queue |= low << queued;
        queue >>= 8;
      }
      if (mode === STRICT && (lone || pair >= 0)) {
        // The bits of the last group that belong to bytes decide how it is
        // written.
        const bits = (lone ? 8 : pairBits(pair, base)) - queued;
        if (lone !== (bits <= loneBits && (lone || pair < base))) {
          return faultAt(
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
  const scan = asciiScan(asciiTables(scheme.symbols));
  return linearDecoder(
    scheme.name,
    scan,
    (out, mode) => pairReader(scheme, out, mode),
  );
}
