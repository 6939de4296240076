// The chart of docs/performance.md.

import type { Row } from "./results.ts";

const LEFT = 250;
const WIDTH = 760;
const LINE = 20;
const TOP = 64;
const COLOURS = { Deno: "#0072b2", Node: "#d55e00" } as const;

/** Where `ratio` stands on an axis from 0.25 to 512, by its logarithm. */
function place(ratio: number): number {
  return Math.round(LEFT + (Math.log2(ratio) + 2) / 11 * (WIDTH - LEFT - 20));
}

function label(
  x: number,
  y: number,
  anchor: string,
  text: string,
  colour = "#222",
): string {
  return `<text x="${x}" y="${y}" text-anchor="${anchor}" fill="${colour}">${text}</text>`;
}

/** An SVG chart of our speed over the fastest peer's, for each row. */
export function chart(rows: [name: string, row: Row][]): string {
  const bottom = TOP + LINE * rows.length;
  const parts = [
    `<rect width="100%" height="100%" fill="#fff"/>`,
    label(
      10,
      22,
      "start",
      "Speed as a multiple of the fastest peer's",
    ),
    label(WIDTH - 90, 22, "end", "● Deno", COLOURS.Deno),
    label(WIDTH - 20, 22, "end", "● Node", COLOURS.Node),
  ];
  for (const ratio of [0.5, 1, 2, 5, 10, 50, 100, 500]) {
    const stroke = ratio === 1 ? "#222" : "#ddd";
    parts.push(
      `<path d="M${place(ratio)} ${TOP - 10}V${
        bottom - 8
      }" stroke="${stroke}"/>`,
      label(place(ratio), TOP - 16, "middle", `${ratio}×`),
    );
  }
  rows.forEach(([name, row], i) => {
    const y = TOP + LINE * i;
    parts.push(
      label(LEFT - 10, y + 4, "end", name),
      `<path d="M${LEFT} ${y}H${WIDTH - 20}" stroke="#eee"/>`,
    );
    for (const [engine, shift] of [["Deno", -2], ["Node", 2]] as const) {
      const timing = row[engine];
      if (timing) {
        parts.push(
          `<circle cx="${place(timing.theirs! / timing.ours)}" cy="${
            y + shift
          }" r="4" fill="${COLOURS[engine]}"/>`,
        );
      }
    }
  });
  const size =
    `width="${WIDTH}" height="${bottom}" font-family="sans-serif" font-size="12"`;
  return `<svg xmlns="http://www.w3.org/2000/svg" ${size}>\n${
    parts.join("\n")
  }\n</svg>\n`;
}
