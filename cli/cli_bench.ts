import { commandRaces, run } from "../bench/command.ts";

for (const { name, runtime, ours, peer, theirs } of await commandRaces()) {
  const options = { group: `${name}, on ${runtime}`, n: 3, warmup: 1 };
  Deno.bench({ ...options, name: "xenc", baseline: true }, () => run(ours));
  Deno.bench({ ...options, name: peer }, () => run(theirs));
}
