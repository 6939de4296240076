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
import type { Output } from "../host/files.ts";
import { hearSignals, onInterrupt } from "./signals.ts";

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
  const discard = (): void => {
    close();
    rmSync(temporary, { force: true });
  };
  const stopListening = onInterrupt(discard);
  try {
    fd = openSync(temporary, "wx", old ? 0o600 : 0o666);
  } catch (error) {
    stopListening();
    throw error;
  }
  return {
    write: (bytes) => writeSync(fd!, bytes),
    async commit(): Promise<void> {
      if (old) copyOwnerAndMode(fd!, old);
      fsyncSync(fd!);
      close();
      await hearSignals();
      renameSync(temporary, path);
    },
    close(): void {
      discard();
      stopListening();
    },
  };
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
