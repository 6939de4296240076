// The engine's own hex and base64. Its decoders skip, stop early or misread
// where ours refuse, so the callers prove each result before they trust it.

import type { Bytes } from "@x/radix";
import { scratch, WINDOW } from "@x/radix/kit";

/** An encoding as Node's `Buffer` names it. */
type Encoding = "hex" | "base64" | "base64url";

/** These work on any `Uint8Array`, and a polyfill has none of them. */
type Methods = Partial<
  & Record<`${Encoding}Slice`, () => string>
  & Record<
    `${Encoding}Write`,
    (text: string, at: number, most: number) => number
  >
>;

let methods: Methods | undefined;

function bufferMethods(): Methods | undefined {
  // They are kept, since the global is a getter that takes 40 ns.
  return methods ??= (globalThis as { Buffer?: { prototype: object } }).Buffer
    ?.prototype;
}

/** The text of `bytes` from Node's `Buffer`, if there is one. */
export function bufferEncode(
  bytes: Uint8Array,
  method: `${Encoding}Slice`,
): string | undefined {
  return bufferMethods()?.[method]?.call(bytes);
}

/**
 * The bytes of `text`, `most` at most, from Node's `Buffer`, if there is one.
 * It passes over or stops at what it cannot read, and reads only the low byte
 * of a character, so that U+0141 would pass as "A".
 */
export function bufferDecode(
  text: string,
  method: `${Encoding}Write`,
  most: number,
): Bytes | undefined {
  const write = bufferMethods()?.[method];
  if (write && !/[^\0-\xff]/.test(text)) {
    // Either way there is one allocation, unless long text is padded.
    const bytes = most > WINDOW ? new Uint8Array(most) : scratch();
    const count = write.call(bytes, text, 0, bytes.length);
    return count < bytes.length ? bytes.slice(0, count) : bytes as Bytes;
  }
}
