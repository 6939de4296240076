// The ways that the command ends early, and the system's errors in plain words.

/** The exit status when all went well. */
export const SUCCESS = 0;
/** The exit status for a `Failure`. */
export const BAD_DATA = 1;
/** The exit status for a `UsageError`. */
export const BAD_USAGE = 2;

/** Bad data, or a file that cannot be read or written. */
export class Failure extends Error {}

/** A command line that makes no sense. */
export class UsageError extends Error {}

/** The reader of our output has gone, which is no error. */
export class ClosedPipe extends Error {}

const CAUSES: Readonly<Record<string, string>> = {
  EACCES: "permission denied",
  EBADF: "it is not open for that",
  EBUSY: "it is mounted or in use",
  EDQUOT: "the disk quota is used up",
  EFBIG: "the file is too large",
  EISDIR: "it is a folder",
  ELOOP: "its links run in a circle",
  ENAMETOOLONG: "the name is too long",
  ENOENT: "no such file or folder",
  ENOSPC: "the disk is full",
  ENOTDIR: "a part of its path is no folder",
  EPERM: "permission denied",
  EROFS: "the file system is read-only",
};

/** The system's name for `error`, such as `ENOENT`, or the empty string. */
export function codeOf(error: unknown): string {
  return (error as { code?: string })?.code ?? "";
}

/** What the system reported, in words. */
export function causeOf(error: unknown): string {
  return CAUSES[codeOf(error)] ?? (error as Error).message;
}

/** An error like the system's, for a fault that we find before it does. */
export function systemError(code: "EBADF" | "EISDIR" | "ELOOP"): Error {
  return Object.assign(new Error(CAUSES[code]), { code });
}

/** The failure to `task`, such as "read a.txt", that the system reported. */
export function systemFailure(task: string, error: unknown): Failure {
  return new Failure(`Cannot ${task}: ${causeOf(error)}`, { cause: error });
}

/**
 * Matches what could move the cursor, hide text or turn it round in a terminal.
 */
export const UNSAFE: RegExp = /[\p{Cc}\p{Cf}\p{Zl}\p{Zp}]/gu;
