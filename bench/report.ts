// Writes the figures in docs/performance.md and the README, and draws the
// chart, from bench/results.json.

import { writeFileSync } from "node:fs";
import { join } from "node:path";
import { read, ROOT } from "../scripts/workspace.ts";
import { chart } from "./chart.ts";
import {
  format,
  loadResults,
  type Results,
  type Row,
  type Timing,
} from "./results.ts";

const { machine, peers, contests, command, scaling, memoryMiB, refusals } =
  loadResults() as Required<Results>;
const ROWS = Object.entries({ ...contests, ...command });

function multiple(ratio: number): string {
  return `${ratio.toFixed(ratio < 3 ? 2 : ratio < 10 ? 1 : 0)}×`;
}

function duration(nanoseconds: number): string {
  const power = Math.min(2, Math.floor(Math.log10(nanoseconds) / 3));
  return `${Number((nanoseconds / 1000 ** power).toPrecision(3))} ${
    ["ns", "µs", "ms"][power]
  }`;
}

function table(head: string[], rows: string[][]): string {
  return [head, head.map(() => "---"), ...rows].map((cells) =>
    `| ${cells.join(" | ")} |`
  ).join("\n");
}

/** A ratio, in bold if it is under its target or, without one, under 1. */
function judged(ratio: number, target = 1): string {
  return ratio < target ? `**${multiple(ratio)}**` : multiple(ratio);
}

function cells(timing: Timing | undefined, target?: number): string[] {
  if (!timing) return ["", ""];
  const { ours, theirs, together } = timing;
  const shared = together ? ` (${judged(together, target)})` : "";
  return [theirs ? judged(theirs / ours, target) + shared : "", duration(ours)];
}

function speeds(rows: [string, Row][]): string {
  return table(
    ["work", "target", "Deno", "time", "Node", "time", "fastest peer"],
    rows.map(([name, { target, Deno, Node }]) => [
      name,
      target ? `${target}×` : "",
      ...cells(Deno, target),
      ...cells(Node, target),
      [...new Set([Deno?.peer, Node?.peer].filter(Boolean))].join("; "),
    ]),
  );
}

function headline(work: string): string[] {
  const ratios = (engine: "Deno" | "Node"): string =>
    ROWS.filter(([name]) => name.replace(/, (en|de)code$/, "") === work)
      .flatMap(([, row]) =>
        row[engine] ? multiple(row[engine].theirs! / row[engine].ours) : []
      ).join(" / ");
  return [work, ratios("Deno"), ratios("Node")];
}

function growth(most: number): string {
  const cases = Object.entries(scaling).filter(([, each]) =>
    each.most === most
  );
  return cases.map(([name, { ratio }]) => `${name} ${ratio.toFixed(0)}×`).join(
    ", ",
  ) + ".";
}

const SECTIONS: Record<string, Record<string, string>> = {
  "docs/performance.md": {
    machine: `Measured on ${machine}. Peers: ${
      Object.entries(peers).filter(([name]) =>
        name !== "@noble/hashes" && name !== "rfc4648"
      ).map((entry) => entry.join(" ")).join(", ")
    }.`,
    targets: speeds(ROWS.filter(([, { target }]) => target)),
    others: speeds(ROWS.filter(([, { target }]) => !target)),
    limits: [
      `- Linear work, from 400,000 to 4,000,000 bytes or characters: ${
        growth(40)
      }`,
      `- Whole numbers, from 6,000 to 60,000: ${growth(60)}`,
      `- ${refusals.refused} calls that are given 20 MB all refuse it, the slowest in ${
        refusals.slowestMs.toFixed(0)
      } ms.`,
      `- On 4 GiB through \`xenc base64\`, resident memory peaks at ${
        memoryMiB.encode.toFixed(0)
      } MiB encoding and ${memoryMiB.decode.toFixed(0)} MiB decoding.`,
    ].join("\n"),
  },
  "README.md": {
    headline: table(
      ["work", "Deno", "Node 20"],
      [
        "base64, 1 MiB",
        "base32, 1 MiB",
        "base32 with SIMD, 1 MiB",
        "base58, 32 B",
        "base58, 16 KiB",
        "z85, 64 KiB",
        "randomId",
        "xenc base64, 256 MiB",
      ].map(headline),
    ),
  },
};

for (const [file, sections] of Object.entries(SECTIONS)) {
  const text = read(file).replace(
    /(<!-- (\w+) -->)[^]*?(<!-- end -->)/g,
    (_, start, name, end) => `${start}\n\n${sections[name]}\n\n${end}`,
  );
  writeFileSync(join(ROOT, file), text);
  format(file);
}
writeFileSync(
  join(ROOT, "docs/performance.svg"),
  chart(ROWS.filter(([, { target }]) => target)),
);
format("docs/performance.svg");
