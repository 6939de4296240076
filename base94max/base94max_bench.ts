import { base91 } from "@x/base94max";
import original from "node-base91";
import { Buffer } from "node:buffer";
import { codecContests } from "../bench/contest.ts";

codecContests("base91", 65536, [base91.encode, base91.decode], {
  "node-base91": [
    (bytes) => original.encode(Buffer.from(bytes.buffer)),
    (text) => original.decode(text),
  ],
}, [3, 3]);
