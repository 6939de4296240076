// Opens the file of `-o`. Only a call with `-o` loads this, and node:fs with it.

import { closeSync, openSync, writeSync } from "node:fs";
import type { Output, OutputOptions } from "../host/files.ts";
import { runtimeFiles } from "../host/runtime.ts";
import { destinationOf } from "./destination.ts";
import { Replacement } from "./replacement.ts";

function appendingTo(path: string): Output {
  const fd = openSync(path, "a");
  return { write: (bytes) => writeSync(fd, bytes), close: () => closeSync(fd) };
}

/** Opens `path`. A plain file changes only on `commit`. */
export async function openOutput(
  path: string,
  options: OutputOptions,
): Promise<Output> {
  const destination = destinationOf(path);
  switch (destination.kind) {
    case "file":
      return new Replacement(destination, options);
    case "stream":
      return appendingTo(destination.path);
    case "standard output":
      return (await runtimeFiles()).standardOutput();
  }
}
