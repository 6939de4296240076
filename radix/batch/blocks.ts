// Batches in a format whose symbols hold whole bits. Each value is filled out
// with zeros to whole blocks, its *slot*, so that one call converts them all:
//
//     values   ff ff     12 34
//     slots    ff ff 00  12 34 00
//     text     //8A      EjQA
//     texts    //8=      EjQ=

import type { Format } from "../codec/codec.ts";
import type { Decoder, Encoder } from "../core/format.ts";
import { scratchText, writeCodes } from "../core/host.ts";
import { type Mode, STANDARD } from "../core/options.ts";
import { lendBytes, scratch } from "../core/scratch.ts";

/** Over this many bytes, a call for each value costs next to nothing. */
const MOST_BYTES = 1024;

/** Where a value of one size lies in its slot. */
interface Slot {
  /** The bytes in the slot. */
  readonly bytes: number;
  /** The symbols for those. */
  readonly symbols: number;
  /** The first symbols, which hold the value. */
  readonly used: number;
}

function slotOf({ kind, encoder }: Format, size: number): Slot | undefined {
  const { symbols, block, lendCodes } = encoder;
  if (kind !== "linear" || size > MOST_BYTES) return;
  if (!symbols || !block || !lendCodes) return;
  const bits = Math.log2(symbols.length);
  const bytes = Math.ceil(size / block) * block;
  return { bytes, symbols: 8 * bytes / bits, used: Math.ceil(8 * size / bits) };
}

function viewOf(bytes: Uint8Array): DataView {
  return new DataView(bytes.buffer, bytes.byteOffset, bytes.length);
}

/** Copies `size` bytes. A call to `set` would take longer. */
function copy(
  source: DataView,
  from: number,
  target: DataView,
  to: number,
  size: number,
): void {
  let i = 0;
  for (; i + 4 <= size; i += 4) {
    target.setInt32(to + i, source.getInt32(from + i, true), true);
  }
  for (; i < size; i++) target.setInt8(to + i, source.getInt8(from + i));
}

/** The values of `size` bytes in `values`, each in a slot of `stride`. */
function spread(values: Uint8Array, size: number, stride: number): Uint8Array {
  const count = values.length / size;
  const slots = lendBytes(count * stride).fill(0);
  const [source, target] = [viewOf(values), viewOf(slots)];
  for (let i = 0; i < count; i++) {
    copy(source, i * size, target, i * stride, size);
  }
  return slots;
}

/** Undoes {@linkcode spread} in place, unless a slot has more than zeros to spare. */
function gather(
  slots: Uint8Array,
  size: number,
  stride: number,
): Uint8Array | undefined {
  const count = slots.length / stride;
  const view = viewOf(slots);
  for (let i = 0; i < count; i++) {
    // Any bits that trail in a text's last symbol are in the next byte.
    if (slots[i * stride + size]) return;
    copy(view, i * stride, view, i * size, size);
  }
  return slots.subarray(0, count * size);
}

/** `text` with `end` in place of the last symbols of each slot. */
function withEnds(text: string, { symbols, used }: Slot, end: string): string {
  const codes = scratch();
  writeCodes(text, codes);
  for (let i = 0; i < end.length; i++) {
    const code = end.charCodeAt(i);
    for (let at = used + i; at < text.length; at += symbols) codes[at] = code;
  }
  return scratchText(text.length);
}

/** The `writeMany` of `format` for values of `size` bytes, if it can have one. */
export function blockWriting(
  format: Format,
  size: number,
): Encoder["writeMany"] {
  const slot = slotOf(format, size);
  if (!slot) return;
  const { encoder } = format;
  const { symbols, used } = slot;
  const padding = encoder.write(new Uint8Array(size)).slice(used);
  const length = used + padding.length;
  return (values) => {
    const slots = size < slot.bytes ? spread(values, size, slot.bytes) : values;
    const blocks = encoder.write(slots);
    const all = padding ? withEnds(blocks, slot, padding) : blocks;
    const texts = new Array<string>(values.length / size);
    for (let i = 0; i < texts.length; i++) {
      texts[i] = all.slice(i * symbols, i * symbols + length);
    }
    return texts;
  };
}

/** Whether each slot of `text` has `end` after the symbols of its value. */
function hasEnds(text: string, { symbols, used }: Slot, end: string): boolean {
  for (let i = 0; i < end.length; i++) {
    const code = end.charCodeAt(i);
    for (let at = used + i; at < text.length; at += symbols) {
      if (text.charCodeAt(at) !== code) return false;
    }
  }
  return true;
}

/** The `lendMany` of `format` for values of `size` bytes, if it can have one. */
export function blockReading(
  format: Format,
  size: number,
  given: Mode,
): Decoder["lendMany"] {
  const slot = slotOf(format, size);
  if (!slot) return;
  const { encoder, decoder } = format;
  // What only loose mode reads may be another thing beside its neighbours.
  const mode = Math.min(given, STANDARD) as Mode;
  const read = (text: string, count: number): Uint8Array | undefined => {
    const bytes = (decoder.lend ?? decoder.read)(text, mode, undefined, true);
    if (ArrayBuffer.isView(bytes) && bytes.length === count) return bytes;
  };
  return (texts) => {
    // The first text shows the padding, if any, that all must have.
    const { length } = texts[0];
    if (length > slot.symbols || !read(texts[0], size)) return;
    if (texts.some((text) => text.length !== length)) return;
    const padding = texts[0].slice(slot.used);
    const zero = encoder.symbols![0];
    const filler = zero.repeat(slot.symbols - length);
    let all = texts.join(filler) + filler;
    if (!hasEnds(all, slot, padding)) return;
    if (padding) all = withEnds(all, slot, zero.repeat(padding.length));
    // Only a text of digits alone gives as many bytes as fill the slots.
    const slots = read(all, texts.length * slot.bytes);
    return slots && size < slot.bytes ? gather(slots, size, slot.bytes) : slots;
  };
}
