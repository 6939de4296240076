// Assembles simd/kernel.wat into simd/kernel_bytes.ts. With --check it only
// fails if that file is out of date.

import { writeFileSync } from "node:fs";
import { join } from "node:path";
import wabt from "wabt";
import { read, ROOT } from "./workspace.ts";

const { parseWat } = await wabt();
const kernel = parseWat("kernel.wat", read("simd/kernel.wat"), { simd: true });
kernel.validate();
const bytes = Uint8Array.from(kernel.toBinary({}).buffer);
const source = `// Made from kernel.wat by \`deno task build:wasm\`.

/** The kernel's ${bytes.length} bytes of WebAssembly, in base64. */
export const KERNEL =
  "${bytes.toBase64()}";
`;

if (!Deno.args.includes("--check")) {
  writeFileSync(join(ROOT, "simd/kernel_bytes.ts"), source);
} else if (read("simd/kernel_bytes.ts") !== source) {
  console.error(
    "simd/kernel_bytes.ts is out of date: run `deno task build:wasm`",
  );
  Deno.exitCode = 1;
}
