// Finds from the start of a text what wraps it, and takes that off. To add a
// wrapper, write it in wrappers/ and give it a row in the table.

import { isBareLine } from "./bare_line.ts";
import { Excerpt } from "./excerpt.ts";
import type { Stage } from "./stage.ts";
import { armour } from "./wrappers/armour.ts";
import { dataUrl } from "./wrappers/data_url.ts";
import { jsonEscapes, percentEscapes } from "./wrappers/escapes.ts";
import { cArray, stringEscapes } from "./wrappers/hex_in_source.ts";
import { integrity } from "./wrappers/integrity.ts";
import { lateArmour } from "./wrappers/late_armour.ts";
import { gitPatch, hexDump, strayArmour } from "./wrappers/look_alikes.ts";
import { noArmour } from "./wrappers/no_armour.ts";
import { cssUrl, quotes } from "./wrappers/quotes.ts";
import { sshKeys } from "./wrappers/ssh_keys.ts";
import { type Context, HEAD_LENGTH, type Wrapper } from "./wrappers/wrapper.ts";

/**
 * The first that recognises a text is taken. Escapes come late, so that a
 * backslash in the comment of a key stays as it is.
 */
export const WRAPPERS: readonly Wrapper[] = [
  armour,
  sshKeys,
  integrity,
  dataUrl,
  cArray,
  stringEscapes,
  strayArmour,
  hexDump,
  gitPatch,
  cssUrl,
  quotes,
  jsonEscapes,
  percentEscapes,
  lateArmour,
  noArmour,
];

// The first line if it has no space, or the start of a long one.
const FIRST_LINE = /^\s{0,256}(\S{256}|\S{1,255}(?=[\r\n]))/;
const FIRST_LINE_ROOM = 512;

/**
 * The stage that takes off any of `wrappers`. It waits for a whole head, so
 * that the choice does not depend on how a pipe cuts the text, unless the first
 * line is bare data.
 */
export function unwrapper(
  next: Stage,
  wrappers: readonly Wrapper[],
  context: Context,
): Stage {
  const held: Excerpt[] = [];
  let head = "";
  let chosen: Stage | undefined;

  const choose = (text: string): Wrapper | undefined =>
    wrappers.find(({ recognises }) => recognises?.(text, context) ?? true);

  const open = (wrapper: Wrapper | undefined): Stage => {
    if (wrapper?.recognises) context.onUnwrap?.(wrapper);
    const others = wrappers.filter((other) => other !== wrapper);
    const inner = wrapper?.nests ? unwrapper(next, others, context) : next;
    const stage = wrapper?.open(inner, context) ?? next;
    stage.write(Excerpt.join(held.splice(0)));
    return stage;
  };

  const openIfBare = (): Stage | undefined => {
    const line = FIRST_LINE.exec(head)?.[1];
    if (!line || !isBareLine(line, context.traits)) return undefined;
    const wrapper = choose(line);
    return wrapper?.recognises ? undefined : open(wrapper);
  };

  return {
    write(piece): void {
      if (chosen) return chosen.write(piece);
      const early = head.length < FIRST_LINE_ROOM;
      held.push(piece);
      head += piece.text;
      if (early) chosen = openIfBare();
      if (head.length >= HEAD_LENGTH) {
        chosen ??= open(choose(head.slice(0, HEAD_LENGTH)));
      }
    },
    end(): void {
      chosen ??= open(choose(head));
      chosen.end();
    },
  };
}
