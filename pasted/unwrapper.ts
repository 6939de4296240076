// Finds from the start of a text what wraps it, and takes that off. To add a
// wrapper, write it in wrappers/ and give it a row in the table.

import { FIRST_LINE_ROOM, isBare, startsBare } from "./bare.ts";
import { type Context, contextFor } from "./context.ts";
import { Excerpt } from "./excerpt.ts";
import { isFramed } from "./format.ts";
import {
  readAll,
  readAsData,
  type Remark,
  type Stage,
  type TextFault,
} from "./stage.ts";
import { traitsOf } from "./traits.ts";
import { Values } from "./values.ts";
import { armour, lateArmour, strayArmour } from "./wrappers/armour.ts";
import { fileName, hashName } from "./wrappers/digests.ts";
import { dataUrl } from "./wrappers/data_url.ts";
import { escapes, mayBeEscaped } from "./wrappers/escapes.ts";
import { cArray, stringEscapes } from "./wrappers/hex_in_source.ts";
import { label } from "./wrappers/labels.ts";
import { gitPatch, hexDump } from "./wrappers/look_alikes.ts";
import { cssUrl, quotes, sqlLiteral } from "./wrappers/quotes.ts";
import { sshKeys } from "./wrappers/ssh_keys.ts";
import {
  HEAD_LENGTH,
  REFUSED,
  type Trial,
  type Try,
  type Wrapper,
} from "./wrappers/wrapper.ts";

/**
 * The first that recognises a text is taken, and each row once at most. Escapes
 * come late, so that a backslash in the comment of a key stays as it is.
 */
const WRAPPERS: readonly Wrapper[] = [
  armour,
  sshKeys,
  hashName,
  dataUrl,
  cArray,
  stringEscapes,
  strayArmour,
  hexDump,
  gitPatch,
  cssUrl,
  sqlLiteral,
  sqlLiteral,
  fileName,
  // As in `id: "did:key:…"`.
  label,
  label,
  label,
  ...quotes,
  escapes,
  lateArmour,
];

function applies(wrapper: Wrapper, context: Context): boolean {
  const { holds, sign, everyMode } = wrapper;
  const { traits, mode, ignoreGarbage } = context;
  return (everyMode || mode === "loose" || !!ignoreGarbage) &&
    (!holds || holds.includes(traits.family)) &&
    !traits.symbols.has(sign ?? "");
}

function withoutOne(wrappers: readonly Wrapper[], one: Wrapper): Wrapper[] {
  const row = wrappers.indexOf(one);
  return wrappers.filter((_, at) => at !== row);
}

/** The values in a whole `text`, as far as any fault of its wrappers. */
export function valuesIn(
  text: string,
  context: Context,
  wrappers: readonly Wrapper[] = WRAPPERS,
): { values: string[]; fault?: TextFault } {
  if (!wrappers.length || isBare(text)) return { values: [text] };
  const values: string[] = [];
  let isOpen = false;
  const gather: Stage = {
    write(piece): void {
      values.push(isOpen ? values.pop() + piece.text : piece.text);
      isOpen = true;
    },
    end: () => isOpen = false,
  };
  const fault = readAll(unwrapper(() => gather, context, wrappers), text);
  return { values, fault };
}

/** A head that is cut may end in the middle of a group or an escape. */
const CUT_ROOM = 128;

/** How `text` decodes, in any of `wrappers`. */
function trialOf(
  text: string,
  wrappers: readonly Wrapper[],
  { format, isCut }: Pick<Context, "format" | "isCut">,
): Trial {
  const trial = contextFor(format, { isCut });
  let isWarned = false;
  /** Whether a `part` of the text is refused, which ended with `fault`. */
  const fails = (part: string, fault?: TextFault): boolean => {
    const counts = ({ place }: Remark): boolean =>
      !isCut || (!!place && place.index < part.length - CUT_ROOM);
    if (trial.warnings.splice(0).some(counts)) isWarned = true;
    return !!fault && counts(fault) && !(isCut && fault.code === "length");
  };
  // Most trials fail, and an error costs more than all the rest of one.
  const mayDecode = (value: string): boolean =>
    isCut || isFramed(format) || format.isValid(value, { mode: "loose" });
  const decodes = (value: string): boolean =>
    mayDecode(value) && !fails(value, readAll(new Values(trial), value));

  const { values, fault } = valuesIn(text, trial, wrappers);
  if (fails(text, fault) || !values.every(decodes)) return REFUSED;
  const size = trial.parts.reduce((sum, { length }) => sum + length, 0);
  return { outcome: isWarned ? "warned" : "clean", size };
}

/** Makes the function that tries how a part of `head` decodes. */
function trialsOn(
  head: string,
  wrappers: readonly Wrapper[],
  { format, isCut }: Context,
): Try {
  isCut ||= head.length >= HEAD_LENGTH - CUT_ROOM;
  return (text, labels) => {
    // With its label on, only escapes can hide a wrapper that was not yet seen.
    const rows = labels === "labels"
      ? withoutOne(wrappers, label)
      : mayBeEscaped(text)
      ? wrappers.filter((each) => each !== label && each !== fileName)
      : [];
    return trialOf(text, withoutOne(rows, lateArmour), { format, isCut });
  };
}

/**
 * The stage that takes off any of `wrappers`, and hands the rest to the stage
 * that `openLast` makes. It waits for a whole head, so that the choice does not
 * depend on how a pipe cuts the text, unless the first line is bare data.
 */
export function unwrapper(
  openLast: () => Stage,
  context: Context,
  wrappers: readonly Wrapper[] = WRAPPERS,
): Stage {
  const held: Excerpt[] = [];
  let head = "";
  let chosen: Stage | undefined;

  const choose = (text: string): Wrapper | undefined => {
    context.traits = traitsOf(context.format, text);
    const attempt = trialsOn(text, wrappers, context);
    return wrappers.find((wrapper, row) => {
      const isRepeat = wrapper === wrappers[row - 1];
      if (isRepeat || !applies(wrapper, context)) return false;
      const verdict = wrapper.recognises?.(text, context, attempt) ?? true;
      if (verdict !== "maybe") return verdict;
      const place = Excerpt.join(held).firstPlace();
      const { noun = `a ${wrapper.name}` } = wrapper;
      context.warnings.push(readAsData(noun, place));
    });
  };

  const open = (wrapper: Wrapper | undefined): Stage => {
    // The others say so themselves, once they meet what they take off.
    if (wrapper?.recognises && wrapper !== lateArmour) {
      context.wrappers.add(wrapper.name);
      context.namesFormat ||= !!wrapper.holds || wrapper.everyMode;
    }
    const inner = wrapper?.nests
      ? unwrapper(openLast, context, withoutOne(wrappers, wrapper))
      : openLast();
    const stage = wrapper?.open(inner, context) ?? inner;
    stage.write(Excerpt.join(held.splice(0)));
    return stage;
  };

  return {
    write(piece): void {
      if (chosen) return chosen.write(piece);
      const early = head.length < FIRST_LINE_ROOM;
      held.push(piece);
      head += piece.text;
      if (early && startsBare(head, context.traits)) {
        // Only escapes may show further on.
        wrappers = wrappers.filter((wrapper) => wrapper === escapes);
        chosen = open(choose(head));
      }
      if (head.length >= HEAD_LENGTH) {
        chosen ??= open(choose(head.slice(0, HEAD_LENGTH)));
      }
    },
    end(): void {
      // The head is all of a short text, so it shows any escape.
      if (!chosen && !mayBeEscaped(head)) {
        wrappers = withoutOne(wrappers, escapes);
      }
      chosen ??= open(choose(head));
      chosen.end();
    },
  };
}
