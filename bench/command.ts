// The command as whole processes, start-up included: on Deno from the checkout,
// and on Node as npm installs it.

import { base58 } from "@x/base58";
import { execFileSync } from "node:child_process";
import { randomBytes } from "node:crypto";
import { writeFileSync } from "node:fs";
import { join } from "node:path";
import process from "node:process";
import { QUOTED } from "../tests/command.ts";
import { build, projectWithPackages } from "../tests/packages/setup/install.ts";

/** Where the command runs. */
export type Runtime = "Deno" | "Node";

/** The command and a peer, as shell commands that do the same work. */
export interface CommandRace {
  name: string;
  runtime: Runtime;
  /** The least that our speed should be, as a multiple of the peer's. */
  target?: number;
  ours: string;
  peer: string;
  theirs: string;
}

/** How to start the command, and a script beside the packages, on a runtime. */
interface Launch {
  runtime: Runtime;
  xenc: string;
  script: string;
}

const SIZE = 256 << 20;
const KEYS = 1_000_000;
const KEY_SIZE = 32;

/** The most of basenc's time that the command may take. */
const SHARES: Readonly<Record<string, number>> = {
  "base64 0 encode": 0.5,
  "base32 0 encode": 0.5,
  "base64 0 decode": 0.35,
  "base32 0 decode": 0.35,
  "base64 76 decode": 0.4,
};

const PLAIN_LOOP = `
import { base58 } from "@x/base58";
import { hex } from "@x/rfc4648";
import { readFileSync, writeFileSync } from "node:fs";
let text = "";
for (const key of readFileSync(process.argv[2], "utf8").trimEnd().split("\\n")) {
  text += hex.encode(base58.decode(key)) + "\\n";
  if (text.length > 65536) writeFileSync(1, text), text = "";
}
writeFileSync(1, text);
`;

/** Runs a shell command, and drops its output. */
export function run(script: string): void {
  execFileSync("bash", ["-o", "pipefail", "-c", script], {
    stdio: ["ignore", "ignore", "inherit"],
    // Reading these would be most of the time of an empty program on Node.
    env: { ...process.env, NODE_EXTRA_CA_CERTS: "" },
  });
}

function largeFileRaces(folder: string, launches: Launch[]): CommandRace[] {
  const bytes = join(folder, "bytes");
  run(`head -c ${SIZE} /dev/urandom > ${bytes}`);
  return ["base64", "base32"].flatMap((format) =>
    [0, 76].flatMap((wrap) => {
      const text = join(folder, `${format}-${wrap}`);
      const [encode, decode] = [`-w ${wrap} ${bytes}`, `-d ${text}`];
      run(`basenc --${format} ${encode} > ${text}`);
      return launches.flatMap(({ runtime, xenc }) => {
        run(`${xenc} ${format} ${encode} | cmp - ${text}`);
        run(`${xenc} ${format} ${decode} | cmp - ${bytes}`);
        const race = (work: string, args: string): CommandRace => {
          const share = SHARES[`${format} ${wrap} ${work}`];
          return {
            name: `xenc ${format}${wrap ? " -w 76" : ""}, 256 MiB, ${work}`,
            runtime,
            target: share && 1 / share,
            ours: `${xenc} ${format} ${args}`,
            peer: "basenc",
            theirs: `basenc --${format} ${args}`,
          };
        };
        const both = [race("encode", encode), race("decode", decode)];
        // Where the output goes matters alike for each format.
        return wrap || format !== "base64" ? both : [
          ...both,
          race("encode into a pipe", `${encode} | cat`),
          race(
            "encode into a file",
            `${encode} > ${text}.new && rm ${text}.new`,
          ),
        ];
      });
    })
  );
}

function tinyInputRaces(folder: string, launches: Launch[]): CommandRace[] {
  const empty = join(folder, "empty.cjs");
  writeFileSync(empty, "");
  return launches.flatMap(({ runtime, xenc, script }) =>
    [["encode", ""], ["decode", "-d"]].map(([work, flag]) => ({
      name: `xenc base64, 5 B, ${work}`,
      runtime,
      target: runtime === "Node" ? 0.5 : undefined,
      ours: `echo aGk= | ${xenc} base64 ${flag}`,
      peer: "an empty program",
      theirs: `echo aGk= | ${script} ${empty}`,
    }))
  );
}

function columnRaces(folder: string, launches: Launch[]): CommandRace[] {
  const [keys, loop] = [join(folder, "keys"), join(folder, "loop.js")];
  const bytes = randomBytes(KEYS * KEY_SIZE);
  const lines = Array.from(
    { length: KEYS },
    (_, i) => base58.encode(bytes.subarray(i * KEY_SIZE, (i + 1) * KEY_SIZE)),
  );
  writeFileSync(keys, lines.join("\n") + "\n");
  writeFileSync(loop, PLAIN_LOOP);
  return launches.map(({ runtime, xenc, script }) => {
    const ours = `${xenc} base58 --lines --to hex ${keys}`;
    const theirs = `${script} ${loop} ${keys}`;
    run(`${theirs} > ${keys}.hex; ${ours} | cmp - ${keys}.hex`);
    const name = "xenc base58 --lines --to hex, a million keys";
    return { name, runtime, target: 0.5, ours, peer: "a plain loop", theirs };
  });
}

/**
 * The races, once both sides are seen to agree. Their files are removed at
 * exit.
 */
export async function commandRaces(): Promise<CommandRace[]> {
  const project = projectWithPackages(await build());
  const launches: Launch[] = [
    {
      runtime: "Deno",
      xenc: QUOTED,
      script:
        `'${Deno.execPath()}' run -A --no-config --node-modules-dir=manual`,
    },
    {
      runtime: "Node",
      xenc: join(project, "node_modules/.bin/xenc"),
      script: "node",
    },
  ];
  return [largeFileRaces, tinyInputRaces, columnRaces].flatMap((races) =>
    races(project, launches)
  );
}
