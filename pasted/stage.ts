// A text passes through stages on its way to bytes. This is what they share.

import { DecodeError, type DecodeErrorCode } from "@x/radix";
import { after, Excerpt, type Locate, type Place, START } from "./excerpt.ts";

/** Takes text, and hands what it makes of it to a next stage. */
export interface Stage {
  /** Takes the next piece. At least one comes before `end`, if only empty. */
  write(excerpt: Excerpt): void;
  /**
   * Ends the text. A wrapper that holds several values, such as a bundle of
   * certificates, ends each: they are decoded apart, one after another.
   */
  end(): void;
}

/** What a warning or an error has to say. */
export interface Remark {
  readonly reason: string;
  readonly place?: Place;
  /** It names no option or function, so that any program can show it. */
  readonly advice?: string;
}

/** `remark` as one line. */
export function worded({ reason, place, advice }: Remark): string {
  const at = place ? ` at line ${place.line}, column ${place.column}` : "";
  return reason + at + (advice ? ` (${advice})` : "");
}

/** The warning that `what`, such as "a word", was decoded with the data. */
export function readAsData(what: string, place: Place): Remark {
  const reason = `what looks like ${what} was read as data`;
  return { reason, place, advice: "if it is not data, remove it" };
}

/** What a stage throws for a text that it refuses. */
export class TextFault implements Remark {
  constructor(
    readonly code: DecodeErrorCode,
    readonly reason: string,
    readonly place?: Place | undefined,
    readonly advice?: string | undefined,
  ) {}
}

/** The fault that `step` throws, if it throws one. */
export function faultOf(step: () => void): TextFault | undefined {
  try {
    step();
  } catch (error) {
    if (error instanceof TextFault) return error;
    throw error;
  }
}

/** A pattern's stack grows with its text, so no piece is longer than this. */
const PIECE = 65536;

/** Writes `text`, which starts at `place`, and gives the place after it. */
export function writeText(stage: Stage, text: string, place: Place): Place {
  for (let at = 0; at === 0 || at < text.length; at += PIECE) {
    const piece = text.slice(at, at + PIECE);
    stage.write(Excerpt.at(piece, place));
    place = after(piece, place);
  }
  return place;
}

/** Writes a whole `text`, and gives its fault if it has one. */
export function readAll(stage: Stage, text: string): TextFault | undefined {
  return faultOf(() => {
    writeText(stage, text, START);
    stage.end();
  });
}

/** `stage`, with its first piece put through `change`. */
export function atStart(
  stage: Stage,
  change: (piece: Excerpt) => Excerpt,
): Stage {
  let isFirst = true;
  return {
    write(piece): void {
      stage.write(isFirst ? change(piece) : piece);
      isFirst = false;
    },
    end: () => stage.end(),
  };
}

/**
 * A stage whose `read` may leave the end of a piece unread, since what follows
 * decides it. `read` gives the count that it has read, and gets the rest again
 * with the next piece, or alone as the last.
 */
export function holdingBack(
  read: (all: Excerpt, isLast: boolean) => number,
  end?: () => void,
): Stage {
  let held: Excerpt | undefined;
  return {
    write(piece): void {
      const all = held?.text ? Excerpt.join([held, piece]) : piece;
      held = all.slice(read(all, false));
    },
    end(): void {
      if (held) read(held, true);
      held = undefined;
      end?.();
    },
  };
}

/** `error` with a place for its index. Its advice names options, so it goes. */
export function located(error: unknown, locate: Locate): unknown {
  if (!(error instanceof DecodeError)) return error;
  // A codec from an older copy of xenc gives no reason.
  const { code, index, message, reason = message } = error;
  const place = index === undefined ? undefined : locate(index);
  return new TextFault(code, reason, place);
}
