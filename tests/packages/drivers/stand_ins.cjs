// Changes the globals as an app or a poorer host would, before any package
// loads: `STAND_IN=NAME node --require stand_ins.cjs FILE`.

const { env } = require("node:process");

const ENCODING = ["TextEncoder", "TextDecoder"];

function remove(...names) {
  for (const name of names) delete globalThis[name];
}

const STAND_INS = {
  "nothing but the language"() {
    remove(...ENCODING, "Buffer", "WebAssembly", "atob", "btoa");
    remove("TransformStream", "ReadableStream", "WritableStream");
    for (const name of ["Hex", "Base64"]) {
      delete Uint8Array[`from${name}`];
      delete Uint8Array.prototype[`to${name}`];
      delete Uint8Array.prototype[`setFrom${name}`];
    }
  },
  "no Buffer"() {
    remove("Buffer");
  },
  // It lacks `encodeInto`, and refuses the option `fatal`.
  "fast-text-encoding"() {
    remove(...ENCODING, "Buffer");
    require("fast-text-encoding");
  },
  // It takes any charset and any option, and heeds none.
  "fastestsmallesttextencoderdecoder"() {
    remove(...ENCODING, "Buffer");
    require("fastestsmallesttextencoderdecoder/EncoderDecoderTogether.min.js");
  },
  "core-js"() {
    require("core-js/actual");
  },
  "npm's buffer"() {
    globalThis.Buffer = require("buffer/").Buffer;
  },
};

STAND_INS[env.STAND_IN]();
