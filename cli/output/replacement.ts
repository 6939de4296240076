// Replaces a plain file all at once or not at all: the bytes go to a draft
// beside it, which is renamed when it is whole.

import {
  closeSync,
  fchmodSync,
  fchownSync,
  fsyncSync,
  openSync,
  realpathSync,
  renameSync,
  rmSync,
  type Stats,
  writeSync,
} from "node:fs";
import { dirname } from "node:path";
import { causeOf, codeOf } from "../host/failure.ts";
import type { Output, OutputOptions } from "../host/files.ts";
import { hearSignals, onInterrupt } from "../host/signals.ts";
import type { PlainFile } from "./destination.ts";

const PERMISSIONS = 0o777;
const GROUP_PERMISSIONS = 0o070;
const OTHERS_PERMISSIONS = 0o007;
const PRIVATE = 0o600;
const AS_THE_UMASK_ALLOWS = 0o666;
const SAME_OWNER = -1;

/** How a folder says that its entries may not be changed. */
const FOLDER_REFUSALS = ["EACCES", "EPERM", "EROFS", "EBUSY"];

/** How a user, a container or a file system is refused a change of owner. */
const OWNER_REFUSALS = ["EPERM", "EINVAL", "ENOTSUP", "ENOSYS", "EACCES"];

/** Whether the file `fd` could be given to `uid` and `gid`. */
function give(fd: number, uid: number, gid: number): boolean {
  try {
    fchownSync(fd, uid, gid);
    return true;
  } catch (error) {
    if (OWNER_REFUSALS.includes(codeOf(error))) return false;
    throw error;
  }
}

function copyOwnerAndMode(fd: number, { uid, gid, mode }: Stats): void {
  // Only root may give a file away, but a member may give it to a group.
  const keptGroup = give(fd, uid, gid) || give(fd, SAME_OWNER, gid);
  // Another group gets no more than its members had as "others".
  const denied = keptGroup
    ? 0
    : GROUP_PERMISSIONS & ~((mode & OTHERS_PERMISSIONS) << 3);
  fchmodSync(fd, mode & PERMISSIONS & ~denied);
}

/** The output that takes the place of a file, or makes it, on `commit`. */
export class Replacement implements Output {
  readonly #path: string;
  readonly #old?: Stats;
  readonly #draft: string;
  #fd?: number;
  #stopListening?: () => void;

  /** Whatever may not be written is refused now, before any work. */
  constructor({ path, old }: PlainFile, { startsLate }: OutputOptions) {
    this.#path = path;
    this.#old = old;
    this.#draft = `${dirname(path)}/.xenc-${crypto.randomUUID()}.tmp`;
    if (old) checkWritable(path);
    // A listener for Ctrl-C must wait its turn, and converting one long number
    // gives it none for a minute. So such work only tries the folder for now.
    // With no listener, the system itself ends the process at once.
    if (startsLate) {
      this.#openDraft();
      this.#removeDraft();
    } else {
      this.#start();
    }
  }

  write(bytes: Uint8Array): number {
    return writeSync(this.#fd ?? this.#start(), bytes);
  }

  async commit(): Promise<void> {
    const fd = this.#fd ?? this.#start();
    if (this.#old) copyOwnerAndMode(fd, this.#old);
    fsyncSync(fd);
    this.#closeDraft();
    await hearSignals();
    this.#changeFolder("replaced", () => renameSync(this.#draft, this.#path));
  }

  close(): void {
    this.#removeDraft();
    this.#stopListening?.();
  }

  #start(): number {
    const stopListening = onInterrupt(() => this.#removeDraft());
    try {
      const fd = this.#openDraft();
      this.#stopListening = stopListening;
      return fd;
    } catch (error) {
      stopListening();
      throw error;
    }
  }

  #openDraft(): number {
    const mode = this.#old ? PRIVATE : AS_THE_UMASK_ALLOWS;
    const open = (): number => openSync(this.#draft, "wx", mode);
    this.#fd = this.#changeFolder("made", open);
    return this.#fd;
  }

  #closeDraft(): void {
    const fd = this.#fd;
    this.#fd = undefined;
    if (fd !== undefined) closeSync(fd);
  }

  #removeDraft(): void {
    this.#closeDraft();
    rmSync(this.#draft, { force: true });
  }

  /** Runs `change`, with an error that names the folder if that refuses. */
  #changeFolder<T>(done: "made" | "replaced", change: () => T): T {
    try {
      return change();
    } catch (error) {
      if (!FOLDER_REFUSALS.includes(codeOf(error))) throw error;
      const folder = realpathSync(dirname(this.#path));
      const cause = causeOf(error);
      const wayOut = this.#old ? " (to write it in place, use > for -o)" : "";
      throw new Error(
        `a file cannot be ${done} in the folder ${folder}: ${cause}${wayOut}`,
        { cause: error },
      );
    }
  }
}

/**
 * Throws if the file at `path` is protected, which a rename would not notice.
 * Opening it asks the system itself; Deno's `access` needs another permission.
 */
function checkWritable(path: string): void {
  try {
    closeSync(openSync(path, "a"));
  } catch (error) {
    const isRunningProgram = codeOf(error) === "ETXTBSY";
    if (!isRunningProgram) throw error;
  }
}
