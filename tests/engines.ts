/**
 * What hex and base64 run on: `Uint8Array`'s own methods, Node's `Buffer`, or
 * our loops.
 */
export type Engine = "native" | "buffer" | "plain";

export const ENGINES: readonly Engine[] = ["native", "buffer", "plain"];

/** Runs `work` with whatever is better than `engine` taken away. */
export function onEngine<T>(engine: Engine, work: () => T): T {
  const hidden: [object, string][] = engine === "native" ? [] : [
    [Uint8Array, "fromBase64"],
    [Uint8Array, "fromHex"],
    [Uint8Array.prototype, "toBase64"],
    [Uint8Array.prototype, "toHex"],
  ];
  if (engine === "plain" && "Buffer" in globalThis) {
    // Its prototype is kept once it is found, so the methods go too.
    const { prototype } = Reflect.get(globalThis, "Buffer");
    for (const name of ["hex", "base64", "base64url", "latin1"]) {
      hidden.push([prototype, `${name}Slice`], [prototype, `${name}Write`]);
    }
    hidden.push([globalThis, "Buffer"]);
  }
  const saved = hidden.map(([owner, name]) =>
    Object.getOwnPropertyDescriptor(owner, name)
  );
  for (const [owner, name] of hidden) Reflect.deleteProperty(owner, name);
  try {
    return work();
  } finally {
    hidden.forEach(([owner, name], i) =>
      saved[i] && Object.defineProperty(owner, name, saved[i])
    );
  }
}
