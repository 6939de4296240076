// Makes this isolate look like a lesser host. xenc looks at its host once, so a
// test file or a worker can be only one.

import * as rfc from "@x/rfc4648";

/**
 * What the host has: `Uint8Array`'s own hex and base64, Node's `Buffer`, or the
 * language alone.
 */
export type Engine = "native" | "buffer" | "plain";

export const ENGINES: readonly Engine[] = ["native", "buffer", "plain"];

function hiddenFrom(engine: Engine): [owner: object, name: string][] {
  if (engine === "native") return [];
  const globals = engine === "buffer"
    ? ["Deno"]
    : ["Buffer", "TextEncoder", "TextDecoder"];
  return [
    [Uint8Array, "fromBase64"],
    [Uint8Array, "fromHex"],
    [Uint8Array.prototype, "toBase64"],
    [Uint8Array.prototype, "toHex"],
    ...globals.map((name): [object, string] => [globalThis, name]),
  ];
}

/** Makes xenc look for every routine that it uses. */
function lookAtHost(): void {
  const long = "a?>".repeat(100);
  for (const codec of Object.values(rfc)) {
    if (typeof codec === "object") codec.decodeText(codec.encode(long));
  }
}

/** Call this before any other use of xenc. The tests keep their globals. */
export function useEngine(engine: Engine): void {
  // Deno needs its own globals to load `Buffer`.
  Reflect.get(globalThis, "Buffer");
  const hidden = hiddenFrom(engine);
  const saved = hidden.map(([owner, name]) =>
    Object.getOwnPropertyDescriptor(owner, name)!
  );
  for (const [owner, name] of hidden) Reflect.deleteProperty(owner, name);
  try {
    lookAtHost();
  } finally {
    hidden.forEach(([owner, name], i) =>
      Object.defineProperty(owner, name, saved[i])
    );
  }
}
