// The error that every part of the PEM reader throws.

import type { DecodeError, DecodeErrorCode } from "@x/radix";
import { Fault, toError } from "@x/radix/kit";

/** The error for `what`, found at `index` in the whole text. */
export function pemError(
  code: DecodeErrorCode,
  what: string,
  index: number,
): DecodeError {
  return toError("PEM", new Fault(code, what, index)) as DecodeError;
}
