// The fast way for one short value. Loading the kernel and the reader of pasted
// text would be a third of such a run.

import type { Chunks } from "../host/files.ts";
import { textInLines } from "../output/wrap.ts";
import { isCodec } from "./format.ts";
import type { Plan } from "./plan.ts";

const LONGEST = 4096;

/** How many milliseconds a short start of the input is held, to see if it is all. */
const PATIENCE = 20;

/** One line with no sign of a wrapper, or of a label such as `md5/`. */
const BARE_LINE = /^(?!sha|md5)([\w+/]+=*)\r?\n?$/i;

/** The bytes that `input` stands for, if that is beyond doubt. */
function bytesOf(
  { from, recode }: Plan,
  input: Uint8Array,
): Uint8Array | undefined {
  if (recode || input.length > LONGEST) return;
  if (!from) return input.slice();
  const text = BARE_LINE.exec(String.fromCharCode(...input))?.[1];
  if (text && isCodec(from)) return from.tryDecode(text, { mode: "strict" });
}

/** Whether `next` is the end of the input, and comes soon. */
function endsSoon(next: Promise<IteratorResult<unknown>>): Promise<boolean> {
  return new Promise((resolve, reject) => {
    const timer = setTimeout(resolve, PATIENCE, false);
    next.then(({ done }) => resolve(Boolean(done)), reject)
      .finally(() => clearTimeout(timer));
  });
}

/** The result of `plan` for `chunks`: by the fast way, or else the `general` one. */
export async function* shortOr(
  plan: Plan,
  chunks: Chunks,
  general: (chunks: Chunks) => Chunks,
): AsyncGenerator<Uint8Array> {
  const rest = (async function* (): AsyncGenerator<Uint8Array> {
    yield* chunks;
  })();
  const { value: first = new Uint8Array() } = await rest.next();
  const bytes = bytesOf(plan, first);
  const head = bytes ? first.slice() : first;
  const second = bytes && rest.next();
  if (second && await endsSoon(second)) {
    yield* plan.to ? textInLines(plan.to.encode(bytes), plan.wrap) : [bytes];
    return;
  }
  async function* all(): AsyncGenerator<Uint8Array> {
    yield head;
    const next = await second;
    if (next && !next.done) yield next.value;
    yield* rest;
  }
  try {
    yield* general(all());
  } finally {
    await rest.return(undefined);
  }
}
