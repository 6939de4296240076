// No package does the same work, so detecting is timed beside decoding in the
// format that it finds.

import { detect } from "@x/detect";
import { decodePasted } from "@x/pasted";
import { base64 } from "@x/rfc4648";
import { contest, randomInputs } from "../bench/contest.ts";

for (const [amount, size] of [["32 B", 32], ["1 MiB", 1 << 20]] as const) {
  contest({
    name: `detect, base64 of ${amount}`,
    inputs: () => randomInputs(size).map((bytes) => base64.encode(bytes)),
    ours: (text: string) => detect(text)[0].bytes,
    peers: { "our decode": (text: string) => base64.decode(text) },
  });
  contest({
    name: `detect, labelled and quoted base64 of ${amount}`,
    inputs: () =>
      randomInputs(size).map((bytes) => `key: "${base64.encode(bytes)}"`),
    ours: (text: string) => detect(text)[0].bytes,
    peers: { "our decode": (text: string) => decodePasted(base64, text).bytes },
  });
}
