// The pages of the manual.

import { readdirSync } from "node:fs";
import { join } from "node:path";
import { members, ROOT } from "./workspace.ts";

/** Every page, by its path from the root. */
export function manualPages(): string[] {
  const folders = [".", "docs", ...members().map(({ folder }) => folder)];
  return folders.flatMap((folder) =>
    readdirSync(join(ROOT, folder)).filter((file) => file.endsWith(".md"))
      .map((file) => join(folder, file))
  );
}
