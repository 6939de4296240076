import { type Fault, toError } from "./errors.ts";
import { type Bytes, checkText } from "./input.ts";
import { type DecodeOptions, LOOSE, type Mode, modeOf } from "./options.ts";

/** The decoding half of a format. */
export interface Decoder {
  /** The format's name in messages. */
  readonly name: string;
  /** Decodes a whole text. With `quiet`, it builds no `Error` on the way. */
  read(
    text: string,
    mode: Mode,
    options?: DecodeOptions,
    quiet?: boolean,
  ): Bytes | Fault;
}

/** A format's public `decode`. */
export function decodeWith(
  decoder: Decoder,
  text: string,
  options?: DecodeOptions,
): Bytes {
  const { name } = decoder;
  checkText(text, name);
  const result = decoder.read(text, modeOf(options, name), options);
  if (ArrayBuffer.isView(result)) return result;
  // Loose mode is named as the way out only where it does get past the place.
  const helps =
    (decoder.read(text, LOOSE, options) as Fault).index !== result.index;
  throw toError(name, result, helps ? ' (use mode "loose")' : "");
}
