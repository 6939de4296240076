// Paths with `..` in them. To the system, `link/..` is the folder above the
// link's target. The runtimes' path functions cancel the two names instead, and
// so does Deno before it opens a file, unless it has every permission.

/**
 * A path to the same file in which no `..` follows a link, so that both
 * readings agree. `realPath` resolves the links in the path of a folder.
 */
export function unambiguous(
  path: string,
  realPath: (folder: string) => string,
): string {
  const names = path.split("/");
  let place = names[0];
  for (let i = 1; i < names.length; i++) {
    const mayLeaveLink = names[i] === ".." && names[i - 1] !== "..";
    if (mayLeaveLink) place = realPath(`${place}/`);
    place += `/${names[i]}`;
  }
  return place;
}
