/**
 * Streams for every codec. Any cut into chunks gives the same result, and the
 * same error, as one call. Memory is constant, except in whole-number formats,
 * which gather up to `maxBytes`.
 *
 * @module
 */

import { chunkDecoder } from "./codec/chunk_decoder.ts";
import { chunkEncoder } from "./codec/chunk_encoder.ts";
import type { Codec } from "./codec/codec.ts";
import { checkOptions } from "./core/checks.ts";
import { type BytesLike, plainBytes } from "./core/input.ts";
import type { DecodeOptions, EncodeOptions } from "./core/options.ts";
import type { Bytes } from "./core/scratch.ts";
import { HostStream } from "./core/web_streams.ts";
import { grouper } from "./group.ts";

export { DecodeError } from "./core/errors.ts";

/** Options for {@linkcode EncodeStream}. */
export interface EncodeStreamOptions extends EncodeOptions {
  /**
   * Characters in a line, as `group` makes them; 0, the default, for one line.
   */
  wrap?: number;
}

/** The most bytes or characters that are converted in one step. */
const PIECE = 1 << 20;

/** A chunk in pieces, so that the text of each fits a string. */
function* piecesOf<T extends string | Uint8Array>(chunk: T): Generator<T> {
  for (let at = 0; at < chunk.length; at += PIECE) {
    yield (typeof chunk === "string"
      ? chunk.slice(at, at + PIECE)
      : chunk.subarray(at, at + PIECE)) as T;
  }
}

/**
 * Encodes a stream of bytes, or of strings in `charset`, into a stream of text.
 *
 * @example
 * ```ts
 * import { EncodeStream } from "@x/radix/stream";
 * import { base64 } from "@x/rfc4648";
 * import assert from "node:assert/strict";
 *
 * const text = new Blob(["peb", "bles"]).stream()
 *   .pipeThrough(new EncodeStream(base64, { wrap: 8 }));
 *
 * assert.equal((await Array.fromAsync(text)).join(""), "cGViYmxl\ncw==");
 * ```
 */
export class EncodeStream extends HostStream<BytesLike, string> {
  /**
   * Makes a stream that encodes with `codec`.
   *
   * @throws {RangeError} For a bad `wrap` or `maxBytes`. What `encode` would
   * throw errors the stream.
   */
  constructor(codec: Codec, options: EncodeStreamOptions = {}) {
    checkOptions(options, "encode a stream");
    const encode = chunkEncoder(codec, options);
    const { wrap = 0 } = options;
    const toLines = wrap === 0 ? undefined : grouper(wrap, "\n");
    const send = (
      out: TransformStreamDefaultController<string>,
      text: string,
    ): void => {
      if (text) out.enqueue(toLines?.(text) ?? text);
    };
    super({
      transform(chunk, out): void {
        const data = typeof chunk === "string"
          ? chunk
          : plainBytes(chunk, codec.name);
        for (const piece of piecesOf(data)) {
          send(out, encode(piece, false));
        }
      },
      flush: (out) => send(out, encode("", true)),
    });
  }
}

/**
 * Decodes a stream of text, or of its UTF-8, into a stream of bytes. An error's
 * `index` counts UTF-16 units from the start of the whole text.
 *
 * @example
 * ```ts
 * import { DecodeStream } from "@x/radix/stream";
 * import { base64 } from "@x/rfc4648";
 * import assert from "node:assert/strict";
 *
 * const bytes = ReadableStream.from(["cGViY", "mxlcw=="])
 *   .pipeThrough(new DecodeStream(base64));
 *
 * assert.equal(await new Response(bytes).text(), "pebbles");
 * ```
 */
export class DecodeStream extends HostStream<string | Uint8Array, Bytes> {
  /**
   * Makes a stream that decodes with `codec`.
   *
   * @throws {RangeError} For a bad option. What `decode` would throw errors the
   * stream.
   */
  constructor(codec: Codec, options?: DecodeOptions) {
    const decode = chunkDecoder(codec, options);
    super({
      transform(chunk, out): void {
        const isLarge = typeof chunk !== "string" && chunk?.byteLength > PIECE;
        const pieces = isLarge
          ? piecesOf(plainBytes(chunk, codec.name))
          : [chunk];
        for (const piece of pieces) {
          for (const bytes of decode(piece, false)) out.enqueue(bytes);
        }
      },
      flush(out): void {
        for (const bytes of decode("", true)) out.enqueue(bytes);
      },
    });
  }
}
