// Any codec's decoding, one chunk at a time. Streams and the command are built
// on this.

import { isAsciiSymbol } from "../alphabet/tables.ts";
import { toError } from "../core/faults.ts";
import {
  type DecodeOptions,
  maxBytesOf,
  type Mode,
  modeOf,
} from "../core/options.ts";
import { type Bytes, keep } from "../core/scratch.ts";
import {
  type LinearDecoder,
  readChunk,
  startReading,
} from "../linear/decoder.ts";
import { longestText, textOverLimit } from "../whole/limits.ts";
import { type Codec, formatOf } from "./codec.ts";
import { pairJoiner, textBytes, utf8Chunks } from "./text.ts";

/** Decodes a chunk of text into pieces of the result. */
type ChunkReader = (text: string, last: boolean) => Bytes[];

/** A chunk over this length is worth a shortcut. */
const LONG_CHUNK = 1024;

/** This many symbols are whole blocks at any count of bits. */
const BLOCK = 8;

/** The reader always sees this many last symbols, and so what may follow. */
const TAIL = 2 * BLOCK;

function linearReader(decoder: LinearDecoder, mode: Mode): ChunkReader {
  const { name, scan, open, shortcut } = decoder;
  const reading = startReading(scan, open, mode);
  const { reader } = reading;
  let offset = 0;
  const read = (text: string, last: boolean): Bytes => {
    const result = readChunk(reading, text, offset, last);
    offset += text.length;
    if (ArrayBuffer.isView(result)) return keep(result);
    throw toError(name, result);
  };
  /** The bytes of whole blocks, if the shortcut takes them as plain digits. */
  const skipAhead = (blocks: string): Bytes | undefined => {
    if (reader.room("")) return;
    const bytes = shortcut!(blocks, mode);
    const size = reader.room(blocks.slice(0, BLOCK)) * blocks.length / BLOCK;
    // Fewer bytes mean padding, which the reader has to see.
    if (bytes?.length !== size) return;
    offset += blocks.length;
    return bytes;
  };
  return (text: string, last: boolean): Bytes[] => {
    const parts: Bytes[] = [];
    let from = 0;
    const isSolid = shortcut && text.length > LONG_CHUNK &&
      !text.includes("\n") && !text.includes(" ");
    if (isSolid) {
      // The reader finishes its block, and the shortcut takes those after it.
      while (reader.room("") && from < BLOCK && isAsciiSymbol(text[from])) {
        parts.push(read(text[from++], false));
      }
      const to = text.length - TAIL - (text.length - from) % BLOCK;
      const bytes = skipAhead(text.slice(from, to));
      if (bytes) {
        parts.push(bytes);
        from = to;
      }
    }
    if (text || last) parts.push(read(text.slice(from), last));
    return parts;
  };
}

function openReader(codec: Codec, options?: DecodeOptions): ChunkReader {
  const { kind, decoder } = formatOf(codec, "decode a stream");
  const mode = modeOf(options, codec.name);
  const maxBytes = maxBytesOf(options, codec.name);
  if (kind === "linear") return linearReader(decoder, mode);
  const settled = { mode: options?.mode, maxBytes };
  const most = longestText(decoder.perByte, maxBytes, mode);
  let gathered = "";
  return (text: string, last: boolean): Bytes[] => {
    if (gathered.length + text.length > most) {
      throw toError(codec.name, textOverLimit(maxBytes));
    }
    gathered += text;
    return last ? [codec.decode(gathered, settled)] : [];
  };
}

/**
 * Makes a function that decodes chunk after chunk, of text or its UTF-8, into
 * pieces of the result, none of them empty; `last` ends the text.
 */
export function chunkDecoder(
  codec: Codec,
  options?: DecodeOptions,
): (chunk: string | ArrayBufferView, last: boolean) => Bytes[] {
  const read = openReader(codec, options);
  const join = pairJoiner();
  const utf8 = utf8Chunks();
  const none = new Uint8Array();
  let afterBytes = false;
  return (chunk: string | ArrayBufferView, last: boolean): Bytes[] => {
    let text: string;
    if (typeof chunk !== "string") {
      text = utf8(textBytes(chunk, `decode ${codec.name}`), last);
      afterBytes = true;
    } else if (afterBytes && (chunk || last)) {
      text = utf8(none, true) + chunk; // a character that was cut off is refused
      afterBytes = false;
    } else {
      text = chunk;
    }
    return read(join(text, last), last).filter((bytes) => bytes.length);
  };
}
