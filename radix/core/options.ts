// The options that all codecs take: the mode, the limit and the charset.

/** Options for every encoder. */
export interface EncodeOptions {
  /**
   * The most bytes that a whole-number format takes, 65,536 by default. Other
   * formats have no limit.
   */
  maxBytes?: number;
  /**
   * How a string becomes bytes: `"utf-8"`, the default, `"utf-16le"` or
   * `"latin1"`. Other input has no charset.
   */
  charset?: string;
}

/** Options for every byte decoder. */
export interface DecodeOptions extends Pick<EncodeOptions, "maxBytes"> {
  /**
   * `"strict"` reads only what `encode` writes; `"standard"`, the default, also
   * what the format allows; `"loose"` also text as people paste it.
   */
  mode?: "strict" | "standard" | "loose";
}

/** A decoding mode as a number: each accepts all that the lower ones do. */
export type Mode = 0 | 1 | 2;
/** The mode `"strict"`. */
export const STRICT = 0;
/** The mode `"standard"`. */
export const STANDARD = 1;
/** The mode `"loose"`. */
export const LOOSE = 2;

const MODES: readonly string[] = ["strict", "standard", "loose"];

/** The default of `maxBytes`. */
export const MAX_BYTES = 65536;

/** The mode that `options` ask of the format `name`. */
export function modeOf(options: DecodeOptions | undefined, name: string): Mode {
  if (!options) return STANDARD;
  // A number passes as no options: it is the index that `texts.map(decode)`
  // adds.
  if (typeof options === "string") {
    throw new TypeError(
      `Cannot decode ${name}: expected options, such as { mode: "loose" }`,
    );
  }
  const mode = MODES.indexOf(options.mode ?? "standard");
  if (mode >= 0) return mode as Mode;
  throw new RangeError(
    `Cannot decode ${name}: the mode must be "strict", "standard" or "loose"`,
  );
}

/** The limit that `options` set for the format `name`. */
export function maxBytesOf(
  options: EncodeOptions | undefined,
  name: string,
): number {
  const limit = options?.maxBytes ?? MAX_BYTES;
  if (limit >= 0 && Math.floor(limit) === limit) return limit;
  throw new RangeError(
    `Cannot use ${name}: maxBytes must be an integer from 0 to Infinity`,
  );
}

/** The words for a value that is over the limit. */
export function overLimit(maxBytes: number): string {
  return `the value is over the limit of ${maxBytes} bytes (raise maxBytes)`;
}
