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
} from "./alphabet.ts";
export { numberCodec } from "./base_x.ts";
export { bitReader } from "./bit_reader.ts";
export { splitBits, writeBits } from "./bit_writer.ts";
export {
  blockWriter,
  chunkDecoder,
  chunkEncoder,
  concat,
  utf8Chunks,
} from "./chunks.ts";
export { type Format, formatOf, linearCodec, wholeCodec } from "./codec.ts";
export { type Decoder, decodeWith } from "./decode.ts";
export {
  checkValue,
  exceeds,
  fromDigits,
  type Integer,
  leadingZeros,
  roughValue,
  toDigits,
  trimZeros,
} from "./digits.ts";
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
} from "./errors.ts";
export { fiveBitDecoder, fiveBitEncoder } from "./five_bits.ts";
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
} from "./input.ts";
export { checkLength } from "./integer.ts";
export {
  decodeNumber,
  deriveIntegerCodec,
  type ReadInteger,
} from "./integer_codec.ts";
export { numberReader, numberWriter } from "./leading_zero.ts";
export {
  type Encoder,
  encodeWith,
  type LinearDecoder,
  linearDecoder,
  type MakeReader,
  type Shortcut,
  type Writer,
} from "./linear.ts";
export { asciiNumerals, caselessNumerals, type Numerals } from "./numerals.ts";
export {
  LOOSE,
  MAX_BYTES,
  maxBytesOf,
  type Mode,
  modeOf,
  STANDARD,
  STRICT,
} from "./options.ts";
export {
  doesNotFit,
  positionalWriter,
  readDigits,
  readLimited,
  readPositional,
  tooLong,
  valueWithin,
  wrongLength,
} from "./positional.ts";
export {
  asciiScan,
  type Output,
  type Reader,
  type Run,
  type Scan,
} from "./scan.ts";
export {
  type Fill,
  scratch,
  scratchText,
  scratchView,
  takeText,
  WINDOW,
  writeWindows,
} from "./scratch.ts";
export { compareDigits, stepDigits, stepSigned } from "./step.ts";
export {
  asciiTables,
  exactTables,
  PAD,
  type Readings,
  SKIP,
  SPACE,
  type Tables,
} from "./table.ts";
export {
  encodeWhole,
  limitedBytes,
  type ReadNumber,
  unitsPerByte,
  type WholeDecoder,
  wholeDecoder,
  type WriteNumber,
} from "./whole.ts";
export { quadReader, quadWriter } from "./quads.ts";
export { fillRandom } from "./random.ts";
