// A package of its own for each drop-in, since npm's `overrides` can name a
// package but no entry point of one.

import { join } from "node:path";
import ts from "typescript";
import { subpathOf } from "../workspace.ts";
import { KINDS, markKind, write } from "./files.ts";
import { forwardTo } from "./forward.ts";
import { writeManifest } from "./manifest.ts";

/** A package that only passes on an entry point. */
export interface DropIn {
  name: string;
  entry: string;
  /** The npm package that it stands in for, and the major version of that. */
  original: string;
  major: number;
}

/** Every such package. */
export const DROP_INS: DropIn[] = [
  { name: "@x/base-x", entry: "@x/radix/base-x", original: "base-x", major: 5 },
  { name: "@x/bs58", entry: "@x/base58/bs58", original: "bs58", major: 6 },
  {
    name: "@x/fractional-indexing",
    entry: "@x/bisect/fractional",
    original: "fractional-indexing",
    major: 4,
  },
  {
    name: "@x/rfc4648-compat",
    entry: "@x/rfc4648/compat",
    original: "rfc4648",
    major: 1,
  },
];

function readmeOf({ name, entry, original, major }: DropIn): string {
  return `# ${name}

A drop-in for ${original} ${major}: xenc's \`${entry}\` as a package of its own.

To have your dependencies use it in place of ${original}, add this to your
\`package.json\`, and run \`npm install\`:

\`\`\`json
{ "overrides": { "${original}@${major}": "npm:${name}@*" } }
\`\`\`

In your own code, import \`${entry}\`. The README of its package says what
differs from the original.
`;
}

/** Writes the package `dropIn` to a folder of its name in `dist`. */
export function buildDropIn(dropIn: DropIn, dist: string): void {
  const { name, entry, original } = dropIn;
  const out = join(dist, subpathOf(name));
  const code = forwardTo(entry, entry);
  write(join(out, "esm/mod.js"), code);
  // Tools that only read CommonJS find the default export in this form of it.
  write(
    join(out, "cjs/mod.js"),
    ts.transpile(code, { module: ts.ModuleKind.CommonJS }),
  );
  for (const kind of KINDS) write(join(out, kind, "mod.d.ts"), code);
  markKind(join(out, "cjs"), "cjs");
  writeManifest(out, {
    name,
    keywords: [original, "drop-in", "overrides"],
    exports: { ".": "./mod.ts" },
    readme: readmeOf(dropIn),
    imported: [entry],
  });
}
