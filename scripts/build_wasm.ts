// Assembles the .wat files of simd/ into simd/kernel_bytes.ts.

import { readdirSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import wabt from "wabt";
import { read, ROOT } from "./workspace.ts";

/** What simd/kernel_bytes.ts should hold. */
export async function kernelSource(): Promise<string> {
  const parts = readdirSync(join(ROOT, "simd"))
    .filter((file) => file.endsWith(".wat")).sort()
    .map((file) => read(`simd/${file}`));
  const { parseWat } = await wabt();
  const kernel = parseWat("kernel", `(module ${parts.join("\n")})`);
  kernel.validate();
  const bytes = Uint8Array.from(kernel.toBinary({}).buffer);
  return `// Made from the .wat files by \`deno task build:wasm\`.

/** The kernel's ${bytes.length} bytes of WebAssembly, in base64. */
export const KERNEL =
  "${bytes.toBase64()}";
`;
}

if (import.meta.main) {
  writeFileSync(join(ROOT, "simd/kernel_bytes.ts"), await kernelSource());
}
