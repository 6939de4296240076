// Any codec's encoding, one chunk at a time. Streams and the command are built
// on this.

import type { Writer } from "../core/format.ts";
import { type BytesLike, concat, plainBytes, toBytes } from "../core/input.ts";
import { type EncodeOptions, maxBytesOf } from "../core/options.ts";
import { blockWriter } from "../linear/encoder.ts";
import { checkSize } from "../whole/limits.ts";
import { inCharset } from "./charset.ts";
import { type Codec, formatOf } from "./codec.ts";
import { pairJoiner } from "./text.ts";

function openWriter(codec: Codec, options?: EncodeOptions): Writer {
  const { kind, encoder } = formatOf(codec, "encode a stream");
  const maxBytes = maxBytesOf(options, codec.name);
  if (kind === "linear") {
    return encoder.open?.() ?? blockWriter(encoder.write, encoder.block!);
  }
  const parts: Uint8Array[] = [];
  let size = 0;
  return (bytes: Uint8Array, last: boolean): string => {
    size += bytes.length;
    checkSize(codec.name, size, maxBytes);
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
  const charset = options?.charset;
  const join = pairJoiner();
  return (chunk: BytesLike, last: boolean): string => {
    if (typeof chunk === "string") chunk = join(chunk, last);
    else toBytes(join("", true), name); // refuses half a pair before bytes
    // The empty string ends a stream of bytes too, and those have no charset.
    const data = chunk && inCharset(chunk, name, charset);
    return write(plainBytes(data, name), last);
  };
}
