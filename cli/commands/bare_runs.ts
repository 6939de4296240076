// The fast way to decode. Most of a long text is bare symbols, in one line or in
// lines of one width. The kernel takes the middle of each chunk, and the careful
// decoder gets the edges, and whatever the kernel refuses. So that decoder alone
// finds errors and warnings.

import type { PastedDecoder } from "@x/pasted";
import { piecesOf } from "../input/source.ts";
import type { Kernel } from "./kernel.ts";
import { FEED, RETURN } from "./lines.ts";

/** The kernel takes a multiple of this many symbols. */
const LANES = 16;

/**
 * The start of a text goes the careful way, in the usual pieces. It shows any
 * wrapper, and an error's advice is worked out from it.
 */
const HEAD = 100_000;

/** A shorter chunk is not worth cutting, and a longer line is not looked for. */
const SHORTEST_RUN = 4096;

/** A block ends within this many symbols, or lines of one width. */
const LONGEST_BLOCK = 8;

/** What may follow the last symbol of a text. */
const AFTER_SYMBOLS = [FEED, RETURN, "=".charCodeAt(0)];

const FIRST_NOT_ASCII = 0x80;

/** Text that has the shape of bare data. */
interface BareRun {
  readonly codes: Uint8Array;
  readonly symbols: number;
  readonly lines: number;
}

/** As much of the start of `text` as the kernel takes, inside one line. */
function insideLine(text: Uint8Array): BareRun {
  const symbols = text.length - text.length % LANES;
  return { codes: text.subarray(0, symbols), symbols, lines: 0 };
}

/** The same in lines of `width`, as far as they end alike. */
function wholeLines(text: Uint8Array, width: number): BareRun {
  const hasReturn = text[width] === RETURN;
  const stride = width + (hasReturn ? "\r\n" : "\n").length;
  let lines = 0;
  for (let feed = stride - 1; feed < text.length; feed += stride) {
    if (text[feed] !== FEED || (hasReturn && text[feed - 1] !== RETURN)) break;
    lines++;
  }
  while (lines * width % LANES) lines--;
  const codes = text.subarray(0, lines * stride);
  return { codes, symbols: lines * width, lines };
}

/** What `kernel` may read: its symbols, in either case where case is free. */
function acceptedBy({ symbols }: Kernel, isStrict: boolean): string {
  const isCaseFree = !isStrict &&
    !(/[a-z]/.test(symbols) && /[A-Z]/.test(symbols));
  return isCaseFree ? symbols.toUpperCase() + symbols.toLowerCase() : symbols;
}

/**
 * Makes a function that reads chunk after chunk of a text in the kernel's
 * memory. `readCarefully` gives codes to `decoder`, and the bytes to the
 * kernel's batch.
 */
export function bareRuns(
  kernel: Kernel,
  decoder: PastedDecoder,
  readCarefully: (codes: Uint8Array) => void,
  isStrict: boolean,
): (chunk: Uint8Array) => void {
  const accepted = acceptedBy(kernel, isStrict);
  const bytesPerSymbol = Math.log2(kernel.symbols.length) / 8;
  let headLeft = HEAD;
  let isAfterAscii = true;

  const read = (codes: Uint8Array): void => {
    if (codes.length) isAfterAscii = codes.at(-1)! < FIRST_NOT_ASCII;
    readCarefully(codes);
  };

  // The first bytes of a longer character have not reached the decoder yet.
  const bareWidth = (): number | undefined =>
    isAfterAscii ? decoder.bareWidth : undefined;

  /** Reads up to the end of a block, a symbol or a line at a time. */
  const readToBlock = (text: Uint8Array): number => {
    const near = text.subarray(0, SHORTEST_RUN);
    const hasLines = near.includes(FEED);
    const isReady = (): boolean =>
      bareWidth() !== undefined && hasLines === (bareWidth() !== Infinity);
    let at = 0;
    for (let step = 0; step < LONGEST_BLOCK && !isReady(); step++) {
      const end = hasLines ? near.indexOf(FEED, at) + 1 : at + 1;
      if (!end) break;
      read(text.subarray(at, end));
      at = end;
    }
    return at;
  };

  /** Decodes the start of `text` if it is bare, and gives that length. */
  const readBare = (text: Uint8Array, width: number): number => {
    const { codes, symbols, lines } = width === Infinity
      ? insideLine(text)
      : wholeLines(text, width);
    const size = symbols * bytesPerSymbol;
    // Fewer bytes than that mean a line end inside a line.
    const written = kernel.batch.add(
      size,
      (room) =>
        size && kernel.decode(codes, room, accepted, lines > 0) === size
          ? size
          : 0,
    );
    if (!written) return 0;
    decoder.skip(codes, lines);
    return codes.length;
  };

  return (chunk) => {
    let at = 0;
    for (const piece of piecesOf(chunk)) {
      if (headLeft <= 0) break;
      read(piece);
      at += piece.length;
      headLeft -= piece.length;
    }
    const end = chunk.findLastIndex((code) => !AFTER_SYMBOLS.includes(code)) +
      1;
    if (end - at > SHORTEST_RUN) {
      at += readToBlock(chunk.subarray(at));
      const width = bareWidth();
      if (width) at += readBare(chunk.subarray(at, end), width);
    }
    read(chunk.subarray(at));
  };
}
