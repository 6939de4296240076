// The file of `-o`.

import {
  accessSync,
  closeSync,
  constants,
  fchmodSync,
  fchownSync,
  fsyncSync,
  lstatSync,
  openSync,
  readlinkSync,
  realpathSync,
  renameSync,
  rmSync,
  type Stats,
  statSync,
  writeSync,
} from "node:fs";
import { dirname, join, resolve } from "node:path";
import process from "node:process";
import type { Output } from "./files.ts";

const SIGNALS = ["SIGINT", "SIGTERM", "SIGHUP"] as const;

/** The file that `path` names in the end, even if that is yet to be made. */
function followLinks(path: string): string {
  while (lstatSync(path, { throwIfNoEntry: false })?.isSymbolicLink()) {
    path = resolve(realpathSync(dirname(path)), readlinkSync(path));
  }
  return path;
}

function copyOwnerAndMode(fd: number, { uid, gid, mode }: Stats): void {
  try {
    fchownSync(fd, uid, gid);
  } catch { /* Only root may give a file away. */ }
  fchmodSync(fd, mode & 0o777);
}

/**
 * A temporary file beside `path`, which takes its place only when it is whole.
 */
function replacing(path: string, old?: Stats): Output {
  if (old) accessSync(path, constants.W_OK);
  const temporary = join(dirname(path), `.xenc-${crypto.randomUUID()}.tmp`);
  let fd: number | undefined;
  const close = (): void => {
    const open = fd;
    fd = undefined;
    if (open !== undefined) closeSync(open);
  };
  const release = (): void => {
    for (const signal of SIGNALS) process.off(signal, interrupt);
    close();
    rmSync(temporary, { force: true });
  };
  const interrupt = (signal: string): void => {
    release();
    process.kill(process.pid, signal);
  };
  for (const signal of SIGNALS) process.on(signal, interrupt);
  try {
    fd = openSync(temporary, "wx", old ? 0o600 : 0o666);
  } catch (error) {
    for (const signal of SIGNALS) process.off(signal, interrupt);
    throw error;
  }
  const commit = (): void => {
    if (old) copyOwnerAndMode(fd!, old);
    fsyncSync(fd!);
    close();
    renameSync(temporary, path);
  };
  return { write: (bytes) => writeSync(fd!, bytes), commit, close: release };
}

/** Opens `path`. A plain file changes only on `commit`. */
export function openOutput(path: string): Output {
  const old = statSync(path, { throwIfNoEntry: false });
  if (old?.isDirectory() || path.endsWith("/")) throw { code: "EISDIR" };
  if (!old || old.isFile() && !/^\/dev\/(stderr$|fd\/)/.test(path)) {
    return replacing(followLinks(path), old);
  }
  // A device, a pipe or a file that is already open cannot be replaced.
  const fd = openSync(path, "a");
  return { write: (bytes) => writeSync(fd, bytes), close: () => closeSync(fd) };
}
