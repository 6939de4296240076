// @ts-nocheck: tests need no types.
import { rounds } from "./effort.ts";
import { tryParsers } from "./parsers.ts";
import { seeded } from "./random.ts";

Deno.test("every parser keeps its laws", () => {
  const random = seeded(1);
  for (let i = 0; i < rounds(300); i++) tryParsers(random);
});
