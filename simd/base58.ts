// The encoder and decoder of a number in 58 ASCII symbols, with base58.wat in
// front.

import type { Codec } from "@x/radix";
import {
  asciiText,
  type Encoder,
  proven,
  type ReadNumber,
  wholeCodec,
  type WholeDecoder,
  wholeDecoder,
  writeCodes,
} from "@x/radix/kit";
import { asciiDigits, readingTables } from "./alphabet.ts";
import { type Kernel, LANES, lazyKernel } from "./kernel.ts";

/** The base that the kernel knows. */
export const BASE = 58;

/** The most bytes or digits: the kernel's time is quadratic, and `BigInt`'s less. */
const LONGEST = 4096;

/** The most bytes in a batch. Its text is at most twice as long. */
const MOST_IN_BATCH = 16384;

// The memory that base58.wat describes, then room for the output, which is
// written backward from its end, and for the input.
const FROM_BYTES_AT = 1024;
const FROM_DIGITS_AT = 6144;
const PAIRS_AT = 77824;
const ROOM = 2 * MOST_IN_BATCH;
const OUTPUT_END = PAIRS_AT + 8192 + ROOM;
const INPUT_AT = OUTPUT_END + LANES;

/** A table of weights has this many rows, and as many limbs in each. */
const TABLE_SIDE = 24;

/** Making a view takes as long as a short call, so those under this are kept. */
const KEPT_VIEWS = 256;

/** The kernel, with what is kept between calls. */
interface Machine extends Kernel {
  readonly input: Uint8Array;
  /** The last bytes of the output, by their count. */
  readonly views: Uint8Array[];
  /** The alphabet that is in memory. */
  symbols?: string;
}

/** The table of base58.wat: each power of `from`, in limbs of the base `to`. */
export function weightsOf(from: number, to: number): number[][] {
  const weights = [new Array<number>(TABLE_SIDE).fill(0).fill(1, 0, 1)];
  for (let row = 1; row < TABLE_SIDE; row++) {
    let carry = 0;
    weights[row] = weights[row - 1].map((limb) => {
      const product = limb * from + carry;
      carry = Math.floor(product / to);
      return product - carry * to;
    });
  }
  return weights;
}

/** The kernel that all alphabets share, or `null` without Wasm. */
export const loadMachine: () => Machine | null = /* @__PURE__ */ proven(() => {
  const kernel = lazyKernel(INPUT_AT + ROOM + LANES)();
  if (!kernel) return null;
  const view = new DataView(kernel.memory.buffer);
  const write = (at: number, weights: number[][]): void =>
    weights.flat().forEach((limb, i) =>
      view.setFloat64(at + 8 * i, limb, true)
    );
  write(FROM_BYTES_AT, weightsOf(256 ** 3, BASE ** 4));
  write(FROM_DIGITS_AT, weightsOf(BASE ** 4, 256 ** 3));
  const input = kernel.memory.subarray(INPUT_AT);
  return { ...kernel, input, views: [], symbols: undefined };
});

/** Makes a function that gives the kernel, set to `symbols`. */
function machineFor(symbols: string): () => Machine | null {
  let tables: Uint8Array | undefined;
  let pairs: Uint8Array | undefined;
  return () => {
    const machine = loadMachine();
    if (!machine || machine.symbols === symbols) return machine;
    tables ??= readingTables(asciiDigits((symbol) => symbols.indexOf(symbol)));
    pairs ??= new Uint8Array(2 * BASE * BASE).map((_, i) =>
      symbols.charCodeAt(i % 2 ? (i >> 1) % BASE : (i >> 1) / BASE)
    );
    machine.memory.set(tables);
    machine.memory.set(pairs, PAIRS_AT);
    machine.symbols = symbols;
    return machine;
  };
}

/** Lends the output from the address `start` on. */
function outputFrom({ memory, views }: Machine, start: number): Uint8Array {
  const count = OUTPUT_END - start;
  if (count >= KEPT_VIEWS) return memory.subarray(start, OUTPUT_END);
  return views[count] ??= memory.subarray(start, OUTPUT_END);
}

function encodeOne(
  machine: Machine,
  bytes: Uint8Array,
  size: number,
): Uint8Array {
  machine.input.set(bytes);
  const start = machine.toBase58(INPUT_AT, INPUT_AT + size, OUTPUT_END);
  return outputFrom(machine, start);
}

// Both batches go from the last value to the first, since the kernel writes
// over what comes before a result.

function encodeBatch(
  machine: Machine,
  bytes: Uint8Array,
  size: number,
): string[] {
  const count = bytes.length / size;
  const starts = new Array<number>(count + 1);
  starts[count] = OUTPUT_END;
  machine.input.set(bytes);
  for (let i = count - 1; i >= 0; i--) {
    const from = INPUT_AT + i * size;
    starts[i] = machine.toBase58(from, from + size, starts[i + 1]);
  }
  const first = starts[0];
  const all = asciiText(outputFrom(machine, first));
  const texts = new Array<string>(count);
  for (let i = 0; i < count; i++) {
    texts[i] = all.slice(starts[i] - first, starts[i + 1] - first);
  }
  return texts;
}

/** Puts the digits of `text` in the input, and returns whether it has no more. */
function loadDigits(machine: Machine, text: string): boolean {
  writeCodes(text, machine.input);
  return machine.lookUpBase58(INPUT_AT, INPUT_AT + text.length) !== 0;
}

function decodeOne(machine: Machine, text: string): Uint8Array | undefined {
  if (!loadDigits(machine, text)) return;
  const to = INPUT_AT + text.length;
  return outputFrom(machine, machine.fromBase58(INPUT_AT, to, OUTPUT_END));
}

function decodeBatch(
  machine: Machine,
  texts: readonly string[],
  size: number,
): Uint8Array | undefined {
  const longest = Math.min(2 * size, LONGEST);
  if (texts.some(({ length }) => length < size || length > longest)) return;
  const all = texts.join("");
  if (!loadDigits(machine, all)) return;
  let to = INPUT_AT + all.length;
  let end = OUTPUT_END;
  for (let i = texts.length - 1; i >= 0; i--) {
    const from = to - texts[i].length;
    if (machine.fromBase58(from, to, end) !== end - size) return;
    to = from;
    end -= size;
  }
  return outputFrom(machine, end);
}

/** Whether the kernel takes `count` values of `size` bytes at once. */
function takesBatch(count: number, size: number): boolean {
  return size <= LONGEST && count * size <= MOST_IN_BATCH;
}

/** The codec of `encoder` and `decoder`, which have `symbols`, made faster. */
export function fastBase58(
  encoder: Encoder,
  decoder: WholeDecoder,
  symbols: string,
): Codec {
  const { name, perByte, freeDigits } = decoder;
  const ready = machineFor(symbols);

  const lendCodes = (bytes: Uint8Array): Uint8Array => {
    const size = bytes.length;
    const machine = size > 0 && size <= LONGEST && ready();
    return machine
      ? encodeOne(machine, bytes, size)
      : encoder.lendCodes!(bytes);
  };
  const write: Encoder["write"] = (bytes) => asciiText(lendCodes(bytes));
  const writeMany: Encoder["writeMany"] = (bytes, size) => {
    const machine = takesBatch(bytes.length / size, size) && ready();
    if (machine) return encodeBatch(machine, bytes, size);
  };

  const convert: ReadNumber<Uint8Array> = (text, mode, options, quiet) => {
    const machine = text.length > 0 && text.length <= LONGEST && ready();
    const bytes = machine && decodeOne(machine, text);
    return bytes || decoder.read(text, mode, options, quiet);
  };
  const lendMany: WholeDecoder["lendMany"] = (texts, size) => {
    const machine = takesBatch(texts.length, size) && ready();
    if (machine) return decodeBatch(machine, texts, size);
  };

  return wholeCodec(
    { name, symbols, lendCodes, write, writeMany },
    { ...wholeDecoder(name, perByte, convert, freeDigits), lendMany },
  );
}
