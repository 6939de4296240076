import { deB45, enB45 } from "@x/base45";
import original from "base45";
import { codecContests } from "../bench/contest.ts";

for (const size of [4, 32, 400, 65536]) {
  codecContests("base45", size, [enB45, deB45], {
    base45: [original.encode, original.decode],
  }, [0.9, 0.9]);
}
