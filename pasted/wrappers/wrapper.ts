// What a row of the table of wrappers has to say.

import type { Context } from "../context.ts";
import type { Stage } from "../stage.ts";
import type { Traits } from "../traits.ts";

/** How many characters of a text are looked at to recognise a wrapper. */
export const HEAD_LENGTH = 65536;

/** How a text decodes. */
export interface Trial {
  readonly outcome: "clean" | "warned" | "refused";
  /** The count of its bytes. */
  readonly size: number;
}

/** The trial of a text that does not decode. */
export const REFUSED: Trial = { outcome: "refused", size: 0 };

/** Decodes a part of the head, with or without one more label in it. */
export type Try = (text: string, labels: "labels" | "no labels") => Trial;

/** Something that stands around encoded text, or in place of its symbols. */
export interface Wrapper {
  readonly name: string;
  /** What a warning calls it, if not "a" and its name. */
  readonly noun?: string;
  /** The only formats that it is tried for. */
  readonly holds?: readonly Traits["family"][];
  /** It is tried only for formats in which this is no symbol. */
  readonly sign?: string;
  /** Whether it is tried in every mode. Otherwise only loose mode tries it. */
  readonly everyMode?: boolean;
  /** Whether what it holds may be in another wrapper. */
  readonly nests?: boolean;
  /**
   * Whether a text that starts with `head` is in this wrapper. For "maybe" it
   * stays on, with a warning. One that may show anywhere in a text leaves this
   * out, and is always taken.
   */
  recognises?(head: string, context: Context, attempt: Try): boolean | "maybe";
  /** Makes the stage that takes it off. Its first piece holds all the head. */
  open(next: Stage, context: Context): Stage;
}
