// What a row of the table of wrappers has to say.

import type { Stage } from "../stage.ts";
import type { Traits } from "../traits.ts";

/** How many characters of a text are looked at to recognise a wrapper. */
export const HEAD_LENGTH = 65536;

/** What a wrapper may know of the decoding that it is part of. */
export interface Context {
  readonly traits: Traits;
  /** Whether `-i` was given, under which stray characters are no fault. */
  readonly ignoreGarbage?: boolean;
  /** Hears of each wrapper that is taken off. */
  onUnwrap?(wrapper: Wrapper): void;
}

/** Something that stands around encoded text, or in place of its symbols. */
export interface Wrapper {
  readonly name: string;
  /** The only formats that it is tried for. */
  readonly holds?: Traits["family"];
  /** It is tried only for formats that have none of these as a symbol. */
  readonly signs?: string;
  /** Whether it is tried in every mode. Otherwise only loose mode tries it. */
  readonly everyMode?: boolean;
  /** Whether it only refuses a text, or looks for what must be refused. */
  readonly refuses?: boolean;
  /** Whether what it holds may be in another wrapper. */
  readonly nests?: boolean;
  /**
   * Whether a text that starts with `head` is in this wrapper. One that may
   * show anywhere in a text leaves this out, and is always taken.
   */
  recognises?(this: void, head: string, context: Context): boolean;
  /** Makes the stage that takes it off. Its first piece holds all the head. */
  open(next: Stage, context: Context): Stage;
}
