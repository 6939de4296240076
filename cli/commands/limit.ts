// The command's limit, in place of the library's.

/** What the formats that cannot stream take here: 16 MiB. */
export const MAX_BYTES: number = 16 * 1024 * 1024;
