// The engine's own hex and base64. Its decoders skip, stop early or misread
// where ours refuse, so the callers prove each result before they trust it.

import type { Bytes } from "@x/radix";

/** An encoding as Node's `Buffer` names it. */
type Encoding = "hex" | "base64" | "base64url";

interface NodeBuffer {
  from(text: string, encoding: Encoding): Uint8Array;
  /** These work on any `Uint8Array`, and a polyfill has none of them. */
  prototype: Partial<
    Record<`${Encoding}Slice`, (from: number, to: number) => string>
  >;
}

let found: NodeBuffer | undefined;

function nodeBuffer(): NodeBuffer | undefined {
  // It is kept, since the global is a getter that takes 40 ns.
  return found ??= (globalThis as unknown as { Buffer?: NodeBuffer }).Buffer;
}

/** The text of `bytes` from Node's `Buffer`, if there is one. */
export function bufferEncode(
  bytes: Uint8Array,
  method: `${Encoding}Slice`,
): string | undefined {
  return nodeBuffer()?.prototype[method]?.call(bytes, 0, bytes.length);
}

/**
 * The bytes of `text` from Node's `Buffer`, if there is one, copied out of its
 * pool. It passes over or stops at what it cannot read, and reads only the low
 * byte of a character, so that U+0141 would pass as "A".
 */
export function bufferDecode(
  text: string,
  encoding: Encoding,
): Bytes | undefined {
  const Buffer = nodeBuffer();
  if (Buffer?.prototype.hexSlice && !/[^\0-\xff]/.test(text)) {
    return new Uint8Array(Buffer.from(text, encoding));
  }
}
