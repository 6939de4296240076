// Runs a script in Hermes: `node hermes.cjs FILE`. The last Hermes on npm is
// older than ES2022, so Babel lowers the script first, as React Native does.

const { execFileSync } = require("node:child_process");
const { readFileSync, writeFileSync } = require("node:fs");
const { argv, platform } = require("node:process");
const { transformSync } = require("@babel/core");

const FOLDERS = { linux: "linux64-bin", darwin: "osx-bin" };

// It lacks `at`, which is of ES2022.
const PRELUDE = `
  const TypedArray = Object.getPrototypeOf(Uint8Array);
  for (const { prototype } of [Array, String, TypedArray]) {
    Object.defineProperty(prototype, "at", {
      value(index) { return this[index < 0 ? this.length + index : index]; },
    });
  }`;

const file = argv[2];
const { code } = transformSync(PRELUDE + readFileSync(file, "utf8"), {
  sourceType: "script",
  compact: false,
  // Math.pow, which would stand for **, takes no BigInt.
  presets: [[require("@babel/preset-env"), {
    exclude: ["transform-exponentiation-operator"],
  }]],
});
writeFileSync(`${file}.lowered.js`, code);
const hermes = require.resolve(`hermes-engine-cli/${FOLDERS[platform]}/hermes`);
execFileSync(hermes, ["-w", `${file}.lowered.js`], { stdio: "inherit" });
