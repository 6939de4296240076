/** Bad data, or a file that cannot be read or written: exit status 1. */
export class Failure extends Error {}

/** A command line that makes no sense: exit status 2. */
export class UsageError extends Error {}

/** The reader of our output has gone, which is no error. */
export class ClosedPipe extends Error {}

const CAUSES: Readonly<Record<string, string>> = {
  EACCES: "permission denied",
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

/** The system's name for `error`, such as `ENOENT`. */
export function codeOf(error: unknown): string {
  return (error as { code?: string })?.code ?? "";
}

/** The failure to `task`, such as "read a.txt", that the system reported. */
export function systemFailure(task: string, error: unknown): Failure {
  return new Failure(
    `Cannot ${task}: ${CAUSES[codeOf(error)] ?? (error as Error).message}`,
  );
}

/**
 * Matches what could move the cursor, hide text or turn it round in a terminal.
 */
export const UNSAFE: RegExp = /[\p{Cc}\p{Cf}\p{Zl}\p{Zp}]/gu;
