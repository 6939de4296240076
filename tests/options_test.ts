// @ts-nocheck: tests need no types.
import { createCounter } from "@x/counter";
import { crockfordInteger, parityCodec } from "@x/crockford";
import { createIdGenerator } from "@x/id";
import {
  generateId,
  generateSecretKeySeed,
  IdDecoder,
  IdGenerator,
} from "@x/id/bnid";
import { createInvlex } from "@x/invlex";
import { format } from "@x/numstr";
import { bitCodec, integerCodec } from "@x/radix";
import { EncodeStream } from "@x/radix/stream";
import { hex } from "@x/rfc4648";
import assert from "node:assert/strict";

Deno.test("a setting given bare, in place of options, is refused and not ignored", () => {
  for (
    const make of [
      createCounter,
      crockfordInteger,
      createIdGenerator,
      generateId,
      generateSecretKeySeed,
      createInvlex,
      (options) => parityCodec(8, options),
      (options) => new IdDecoder(options),
      (options) => new IdGenerator(options),
      (options) => format("1", options),
      (options) => bitCodec(8, options),
      (options) => integerCodec(8, options),
      (options) => new EncodeStream(hex, options),
    ]
  ) {
    for (const options of [256, "abc", null]) {
      assert.throws(() => make(options), {
        name: "TypeError",
        message: /expected options/,
      });
    }
  }
});
