// Runs a script in QuickJS: `node quickjs.cjs FILE`. The script gets the
// language, `console.log` and `crypto.getRandomValues`, and nothing else.

const { readFileSync } = require("node:fs");
const { argv } = require("node:process");
const { getQuickJS } = require("quickjs-emscripten");

const PRELUDE = `
  globalThis.console = { log };
  globalThis.crypto = {
    getRandomValues(array) {
      for (let i = 0; i < array.length; i++) array[i] = Math.random() * 2 ** 32;
      return array;
    },
  };`;

getQuickJS().then((quickjs) => {
  const context = quickjs.newContext();
  const log = (text) => console.log(context.getString(text));
  context.setProp(context.global, "log", context.newFunction("log", log));
  for (const code of [PRELUDE, readFileSync(argv[2], "utf8")]) {
    context.unwrapResult(context.evalCode(code));
  }
  context.unwrapResult(context.runtime.executePendingJobs());
});
