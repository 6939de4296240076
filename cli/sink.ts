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
import { ClosedPipe, codeOf, systemFailure } from "./failure.ts";
import { pause } from "./source.ts";

/** An open file, and what makes what was written to it final or undoes it. */
interface Target {
  readonly fd: number;
  commit?(): void;
  release?(): void;
}

/** Writes all of `bytes`. */
export type Write = (bytes: Uint8Array) => Promise<void>;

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
function replacing(path: string, old?: Stats): Target {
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
  return { fd, commit, release };
}

/** Whether `path` means standard output. */
export function isStandardOutput(path?: string): path is undefined {
  return path === undefined || path === "-" || path === "/dev/stdout";
}

function openTarget(path?: string): Target {
  if (isStandardOutput(path)) return { fd: 1 };
  const old = statSync(path, { throwIfNoEntry: false });
  if (old?.isDirectory() || path.endsWith("/")) throw { code: "EISDIR" };
  if (!old || old.isFile() && !/^\/dev\/(stderr$|fd\/)/.test(path)) {
    return replacing(followLinks(path), old);
  }
  // A device, a pipe or a file that is already open cannot be replaced.
  const fd = openSync(path, "a");
  return { fd, release: () => closeSync(fd) };
}

/**
 * Has `produce` write to `path`, or to standard output. If it fails or is
 * interrupted, a file at `path` stays as it was.
 */
export async function withSink(
  path: string | undefined,
  produce: (write: Write) => Promise<void>,
): Promise<void> {
  const attempt = <T>(action: () => T): T => {
    try {
      return action();
    } catch (error) {
      if (codeOf(error) === "EPIPE") throw new ClosedPipe();
      throw systemFailure(
        `write ${isStandardOutput(path) ? "standard output" : path}`,
        error,
      );
    }
  };
  const target = attempt(() => openTarget(path));
  const writeSome = (bytes: Uint8Array, at: number): number => {
    try {
      return writeSync(target.fd, bytes, at, bytes.length - at);
    } catch (error) {
      if (codeOf(error) === "EAGAIN") return 0;
      throw error;
    }
  };
  try {
    await produce(async (bytes: Uint8Array): Promise<void> => {
      for (let at = 0; at < bytes.length;) {
        const count = attempt(() => writeSome(bytes, at));
        if (!count) await pause();
        at += count;
      }
    });
    if (target.commit) {
      await pause(); // lets a Ctrl-C that came during the last of the work be heard
      attempt(target.commit);
    }
  } finally {
    target.release?.();
  }
}

/** Prints `lines`, as they come, on standard output. */
export function printLines(lines: Iterable<string>): Promise<void> {
  return withSink(undefined, async (write: Write): Promise<void> => {
    const encoder = new TextEncoder();
    let text = "";
    for (const line of lines) {
      text += line + "\n";
      if (text.length < 16384) continue;
      await write(encoder.encode(text));
      text = "";
    }
    await write(encoder.encode(text));
  });
}
