import { subjects } from "./codecs.ts";
import { ENGINES, onEngine } from "./engines.ts";
import { decodingLaws, encodingLaws, tryLaws } from "./laws.ts";
import { seeded } from "./random.ts";

for (const engine of ENGINES) {
  for (const subject of onEngine(engine, subjects)) {
    // Only hex and base64 depend on the engine.
    if (
      engine !== "native" &&
      !/(hex|base16|base64\w*)$/.test(subject.label.replace("32hex", ""))
    ) continue;
    Deno.test(`${subject.label} keeps the laws on the ${engine} path`, () => {
      const random = seeded(1);
      onEngine(engine, () => {
        for (let i = 0; i < 300; i++) tryLaws(subject, random);
      });
    });

    if (
      !["bits", "hex", "85", "monero", "pairs"].includes(subject.spec.family)
    ) {
      continue;
    }
    if (subject.spec.symbols.length < 16) continue;
    Deno.test(`${subject.label} keeps the laws across windows on the ${engine} path`, () => {
      const random = seeded(2);
      onEngine(engine, () => {
        const text = encodingLaws(
          subject,
          Uint8Array.from({ length: 25_003 }, () => random(256)),
          random,
        );
        decodingLaws(
          subject,
          `${text.slice(0, 16_799)}\xa0${text.slice(16_799)}`,
          random,
        );
      });
    });
  }
}
