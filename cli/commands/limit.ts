// The command's limit, in place of the library's.

/** What the formats that cannot stream take here: 16 MiB. */
export const MAX_BYTES: number = 16 * 1024 * 1024;

/** The same, as the library takes it. */
export const LIMIT: { readonly maxBytes: number } = { maxBytes: MAX_BYTES };

/** The message for an input over it. `task` is like "encode base58". */
export function overLimit(
  task: string,
  advice = "a format such as base64 has no limit",
): string {
  return `Cannot ${task}: the input is over the limit of ${MAX_BYTES} bytes (${advice})`;
}
