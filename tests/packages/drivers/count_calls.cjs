// Prints the files of stand-ins that run while long hex and base64 are written
// and read, and whether `accelerate` finds a faster way. V8's own count of calls
// tells, since a wrapper would change what the packages see.

const { Session } = require("node:inspector/promises");
const { createRequire } = require("node:module");
const { cwd } = require("node:process");

const requireInstalled = createRequire(`${cwd()}/`);
const STAND_IN_FILE =
  /node_modules\/(core-js\/.*(hex|base64)|buffer\/|base64-js)/;

async function main() {
  const session = new Session();
  session.connect();
  await session.post("Profiler.enable");
  await session.post("Profiler.startPreciseCoverage", { callCount: true });
  const standInsRunBy = async (work) => {
    await session.post("Profiler.takePreciseCoverage"); // sets the counts to 0
    work();
    const { result } = await session.post("Profiler.takePreciseCoverage");
    return result.map(({ url }) => url).filter((url) =>
      STAND_IN_FILE.test(url)
    );
  };

  require("./stand_ins.cjs");
  const { base64, base64url, hex } = requireInstalled("@x/rfc4648");
  const { accelerate } = requireInstalled("@x/simd");
  const bytes = new Uint8Array(100_000).fill(251);
  const ours = () => {
    for (const { encode, decode } of [hex, base64, base64url]) {
      decode(encode(bytes));
    }
  };
  const theirs = () =>
    bytes.toBase64?.() ?? globalThis.Buffer.from(bytes).toString("base64");
  ours(); // A first use may try a routine, to learn how it behaves.
  console.log(JSON.stringify({
    runByOurs: await standInsRunBy(ours),
    runByTheirs: await standInsRunBy(theirs),
    accelerated: accelerate(base64) !== base64,
  }));
}

main();
