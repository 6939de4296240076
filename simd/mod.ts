/**
 * Wasm SIMD kernels for base58 and for long input. Only those who import this
 * pay for Wasm.
 *
 * @module
 */

export { type Codec, DecodeError } from "@x/radix";
export { accelerate } from "./accelerate.ts";
