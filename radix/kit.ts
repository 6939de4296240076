/**
 * The parts that xenc's formats are built from: what a new format needs beside
 * its alphabet and its inner loops. Programs that only encode and decode have
 * no use for it.
 *
 * @module
 */

export {
  badAlphabet,
  cachedNumerals,
  foldsCase,
  hasCharacter,
  numeralsOf,
  orderedNumerals,
} from "./alphabet/prepare.ts";
export { numberCodec } from "./base_x.ts";
export { bitReader } from "./linear/bits.ts";
export { splitBits, writeBits } from "./linear/older_forms.ts";
export {
  blockWriter,
  chunkDecoder,
  chunkEncoder,
  concat,
  utf8Chunks,
} from "./codec/chunk_decoder.ts";
export {
  type Format,
  formatOf,
  linearCodec,
  wholeCodec,
} from "./codec/codec.ts";
export { type Decoder, decodeWith } from "./core/format.ts";
export {
  checkValue,
  exceeds,
  fromDigits,
  type Integer,
  leadingZeros,
  roughValue,
  toDigits,
  trimZeros,
} from "./arithmetic/digits.ts";
export {
  badChecksum,
  cutShort,
  DecodeError,
  Fault,
  faultAt,
  foreign,
  groupOverflow,
  noDigits,
  orThrow,
  shifted,
  strayBits,
  toError,
  unsafeValue,
} from "./core/errors.ts";
export { fiveBitDecoder, fiveBitEncoder } from "./linear/quintets.ts";
export { widthFor } from "./fixed_width.ts";
export { grouper } from "./group.ts";
export {
  binaryBytes,
  checkInteger,
  checkNatural,
  checkOptions,
  checkRange,
  checkTarget,
  checkText,
  millisecondsOf,
  toBytes,
} from "./core/input.ts";
export { checkLength } from "./integer_codec.ts";
export {
  decodeNumber,
  deriveIntegerCodec,
  type ReadInteger,
} from "./integer/derive.ts";
export { numberReader, numberWriter } from "./whole/leading_zero.ts";
export {
  type Encoder,
  encodeWith,
  type LinearDecoder,
  linearDecoder,
  type MakeReader,
  type Shortcut,
  type Writer,
} from "./linear/decoder.ts";
export {
  asciiNumerals,
  caselessNumerals,
  type Numerals,
} from "./alphabet/numerals.ts";
export {
  LOOSE,
  MAX_BYTES,
  maxBytesOf,
  type Mode,
  modeOf,
  STANDARD,
  STRICT,
} from "./core/options.ts";
export {
  doesNotFit,
  positionalWriter,
  readDigits,
  readLimited,
  readPositional,
  tooLong,
  valueWithin,
  wrongLength,
} from "./integer/positional.ts";
export {
  asciiScan,
  type Output,
  type Reader,
  type Run,
  type Scan,
} from "./linear/scan.ts";
export {
  type Fill,
  scratch,
  scratchText,
  scratchView,
  takeText,
  WINDOW,
  writeWindows,
} from "./core/scratch.ts";
export { compareDigits, stepDigits, stepSigned } from "./integer/step.ts";
export {
  asciiTables,
  exactTables,
  PAD,
  type Readings,
  SKIP,
  SPACE,
  type Tables,
} from "./alphabet/tables.ts";
export {
  encodeWhole,
  limitedBytes,
  type ReadNumber,
  unitsPerByte,
  type WholeDecoder,
  wholeDecoder,
  type WriteNumber,
} from "./whole/format.ts";
export { quadReader, quadWriter } from "./whole/quads.ts";
export { fillRandom } from "./core/random.ts";
