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

const results = loadResults() as Required<Results>;
const { machine, peers, scaling, memoryMiB, refusals, sizes } = results;
const ROWS = Object.entries({ ...results.contests, ...results.command })
  .filter(([, { Deno }]) => Deno?.theirs);

/** The work in the README, and with `CHARTED` that in the chart. */
const HEADLINES = [
  "base64, 1 MiB",
  "base32, 1 MiB",
  "base32 with SIMD, 1 MiB",
  "base58, 32 B",
  "base58, 16 KiB",
  "z85, 64 KiB",
  "randomId",
];

const CHARTED = [
  ...HEADLINES,
  "hex, 32 B",
  "hex, 1 MiB",
  "base64, 32 B",
  "base32, 20 B",
  "base91, 64 KiB",
  "bech32, 32 B",
  "convert, 300 digits",
  "ulid",
  "xenc base64, 256 MiB",
];

/** The name of a row without its direction. */
function workOf(name: string): string {
  return name.replace(/, (en|de)code$/, "");
}

function multiple(ratio: number): string {
  if (ratio < 0.01) return `${ratio.toPrecision(1)}×`;
  return `${ratio.toFixed(ratio < 3 ? 2 : ratio < 10 ? 1 : 0)}×`;
}

function table(head: string[], rows: string[][]): string {
  return [head, head.map(() => "---"), ...rows].map((cells) =>
    `| ${cells.join(" | ")} |`
  ).join("\n");
}

/** A figure, in bold if it is under its target. */
function figure({ ours, theirs, target = 0 }: Timing): string {
  const ratio = theirs! / ours;
  return ratio < target ? `**${multiple(ratio)}**` : multiple(ratio);
}

/** What `part` gives for each runtime, and only once if both give the same. */
function eachOf(
  row: Row,
  part: (timing: Timing) => string | undefined,
): string {
  return [...new Set(Object.values(row).map(part))].join("; ");
}

function speeds(): string {
  return table(
    ["work", "Deno", "Node 20", "target", "beside"],
    ROWS.map(([name, row]) => [
      name,
      row.Deno ? figure(row.Deno) : "",
      row.Node ? figure(row.Node) : "",
      eachOf(row, ({ target }) => target ? `${target}×` : ""),
      eachOf(row, ({ peer }) => peer),
    ]),
  );
}

function headline(work: string): string[] {
  const ratios = (engine: keyof Row): string =>
    ROWS.filter(([name]) => workOf(name) === work)
      .map(([, row]) => multiple(row[engine]!.theirs! / row[engine]!.ours))
      .join(" / ");
  return [work, ratios("Deno"), ratios("Node")];
}

/** The range of the growth of the work that may grow `most` times. */
function growth(most: number): string {
  const cases = Object.entries(scaling).filter(([, each]) => each.most === most)
    .sort(([, a], [, b]) => a.ratio - b.ratio);
  const [name, { ratio }] = cases.at(-1)!;
  const middle = cases[cases.length >> 1][1].ratio;
  return `${middle.toFixed(0)}× in the middle of ${cases.length} cases, and ${
    ratio.toFixed(0)
  }× at most (${name})`;
}

/** Installed beside the peers, but in no contest. */
const NO_PEERS = [
  "@noble/hashes",
  "bcryptjs",
  "fractional-indexing-3",
  "ksuid",
  "rfc4648",
];

const SECTIONS: Record<string, Record<string, string>> = {
  "docs/performance.md": {
    machine: `Measured on ${machine}. Peers: ${
      Object.entries(peers)
        .filter(([name]) => !NO_PEERS.includes(name))
        .map((entry) => entry.join(" ")).join(", ")
    }.`,
    speeds: speeds(),
    sizes: table(
      ["import", "from", "bytes", "budget", "@scure/base"],
      sizes.map(({ entry, names, ours, budget, scure }) => [
        `\`${names}\``,
        `\`${entry}\``,
        ...[ours, budget, scure].map((size) =>
          size?.toLocaleString("en") ?? ""
        ),
      ]),
    ),
    limits: [
      `- Linear work, from 400,000 to 4,000,000 bytes, takes ${growth(40)}.`,
      `- Whole numbers, from 6,000 to 60,000 bytes, take ${growth(60)}.`,
      `- ${refusals.refused} calls that are given 20 MB all refuse it, the slowest in ${
        refusals.slowestMs.toFixed(0)
      } ms.`,
      `- On 4 GiB through \`xenc base64\`, resident memory peaks at ${
        memoryMiB.encode.toFixed(0)
      } MiB encoding and ${memoryMiB.decode.toFixed(0)} MiB decoding.`,
    ].join("\n"),
  },
  "README.md": {
    headline: table(["work", "Deno", "Node 20"], HEADLINES.map(headline)),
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
  chart(ROWS.filter(([name]) => CHARTED.includes(workOf(name)))),
);
format("docs/performance.svg");
