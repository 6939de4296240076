// deno task fuzz [SECONDS] [SEED]
//
// Holds every decoder, parser and stream to its laws, on mutated text and on
// junk. The rounds run in a worker, so that one that hangs is seen and named.

import { subjects } from "./codecs.ts";
import { ENGINES, onEngine } from "./engines.ts";
import { decodingLaws, tryLaws } from "./laws.ts";
import { tryParsers } from "./parsers.ts";
import { mutate, seeded, someBytes } from "./random.ts";

const HANG_MS = 30_000;

function serve(): void {
  const lists = ENGINES.map((engine) => onEngine(engine, subjects));
  const port = globalThis as unknown as Worker;
  port.onmessage = ({ data: seed }: MessageEvent<number>): void => {
    const random = seeded(seed);
    onEngine(ENGINES[seed % 3], () => {
      for (const subject of lists[seed % 3]) {
        tryLaws(subject, random);
        const junk = mutate(
          random,
          String.fromCharCode(
            ...someBytes(random, 12).map((byte) => byte % 140),
          ),
          subject.spec.symbols,
        );
        try {
          decodingLaws(subject, junk, random);
        } catch (cause) {
          throw new Error(`${subject.label}, text ${JSON.stringify(junk)}`, {
            cause,
          });
        }
      }
    });
    for (let i = 0; i < 10; i++) tryParsers(random);
    port.postMessage(seed);
  };
}

async function supervise(seconds: number, first: number): Promise<void> {
  const worker = new Worker(import.meta.url, {
    type: "module",
    name: "rounds",
  });
  const end = Date.now() + 1000 * seconds;
  let seed = first;
  do {
    const round = Promise.withResolvers();
    const timer = setTimeout(
      () => round.reject(new Error("It hangs")),
      HANG_MS,
    );
    worker.onmessage = round.resolve;
    worker.onerror = (event: ErrorEvent): void => round.reject(event.message);
    worker.postMessage(seed);
    await round.promise.catch((cause) => {
      console.error(`${cause}\nTo repeat it: deno task fuzz 0 ${seed}`);
      Deno.exit(1);
    });
    clearTimeout(timer);
    seed++;
  } while (Date.now() < end);
  worker.terminate();
  console.log(`No finding in the ${seed - first} rounds from seed ${first}.`);
}

if ((globalThis as { name?: string }).name === "rounds") serve();
else {await supervise(
    Number(Deno.args[0] ?? 60),
    Number(Deno.args[1] ?? Date.now() % 1e9),
  );}
