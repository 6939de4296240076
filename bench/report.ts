// Writes the figures in the manual, and draws the chart, from
// bench/results.json.

import { writeFileSync } from "node:fs";
import { join } from "node:path";
import { read, ROOT } from "../scripts/workspace.ts";
import { chart } from "./chart.ts";
import {
  format,
  loadResults,
  type Results,
  type Row,
  type Size,
} from "./results.ts";
import {
  CHARTED,
  CHOSEN,
  HEADLINE_PAIRS,
  HEADLINES,
  UNLISTED,
} from "./selection.ts";

const results = loadResults() as Required<Results>;
const { machine, peers, scaling, memoryMiB, refusals, sizes, moves } = results;
const ROWS = Object.entries({ ...results.contests, ...results.command });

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

/** The rows of `work`: one, or one for each direction. */
function rowsOf(work: string): [name: string, row: Row][] {
  const rows = ROWS.filter(([name]) => workOf(name) === work);
  if (!rows.length) throw new Error(`No result for "${work}"`);
  return rows;
}

/** `work`, and its figures on each engine. */
function figures(work: string): string[] {
  const ratios = (engine: keyof Row): string =>
    rowsOf(work).map(([, row]) => row[engine]!)
      .map(({ ours, theirs }) => multiple(theirs! / ours)).join(" / ");
  return [work, ratios("Deno"), ratios("Node")];
}

/** The peers that were fastest at `work`, on either engine. */
function peersAt(work: string): string {
  const names = rowsOf(work).flatMap(([, row]) =>
    Object.values(row).map(({ peer }) => peer)
  );
  return [...new Set(names)].join(", ");
}

function bytes(size?: number): string {
  return size?.toLocaleString("en") ?? "";
}

/** A table of the imports that `isShown` takes, each beside its lite twin. */
function sizeTable(isShown: (names: string) => boolean): string {
  const liteOf = ({ entry, names }: Size): Size | undefined =>
    sizes.find((lite) =>
      lite.entry === `${entry}/lite` && lite.names === names
    );
  return table(
    ["bytes, minified and gzipped", "`/lite`", "full", "@scure/base"],
    sizes.filter(({ entry, names }) =>
      !entry.endsWith("/lite") && isShown(names)
    ).map((size) => [
      `\`${size.names}\` of \`@x/${size.entry}\``,
      ...[liteOf(size)?.ours, size.ours, size.scure].map(bytes),
    ]),
  );
}

/** The row of `entry`: its times to load, as multiples of the peer's. */
function loadTimes(entry: string): string[] {
  const times = ["import", "require"].map((way) => {
    const { ours, theirs } = results.loading[`${way} ${entry}`].Node!;
    return multiple(ours / theirs!);
  });
  return [`\`${entry}\``, ...times];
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

/** The peers that the page names, with their versions. */
function namedPeers(): string {
  const named = CHOSEN.flatMap((work) => peersAt(work).split(", "));
  return Object.entries(peers).filter(([name]) => named.includes(name))
    .map((entry) => entry.join(" ")).join(", ");
}

const SECTIONS: Record<string, Record<string, string>> = {
  "docs/performance.md": {
    machine: `Measured on ${machine}, beside ${namedPeers()}.`,
    speeds: table(
      ["work", "Deno", "Node 20", "beside"],
      CHOSEN.map((work) => [...figures(work), peersAt(work)]),
    ),
    sizes: sizeTable((names) => !UNLISTED.test(names)),
    loading: table(
      ["load time on Node, beside @scure/base", "`import`", "`require`"],
      ["@x/crockford", "@x/crockford/lite"].map(loadTimes),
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
    headline: table(["work", "Deno", "Node 20"], HEADLINES.map(figures)),
    bundles: sizeTable((names) => HEADLINE_PAIRS.test(names)),
  },
  "docs/migrating.md": {
    moves: table(
      ["move", "before", "after"],
      moves.map(({ name, theirs, ours }) => [name, bytes(theirs), bytes(ours)]),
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
  chart(CHARTED.flatMap(rowsOf)),
);
format("docs/performance.svg");
