// Finds what the path of `-o` names, by following its links as the system does.

import { lstatSync, readlinkSync, realpathSync, type Stats } from "node:fs";
import { basename, dirname, isAbsolute } from "node:path";
import process from "node:process";
import { systemError } from "../host/failure.ts";
import { unambiguous } from "../host/paths.ts";

/** A plain file, by a path that does not end in a link. */
export interface PlainFile {
  kind: "file";
  path: string;
  /** Describes it, unless it is yet to be made. */
  old?: Stats;
}

/** Where output is to go. */
export type Destination =
  | PlainFile
  /** A device, a pipe, or a file that a process has open. */
  | { kind: "stream"; path: string }
  | { kind: "standard output" };

const MOST_LINKS = 40; // as on Linux
const OWNER_MAY_WRITE = 0o200;

// The folders whose entries stand for open files: macOS's, and Linux's, which
// has one for each process and thread.
const OPEN_FILES = /^\/(?:dev|proc\/(?<owner>\d+)(?:\/task\/\d+)?)\/fd$/;

/** The destination for `path`, if that is like `/proc/self/fd/1`. */
function asOpenFile(path: string, entry: Stats): Destination | undefined {
  const descriptor = basename(path);
  if (!/^\d+$/.test(descriptor)) return;
  const folder = OPEN_FILES.exec(realpathSync(dirname(path)));
  if (!folder) return;
  // The link's mode tells how the file was opened. Opened anew, even the input
  // could be written to.
  if (!(entry.mode & OWNER_MAY_WRITE)) throw systemError("EBADF");
  const isOurs = Number(folder.groups!.owner ?? process.pid) === process.pid;
  return isOurs && descriptor === "1"
    ? { kind: "standard output" }
    : { kind: "stream", path };
}

function targetOf(link: string): string {
  const target = readlinkSync(link);
  return isAbsolute(target) ? target : `${dirname(link)}/${target}`;
}

/** What `path` names in the end. A folder is refused. */
export function destinationOf(path: string): Destination {
  for (let links = 0; links <= MOST_LINKS; links++) {
    if (/\/\.?$/.test(path)) throw systemError("EISDIR");
    path = unambiguous(path, realpathSync);
    const entry = lstatSync(path, { throwIfNoEntry: false });
    if (!entry) return { kind: "file", path };
    const openFile = asOpenFile(path, entry);
    if (openFile) return openFile;
    if (entry.isDirectory()) throw systemError("EISDIR");
    if (entry.isFile()) return { kind: "file", path, old: entry };
    if (!entry.isSymbolicLink()) return { kind: "stream", path };
    path = targetOf(path);
  }
  throw systemError("ELOOP");
}
