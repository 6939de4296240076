// Random UUIDs.

import { batched } from "./batch.ts";
import { drawBytes } from "./random.ts";
import { stampUuid, UUID_BYTES, UUID_LENGTH, writeUuids } from "./uuid.ts";

/** Makes each 16 of the random `bytes` a UUID of version 4. */
export function stampVersion4(bytes: Uint8Array): void {
  for (let start = 0; start < bytes.length; start += UUID_BYTES) {
    stampUuid(bytes, 4, start);
  }
}

function moreUuids(wanted: number): string {
  const count = wanted / UUID_LENGTH;
  const bytes = drawBytes(count * UUID_BYTES);
  stampVersion4(bytes);
  return writeUuids(bytes, count);
}

const nextUuid = /* @__PURE__ */ batched(UUID_LENGTH, moreUuids);

/**
 * A new UUID of version 4: 122 random bits, in lower case. Unlike
 * `crypto.randomUUID`, it works on pages that are not served by HTTPS.
 *
 * @example
 * ```ts
 * import { isUuid, uuidv4 } from "@x/id";
 * import assert from "node:assert/strict";
 *
 * assert.ok(isUuid(uuidv4()));
 * assert.equal(uuidv4()[14], "4");
 * ```
 */
export function uuidv4(): string {
  return nextUuid();
}
