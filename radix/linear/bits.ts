import { cutShort, type Fault, faultAt, strayBits } from "../core/errors.ts";
import type { MakeReader } from "./decoder.ts";
import { LOOSE, STRICT } from "../core/options.ts";
import type { Run } from "./scan.ts";
import { PAD } from "../alphabet/tables.ts";

/**
 * Reads symbols of `bits` bits, and padding to a multiple of `group` symbols.
 * `padding` is what the encoder pads with, if anything; `run` takes whole
 * groups; with `dangling`, loose mode accepts a last symbol that completes no
 * byte.
 */
export function bitReader(
  bits: number,
  group: number,
  padding?: string,
  run?: Run,
  dangling?: boolean,
): MakeReader {
  return (out, mode) => {
    let queue = 0; // ends in the bits that fill no byte yet
    let queued = 0;
    let due = 0; // symbols that the group still lacks
    let pads = 0;
    let lastAt = 0;
    let padsAt = 0;

    return {
      run,
      room(text): number {
        let count = text.length;
        while (count && text[count - 1] === padding) count--;
        return (count * bits + queued + (pads && 1)) / 8;
      },
      take(value, index): Fault | void {
        if (value === PAD) {
          if (!pads++) padsAt = index;
          return;
        }
        if (pads) {
          // Only a fully padded text may be followed by another.
          if (mode !== LOOSE || pads !== due || queued >= bits) {
            return faultAt("padding", "wrong padding", padsAt);
          }
          queued = due = pads = 0;
        }
        lastAt = index;
        due = (due || group) - 1;
        queue = queue << bits | value;
        if ((queued += bits) >= 8) {
          out.bytes[out.length++] = queue >> (queued -= 8);
        }
      },
      end(length): Fault | void {
        if (queued >= bits && !(mode === LOOSE && dangling)) {
          return cutShort(lastAt);
        }
        if (mode === LOOSE) return;
        if (queue & (1 << queued) - 1) return strayBits(lastAt);
        if (pads !== ((mode === STRICT ? padding : pads) ? due : 0)) {
          return faultAt("padding", "wrong padding", pads ? padsAt : length);
        }
      },
    };
  };
}
