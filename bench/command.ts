// The command beside GNU basenc, on 256 MiB, start-up included.

import { execFileSync } from "node:child_process";
import { QUOTED, scratchFolder } from "../tests/command.ts";

/** Two shell commands that write the same. */
export interface CommandRace {
  name: string;
  /** The least that our speed should be, as a multiple of basenc's. */
  target?: number;
  ours: string;
  basenc: string;
}

/** Runs a shell command, and drops its output. */
export function run(script: string): void {
  execFileSync("bash", ["-o", "pipefail", "-c", script], {
    stdio: ["ignore", "ignore", "inherit"],
  });
}

/**
 * The races, once both sides are seen to agree. Their files are removed at
 * exit.
 */
export function commandRaces(): CommandRace[] {
  const folder = scratchFolder();
  addEventListener("unload", folder[Symbol.dispose]);
  const bytes = `${folder.path}/bytes`;
  run(`head -c ${256 << 20} /dev/urandom > ${bytes}`);
  return ["base64", "base32"].flatMap((format) =>
    [0, 76].flatMap((wrap) => {
      const text = `${folder.path}/${format}-${wrap}`;
      const race = (direction: string, args: string): CommandRace => ({
        name: `xenc ${format}${wrap ? " -w 76" : ""}, 256 MiB, ${direction}`,
        target: wrap ? undefined : 1,
        ours: `${QUOTED} ${format} ${args}`,
        basenc: `basenc --${format} ${args}`,
      });
      const [encode, decode] = [
        race("encode", `-w ${wrap} ${bytes}`),
        race("decode", `-d ${text}`),
      ];
      run(`${encode.basenc} > ${text}; ${encode.ours} | cmp - ${text}`);
      run(`${decode.ours} | cmp - ${bytes}`);
      const piped = {
        name: `${encode.name} into a pipe`,
        ours: `${encode.ours} | cat`,
        basenc: `${encode.basenc} | cat`,
      };
      const saved = {
        name: `${encode.name} into a file`,
        ours: `${encode.ours} > ${text}.new && rm ${text}.new`,
        basenc: `${encode.basenc} > ${text}.new && rm ${text}.new`,
      };
      return wrap ? [encode, decode] : [encode, decode, piped, saved];
    })
  );
}
