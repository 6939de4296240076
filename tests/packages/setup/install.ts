// The packages as a user gets them, in folders outside the checkout that are
// removed at exit.

import {
  cpSync,
  existsSync,
  mkdirSync,
  readdirSync,
  writeFileSync,
} from "node:fs";
import { join } from "node:path";
import { buildPackages } from "../../../scripts/build_npm.ts";
import { read, ROOT, subpathOf } from "../../../scripts/workspace.ts";
import { scratchFolder } from "../../command.ts";
import { must } from "./process.ts";

/** A new folder. */
export function newFolder(): string {
  const folder = scratchFolder();
  addEventListener("unload", folder[Symbol.dispose]);
  return folder.path;
}

/** A new npm project, with nothing installed and `fields` in its manifest. */
export function newProject(fields: object = {}): string {
  const project = newFolder();
  writeFileSync(
    join(project, "package.json"),
    JSON.stringify({ private: true, type: "module", ...fields }),
  );
  return project;
}

/** A new npm project, after `npm install` with `args`. */
export function projectWith(...args: string[]): string {
  const project = newProject();
  must(["npm", "install", "--prefer-offline", ...args], project);
  return project;
}

/** Builds the separate packages, and gives the folder that holds them. */
export async function build(): Promise<string> {
  const built = join(newFolder(), "npm");
  await buildPackages(built);
  return built;
}

/** Packs each package in `built`, and gives its tarball's path by its folder. */
export function pack(built: string): Record<string, string> {
  const out = newFolder();
  const folders = readdirSync(built).map((name) => join(built, name));
  const packed: { name: string; filename: string }[] = JSON.parse(
    must(["npm", "pack", "--json", ...folders], out),
  );
  return Object.fromEntries(
    packed.map(({ name, filename }) => [subpathOf(name), join(out, filename)]),
  );
}

/** A new project that has all the separate packages in `built`. */
export function projectWithPackages(built: string): string {
  return projectWith(...Object.values(pack(built)));
}

/**
 * The same, in a fraction of the time, for tests in which npm is not the point:
 * the packages are copied into place.
 */
export function projectWithCopies(built: string): string {
  const { dependencies } = JSON.parse(read("package.json"));
  const project = projectWith(
    ...Object.entries(dependencies).map(([name, range]) => `${name}@${range}`),
  );
  cpSync(built, join(project, "node_modules/@x"), { recursive: true });
  return project;
}

/** A copy of the checkout as it is now, with what is not yet committed. */
export function copyOfCheckout(): string {
  const copy = join(newFolder(), "xenc");
  mkdirSync(copy);
  const listing = ["ls-files", "-z", "--cached", "--others"];
  const files = must(["git", ...listing, "--exclude-standard"], ROOT)
    .split("\0").filter((file) => file && existsSync(join(ROOT, file)));
  for (const file of files) cpSync(join(ROOT, file), join(copy, file));
  return copy;
}

/** The address, for npm, of a git repository that holds such a copy. */
export function gitAddress(): string {
  const repository = copyOfCheckout();
  const author = ["-c", "user.name=test", "-c", "user.email=test@example.com"];
  must(["git", "init", "--quiet"], repository);
  must(["git", "add", "--all"], repository);
  must(["git", ...author, "commit", "--quiet", "--message=test"], repository);
  return `git+file://${repository}`;
}
