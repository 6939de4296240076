import { deZ85, enZ85 } from "@x/base85";
import base85 from "base85";
import { Buffer } from "node:buffer";
import { codecContests } from "../bench/contest.ts";

codecContests("z85", 65536, [enZ85, deZ85], {
  base85: [
    (bytes) => base85.encode(Buffer.from(bytes.buffer), "z85"),
    (text) => base85.decode(text, "z85"),
  ],
}, [20, 5]);
