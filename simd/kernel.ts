// Starts the kernel. The .wat files say what its functions do.

import { proven } from "@x/radix/kit";
import { KERNEL } from "./kernel_bytes.ts";

/** Converts the memory between two addresses, and writes to a third. */
type Loop<T> = (from: number, to: number, out: number) => T;
type BitLoop = (bits: number, from: number, to: number, out: number) => void;

/** A running kernel, with a memory of its own that never grows. */
export interface Kernel {
  readonly memory: Uint8Array;
  readonly lookUp: Loop<number>;
  readonly joinLines: Loop<number>;
  readonly wrap: (
    from: number,
    to: number,
    out: number,
    room: number,
    width: number,
  ) => number;
  readonly encode: BitLoop;
  readonly pack: BitLoop;
  readonly toBase58: Loop<number>;
  readonly lookUpBase58: (from: number, to: number) => number;
  readonly fromBase58: Loop<number>;
}

/** The kernel's loops take this many bytes at a time. */
export const LANES = 16;

const PAGE = 65536;

const compiled = /* @__PURE__ */ proven(() =>
  new WebAssembly.Module(
    Uint8Array.from(atob(KERNEL), (code) => code.charCodeAt(0)),
  )
);

/**
 * Makes a function that gives a kernel with at least `size` bytes of memory, or
 * `null` where Wasm or its SIMD is missing or forbidden.
 */
export function lazyKernel(size: number): () => Kernel | null {
  return proven(() => {
    const module = compiled();
    if (!module) return null;
    const { exports } = new WebAssembly.Instance(module);
    const memory = exports.memory as WebAssembly.Memory;
    memory.grow(Math.ceil(size / PAGE) - 1);
    const functions = exports as unknown as Omit<Kernel, "memory">;
    return { ...functions, memory: new Uint8Array(memory.buffer) };
  });
}
