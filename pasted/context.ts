// What the stages of one decoding know, and whom they tell.

import type { Bytes, DecodeOptions } from "@x/radix";
import type { Format } from "./format.ts";
import type { Remark } from "./stage.ts";
import type { Traits } from "./traits.ts";
import type { Wrapper } from "./wrappers/wrapper.ts";

/** One decoding. */
export interface Context {
  readonly format: Format;
  readonly traits: Traits;
  readonly mode: NonNullable<DecodeOptions["mode"]>;
  readonly maxBytes?: number;
  /** Whether stray characters are skipped, and so are no fault. */
  readonly ignoreGarbage?: boolean;
  /** Gets the bytes, and may keep them. */
  give(bytes: Bytes): void;
  /** Hears of what may well not have been data. */
  warn(remark: Remark): void;
  /** Hears of each wrapper that is found. */
  onUnwrap(wrapper: Wrapper): void;
}
