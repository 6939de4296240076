// Builds dist/playground.html: one file that holds its own style and script,
// under a policy that allows those two and nothing else.

import { createHash } from "node:crypto";
import { mkdirSync, writeFileSync } from "node:fs";
import { dirname, join } from "node:path";
import { fileURLToPath } from "node:url";
import { gzipSync } from "node:zlib";
import { build, type Plugin, stop } from "esbuild";
import { read, ROOT, scope } from "./workspace.ts";

/** The most that the page may weigh, gzipped. */
export const BUDGET = 70_000;

/** Finds packages as Deno does, so that only their entry points are in reach. */
const asDeno: Plugin = {
  name: "resolve as Deno",
  setup(bundler): void {
    bundler.onResolve({ filter: /^@/ }, async ({ path, importer, kind }) => {
      if (importer.endsWith(".ts")) {
        // Deno gives the file of an npm package only once it has loaded it.
        await import(path);
        return { path: fileURLToPath(import.meta.resolve(path)) };
      }
      if (!importer) return;
      // @noble/hashes imports itself by name, which works from its own folder,
      // one above its ES modules. Deno would choose the file for Node.
      const resolveDir = dirname(dirname(importer));
      return bundler.resolve(path, { resolveDir, kind });
    });
  },
};

async function bundled(file: string): Promise<string> {
  const { outputFiles: [{ text }] } = await build({
    entryPoints: [join(ROOT, "playground", file)],
    plugins: [asDeno],
    bundle: true,
    minify: true,
    format: "iife",
    target: "es2022",
    write: false,
  });
  // Either would end the element early, or keep it from ending.
  if (/<\/(script|style)|<!--/i.test(text)) {
    throw new Error(`Cannot build the playground: ${file} holds markup`);
  }
  return text.trim();
}

function hashOf(source: string): string {
  return `'sha256-${createHash("sha256").update(source).digest("base64")}'`;
}

/** The text of the page. */
export async function buildPlayground(): Promise<string> {
  const [style, script] = await Promise.all(
    [bundled("style.css"), bundled("main.ts")],
  ).finally(stop);
  const policy = [
    "default-src 'none'",
    `style-src ${hashOf(style)}`,
    `script-src ${hashOf(script)}`,
    // These three do not fall back on the default.
    "base-uri 'none'",
    "form-action 'none'",
    "require-trusted-types-for 'script'",
  ].join("; ");
  const parts: Record<string, string> = {
    "%SCOPE%": `@${scope()}`,
    "%POLICY%": policy,
    "<!-- STYLE -->": `<style>${style}</style>`,
    "<!-- SCRIPT -->": `<script>${script}</script>`,
  };
  const places = new RegExp(Object.keys(parts).join("|"), "g");
  return read("playground/page.html").replace(places, (place) => parts[place]);
}

/** The size of `page`, gzipped. */
export function weightOf(page: string): number {
  return gzipSync(page, { level: 9 }).length;
}

if (import.meta.main) {
  const page = await buildPlayground();
  const path = join(ROOT, "dist/playground.html");
  mkdirSync(dirname(path), { recursive: true });
  writeFileSync(path, page);
  const weight = weightOf(page);
  console.log(`dist/playground.html: ${weight} of ${BUDGET} B, gzipped`);
  if (weight > BUDGET) {
    console.error("The playground is over its budget.");
    Deno.exitCode = 1;
  }
}
