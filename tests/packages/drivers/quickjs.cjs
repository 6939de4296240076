// Runs a script in QuickJS: `node quickjs.cjs FILE`. The script gets the
// language and `print`, and nothing else.

const { readFileSync } = require("node:fs");
const { argv } = require("node:process");
const { getQuickJS } = require("quickjs-emscripten");

getQuickJS().then((quickjs) => {
  const context = quickjs.newContext();
  const print = (text) => console.log(context.getString(text));
  context.setProp(context.global, "print", context.newFunction("print", print));
  context.unwrapResult(context.evalCode(readFileSync(argv[2], "utf8")));
  context.unwrapResult(context.runtime.executePendingJobs());
});
