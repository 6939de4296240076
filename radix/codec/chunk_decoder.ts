// Any codec, one chunk at a time. Streams and the command are built on these.

import { type Codec, formatOf, textBytes } from "./codec.ts";
import { type Fault, toError } from "../core/errors.ts";
import { type Bytes, type BytesLike, toBytes } from "../core/input.ts";
import {
  type LinearDecoder,
  readChunk,
  type Writer,
} from "../linear/decoder.ts";
import {
  type DecodeOptions,
  type EncodeOptions,
  maxBytesOf,
  type Mode,
  modeOf,
} from "../core/options.ts";
import type { Output } from "../linear/scan.ts";
import { checkSize, longestText, textOverLimit } from "../whole/format.ts";

/** A new array that holds all of `parts`. */
export function concat(parts: readonly Uint8Array[]): Bytes {
  const bytes = new Uint8Array(parts.reduce((n, part) => n + part.length, 0));
  let at = 0;
  for (const part of parts) {
    bytes.set(part, at);
    at += part.length;
  }
  return bytes;
}

/** A writer that hands `write` whole blocks, and at the end what is left. */
export function blockWriter(
  write: (bytes: Uint8Array) => string,
  block: number,
): Writer {
  const held = new Uint8Array(block);
  let count = 0;
  return (bytes: Uint8Array, last: boolean): string => {
    let text = "";
    if (count) {
      const head = bytes.subarray(0, block - count);
      held.set(head, count);
      count += head.length;
      if (count < block && !last) return "";
      text = write(held.subarray(0, count));
      bytes = bytes.subarray(head.length);
    }
    count = last ? 0 : bytes.length % block;
    held.set(bytes.subarray(bytes.length - count));
    return text + write(bytes.subarray(0, bytes.length - count));
  };
}

/** Makes a function that holds back the first half of a cut surrogate pair. */
function pairJoiner(): (text: string, last: boolean) => string {
  let held = "";
  return (text: string, last: boolean): string => {
    text = held + text;
    const cut = !last &&
      text.charCodeAt(text.length - 1) >> 10 === 0xd800 >> 10;
    held = cut ? text.slice(-1) : "";
    return cut ? text.slice(0, -1) : text;
  };
}

function openWriter(codec: Codec, options?: EncodeOptions): Writer {
  const { kind, encoder } = formatOf(codec, "encode a stream");
  const maxBytes = maxBytesOf(options, codec.name);
  if (kind === "linear") {
    return encoder.open?.() ?? blockWriter(encoder.write, encoder.block!);
  }
  const parts: Uint8Array[] = [];
  let size = 0;
  return (bytes: Uint8Array, last: boolean): string => {
    checkSize(codec.name, size += bytes.length, maxBytes);
    if (bytes.length) parts.push(new Uint8Array(bytes));
    return last ? encoder.write(concat(parts)) : "";
  };
}

/** Makes a function that encodes chunk after chunk; `last` ends the text. */
export function chunkEncoder(
  codec: Codec,
  options?: EncodeOptions,
): (chunk: BytesLike, last: boolean) => string {
  const write = openWriter(codec, options);
  const { name } = codec;
  const join = pairJoiner();
  return (chunk: BytesLike, last: boolean): string => {
    if (typeof chunk === "string") chunk = join(chunk, last);
    else toBytes(join("", true), name); // refuses half a pair before bytes
    return write(toBytes(chunk, name), last);
  };
}

/** Makes a function that reads chunk after chunk of UTF-8, and keeps a BOM. */
export function utf8Chunks(): (bytes: Uint8Array, last: boolean) => string {
  const whole = new TextDecoder("utf-8", { ignoreBOM: true });
  const streaming = new TextDecoder("utf-8", { ignoreBOM: true });
  let open = false; // whether a chunk may have ended inside a character
  return (bytes: Uint8Array, last: boolean): string => {
    // A decoder that has never streamed is several times as fast.
    const decoder = open || bytes[bytes.length - 1] > 127 ? streaming : whole;
    open = !last && (bytes.length ? bytes[bytes.length - 1] > 127 : open);
    return open
      ? decoder.decode(bytes, { stream: true })
      : decoder.decode(bytes);
  };
}

/** Decodes a chunk of text into pieces of the result. */
type ChunkReader = (text: string, last: boolean) => Bytes[];

function linearReader(decoder: LinearDecoder, mode: Mode): ChunkReader {
  const out = {} as Output;
  const reader = decoder.open(out, mode);
  let offset = 0;
  const read = (text: string, last: boolean): Bytes => {
    const result: Bytes | Fault = readChunk(
      decoder.scan,
      reader,
      text,
      offset,
      mode,
      out,
      last,
    );
    offset += text.length;
    if (ArrayBuffer.isView(result)) return result;
    throw toError(decoder.name, result);
  };
  return (text: string, last: boolean): Bytes[] => {
    const parts: Bytes[] = [];
    if (decoder.shortcut && text.length > 1024 && !text.includes("\n")) {
      // The reader finishes its block, and the shortcut takes the whole blocks
      // after it. Eight symbols are whole blocks at any count of bits.
      let from = 0;
      while (reader.room("") && from < 8 && text[from] < "\x80") {
        parts.push(read(text[from++], false));
      }
      const body = text.slice(from, text.length - (text.length - from) % 8);
      const bytes = reader.room("") ? undefined : decoder.shortcut(body, mode);
      // Fewer bytes mean padding, which the reader has to see.
      if (bytes?.length === reader.room(body.slice(0, 8)) * body.length / 8) {
        parts.push(bytes);
        offset += body.length;
        from += body.length;
      }
      text = text.slice(from);
    }
    if (text || last) parts.push(read(text, last));
    return parts;
  };
}

function openReader(codec: Codec, options?: DecodeOptions): ChunkReader {
  const { kind, decoder } = formatOf(codec, "decode a stream");
  const mode = modeOf(options, codec.name);
  const maxBytes = maxBytesOf(options, codec.name);
  if (kind === "linear") return linearReader(decoder, mode);
  const settled = { mode: options?.mode, maxBytes };
  let gathered = "";
  return (text: string, last: boolean): Bytes[] => {
    if (
      gathered.length + text.length >
        longestText(decoder.perByte, maxBytes, mode)
    ) {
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
