// `--charset`: the bytes are text in a charset, and the other side is UTF-8.

import { charsetName, inCharset, toBytes } from "@x/radix/kit";
import { Failure, UsageError } from "../host/failure.ts";

/** Converts part after part of one value; `last` ends it, and another may follow. */
export type Recode = (bytes: Uint8Array, last: boolean) => Uint8Array;

/** Reads text in `charset`, or fails with `message`. It keeps a BOM. */
function reader(
  charset: string,
  message: string,
): (bytes: Uint8Array, last: boolean) => string {
  const decoder = new TextDecoder(charset, { fatal: true, ignoreBOM: true });
  return (bytes, last) => {
    try {
      // Unless it streams, Node 20 misreads windows-1252.
      const text = decoder.decode(bytes, { stream: true });
      return last ? text + decoder.decode() : text;
    } catch (cause) {
      throw new Failure(message, { cause });
    }
  };
}

/** Turns bytes in `charset` into UTF-8. */
export function fromCharset(charset: string): Recode {
  const message =
    `Cannot decode the text: the bytes are not valid ${charset} (to get them as they are, leave out --charset)`;
  try {
    const read = reader(charsetName(charset), message);
    return (bytes, last) => new TextEncoder().encode(read(bytes, last));
  } catch (cause) {
    throw new UsageError(
      `unknown charset '${charset}' (give one such as utf-16le, latin1 or shift_jis)`,
      { cause },
    );
  }
}

/** Turns UTF-8 into bytes in `charset`. */
export function toCharset(charset: string): Recode {
  const write = (text: string): Uint8Array | undefined => {
    try {
      return toBytes(inCharset(text, charset, charset), charset);
    } catch (error) {
      if (!(error instanceof RangeError)) throw error;
    }
  };
  if (!write("")) {
    throw new UsageError(
      `Cannot encode in the charset '${charset}' (give utf-8, utf-16le or latin1)`,
    );
  }
  const read = reader(
    "utf-8",
    "Cannot read the text: it is neither UTF-8 nor UTF-16 (to encode its bytes as they are, leave out --charset)",
  );
  return (utf8, last) => {
    const text = read(utf8, last);
    const bytes = write(text);
    if (bytes) return bytes;
    const lacking = [...text].find((character) => !write(character))!;
    const code = lacking.codePointAt(0)!.toString(16).toUpperCase();
    throw new Failure(
      `Cannot encode the text: ${charset} has no U+${code.padStart(4, "0")}`,
    );
  };
}
