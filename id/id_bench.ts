import { randomId } from "@x/id";
import { ulid } from "@x/id/time";
import { BASE58 } from "@x/radix";
import { customAlphabet } from "nanoid";
import { monotonicFactory } from "ulid";
import { contest } from "../bench/contest.ts";

const [nanoid, monotonic] = [customAlphabet(BASE58, 22), monotonicFactory()];
const shared = { inputs: () => [0], gist: (id) => id.length };

contest({
  ...shared,
  name: "randomId",
  target: 1,
  ours: () => randomId(),
  peers: { nanoid: () => nanoid() },
});
contest({
  ...shared,
  name: "ulid",
  target: 2,
  ours: () => ulid(),
  peers: { ulid: () => monotonic() },
});
