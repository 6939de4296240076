// deno task fuzz [SECONDS] [SEED]
//
// Holds every decoder, parser and stream to its laws, on mutated text and on
// junk. The rounds run in a worker for each engine, so that one that hangs is
// seen and named.

import { subjects } from "./codecs.ts";
import { type Engine, ENGINES, useEngine } from "./engines.ts";
import { decodingLaws, tryLaws } from "./laws.ts";
import { PAIRS, tryLite, withEngineRoutines } from "./lite.ts";
import { tryParsers } from "./parsers.ts";
import { mutate, seeded, someBytes } from "./random.ts";

const HANG_MS = 30_000;

function serve(engine: Engine): void {
  useEngine(engine);
  const all = subjects();
  const port = globalThis as unknown as Worker;
  port.onmessage = ({ data: seed }: MessageEvent<number>): void => {
    const random = seeded(seed);
    for (const subject of all) {
      tryLaws(subject, random);
      const codes = someBytes(random, 12).map((byte) => byte % 140);
      const { symbols } = subject.spec;
      const junk = mutate(random, String.fromCharCode(...codes), symbols);
      try {
        decodingLaws(subject, junk, random);
      } catch (cause) {
        throw new Error(`${subject.label}, text ${JSON.stringify(junk)}`, {
          cause,
        });
      }
    }
    const tryEveryLite = (): void => {
      for (const pair of PAIRS) tryLite(pair, random);
    };
    for (let i = 0; i < 10; i++) {
      tryParsers(random);
      if (engine === "native") tryEveryLite();
      else withEngineRoutines(undefined, tryEveryLite);
    }
    port.postMessage(seed);
  };
}

async function supervise(seconds: number, first: number): Promise<void> {
  const workers = ENGINES.map((name) =>
    new Worker(import.meta.url, { type: "module", name })
  );
  const end = Date.now() + 1000 * seconds;
  let seed = first;
  do {
    const worker = workers[seed % workers.length];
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
  for (const worker of workers) worker.terminate();
  console.log(`No finding in the ${seed - first} rounds from seed ${first}.`);
}

const name = (globalThis as { name?: Engine }).name;
if (name && ENGINES.includes(name)) serve(name);
else {
  const [seconds = 60, seed = Date.now() % 1e9] = Deno.args;
  await supervise(Number(seconds), Number(seed));
}
