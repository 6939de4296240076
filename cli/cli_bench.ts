import { commandRaces, run } from "../bench/command.ts";

for (const { name, ours, basenc } of commandRaces()) {
  Deno.bench(
    { name: "xenc", group: name, baseline: true, n: 3, warmup: 1 },
    () => run(ours),
  );
  Deno.bench(
    { name: "basenc", group: name, n: 3, warmup: 1 },
    () => run(basenc),
  );
}
