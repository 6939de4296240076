/**
 * The parts that xenc's formats are built from. Programs that only encode and
 * decode have no use for them. A new format needs these:
 *
 * | to           | use                                                        |
 * | ------------ | ---------------------------------------------------------- |
 * | encode       | `blockEncoder` with a `Fill`                               |
 * | decode       | `asciiDecoder` with a `Reader`, its `Output` and its `Run` |
 * | follow modes | `STRICT`, `LOOSE`, `SKIP`                                  |
 * | refuse       | `Fault`, `cutShort`, `groupOverflow`, `strayBits`          |
 * | export       | `linearCodec`, `encodeWith`, `decodeWith`                  |
 *
 * All other names are internal: they serve xenc's own packages. They keep
 * working from release to release, but a new format should do without them.
 *
 * @module
 */

// For a format's author.

export { SKIP } from "./alphabet/tables.ts";
export { linearCodec } from "./codec/codec.ts";
export { cutShort, Fault, groupOverflow, strayBits } from "./core/faults.ts";
export { decodeWith } from "./core/format.ts";
export { LOOSE, STRICT } from "./core/options.ts";
export type { Fill } from "./core/windows.ts";
export { asciiDecoder } from "./linear/decoder.ts";
export { blockEncoder, encodeWith } from "./linear/encoder.ts";
export type { Output, Reader, Run } from "./linear/reader.ts";

// ALL THAT FOLLOWS IS INTERNAL. Each name is released for ever, so add one only
// if two packages cannot do without it.

// core: arguments, options and faults, the shared buffers, and the host.

export {
  checkInteger,
  checkNatural,
  checkOptions,
  checkRange,
  checkTarget,
  checkText,
} from "./core/checks.ts";
export { DecodeError } from "./core/errors.ts";
export {
  badChecksum,
  foreign,
  noDigits,
  orThrow,
  shifted,
  toError,
  unsafeValue,
} from "./core/faults.ts";
export {
  type Decoder,
  type Encoder,
  type Read,
  type Writer,
} from "./core/format.ts";
export {
  asciiText,
  type BufferMethods,
  bufferMethods,
  proven,
  scratchText,
  takeText,
  writeCodes,
} from "./core/host.ts";
export { binaryBytes, concat, millisecondsOf, toBytes } from "./core/input.ts";
export {
  MAX_BYTES,
  maxBytesOf,
  type Mode,
  modeOf,
  STANDARD,
} from "./core/options.ts";
export { fillRandom } from "./core/random.ts";
export { lendBytes, scratch, scratchView, WINDOW } from "./core/scratch.ts";
export { HostStream } from "./core/web_streams.ts";
export { writeWindows } from "./core/windows.ts";

// alphabet: what each character is read as, and digits as text and back.

export {
  asciiNumerals,
  caselessNumerals,
  type Numerals,
} from "./alphabet/numerals.ts";
export {
  badAlphabet,
  cachedNumerals,
  foldsCase,
  hasCharacter,
  numeralsOf,
  orderedNumerals,
} from "./alphabet/prepare.ts";
export { expandRanges } from "./alphabet/ranges.ts";
export {
  digitTables,
  type Leniency,
  lookUp,
  PAD,
  pairCodes,
  plainTables,
  type Readings,
  SPACE,
  type Tables,
} from "./alphabet/tables.ts";

// arithmetic: exact integers as digits and back.

export {
  checkValue,
  exceeds,
  fromDigits,
  type Integer,
  leadingZeros,
  roughValue,
  toDigits,
  trimZeros,
  widthFor,
} from "./arithmetic/digits.ts";

// linear: formats that work from left to right.

export {
  type BitLayout,
  bitReader,
  paddingFits,
  shortBits,
  splitBits,
} from "./linear/bits.ts";
export {
  type AsciiFormat,
  type LinearDecoder,
  linearDecoder,
  type Shortcut,
} from "./linear/decoder.ts";
export { blockWriter } from "./linear/encoder.ts";
export {
  quintetDecoder,
  quintetEncoder,
  type QuintetFormat,
} from "./linear/quintets.ts";
export type { MakeReader } from "./linear/reader.ts";
export { asciiScan, type Scan } from "./linear/scan.ts";

// whole: formats that treat their bytes as one number, and their limit.

export {
  encodeWhole,
  limitedBytes,
  type ReadNumber,
  type WholeDecoder,
  wholeDecoder,
  type WriteNumber,
} from "./whole/format.ts";
export { numberReader, numberWriter } from "./whole/leading_zero.ts";
export { unitsPerByte } from "./whole/limits.ts";
export {
  quadDecoder,
  quadEncoder,
  quadReader,
  quadWriter,
} from "./whole/quads.ts";

// integer: integers as text, and the `IntegerCodec` around them.

export {
  decodeNumber,
  deriveIntegerCodec,
  type ReadInteger,
} from "./integer/derive.ts";
export {
  checkLength,
  doesNotFit,
  positionalWriter,
  readDigits,
  readLimited,
  readPositional,
  tooLong,
  valueWithin,
  wrongLength,
} from "./integer/positional.ts";
export { compareDigits, stepDigits, stepSigned } from "./integer/step.ts";

// codec: the `Codec` around a format, its work in chunks, and drop-ins.

export { numberCodec } from "./base_x.ts";
export { charsetName, inCharset } from "./codec/charset.ts";
export { chunkDecoder } from "./codec/chunk_decoder.ts";
export { chunkEncoder } from "./codec/chunk_encoder.ts";
export { type Format, formatOf, wholeCodec } from "./codec/codec.ts";
export { baseConverter } from "./codec/drop_in.ts";
export { utf8Chunks } from "./codec/text.ts";
export { grouper } from "./group.ts";

// Older forms of other names. They keep working.

export { faultAt } from "./core/faults.ts";
export { decodeWith as decodeWithoutAdvice } from "./core/format.ts";
export {
  asciiTables,
  exactTables,
  fiveBitDecoder,
  fiveBitEncoder,
  writeBits,
} from "./linear/older_forms.ts";
