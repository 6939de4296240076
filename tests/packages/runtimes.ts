// Runs behaviour.ts on the built packages under each engine, and the command's
// tests under Node and Bun.

import assert from "node:assert/strict";
import { readFileSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { buildSync } from "esbuild";
import { ROOT } from "../../scripts/workspace.ts";
import { install, must, tool, TOOL_FOLDER } from "./install.ts";

const { app } = install();

/**
 * Bundles the suite and `main` into `file`. Node and Bun load the packages
 * themselves.
 */
function bundle(
  file: string,
  main: string,
  packages: "bundle" | "external",
): void {
  buildSync({
    stdin: {
      contents:
        `import { behave, pastLongestString } from "./tests/packages/behaviour.ts"; ${main}`,
      resolveDir: ROOT,
    },
    outfile: join(app, file),
    nodePaths: [join(app, "node_modules")],
    bundle: true,
    format: "esm",
    platform: "browser",
    packages,
  });
}

function assertBehaved(output: string): void {
  assert.ok(Number(/behaved (\d+)/.exec(output)?.[1]) >= 42, output);
}

// The bundler's service outlives a test.
const OPTIONS = { sanitizeOps: false, sanitizeResources: false };

for (const runtime of ["node", "bun"]) {
  for (const engine of ["native", "plain"]) {
    Deno.test(`${runtime} behaves on its ${engine} paths`, OPTIONS, () => {
      bundle(
        "main.js",
        `console.log("behaved " + await behave("${engine}"));`,
        "external",
      );
      assertBehaved(must([tool(runtime), "main.js"], app));
    });
  }

  Deno.test(`the command passes its tests under ${runtime}`, () => {
    const command = JSON.stringify([
      tool(runtime),
      join(app, "node_modules/.bin/xenc"),
    ]);
    must([
      "env",
      `XENC_COMMAND=${command}`,
      Deno.execPath(),
      "test",
      "-A",
      "--no-check",
      "--parallel",
      "cli",
    ], ROOT);
  });
}

Deno.test("workerd behaves", OPTIONS, () => {
  bundle(
    "worker.js",
    `export default { async test() { console.log("behaved " + await behave("native")); } };`,
    "bundle",
  );
  writeFileSync(
    join(app, "config.capnp"),
    `using Workerd = import "/workerd/workerd.capnp";
    const config :Workerd.Config = (services = [(name = "main", worker = (
      modules = [(name = "worker", esModule = embed "worker.js")], compatibilityDate = "2025-01-01"))]);`,
  );
  assertBehaved(
    must(["sh", "-c", `'${tool("workerd")}' test config.capnp 2>&1`], app),
  );
});

Deno.test(
  "Chromium behaves on a page that forbids eval and Wasm",
  OPTIONS,
  () => {
    bundle(
      "page.js",
      `const refused = (work) => { try { work(); } catch { return true; } };
    const locked = refused(() => new Function("")) &&
      refused(() => new WebAssembly.Module(Uint8Array.of(0, 97, 115, 109, 1, 0, 0, 0)));
    document.title = locked ? await behave("native").then((count) => (pastLongestString(), "behaved " + count)).catch(String) : "no CSP";`,
      "bundle",
    );
    assert.doesNotMatch(
      readFileSync(join(app, "page.js"), "utf8"),
      /from "node:/,
    );
    const chromium = Deno.env.get("CHROMIUM") ??
      must(["sh", "-c", "command -v chromium"], app).trim();
    const script = `
    import { readFileSync } from "node:fs";
    import { createServer } from "node:http";
    import { chromium } from "playwright-core";
    const server = createServer(({ url }, response) => {
      const script = url === "/page.js";
      response.writeHead(200, {
        "content-type": (script ? "text/javascript" : "text/html") + "; charset=utf-8",
        "content-security-policy": "default-src 'self'",
      });
      response.end(script ? readFileSync(${
      JSON.stringify(join(app, "page.js"))
    }) : '<title></title><script type="module" src="/page.js"></script>');
    });
    await new Promise((listening) => server.listen(0, "127.0.0.1", listening));
    const browser = await chromium.launch({ executablePath: ${
      JSON.stringify(chromium)
    }, args: ["--disable-quic"] });
    const page = await browser.newPage();
    await page.goto("http://127.0.0.1:" + server.address().port, { timeout: 90_000 });
    for (let waits = 0; waits < 900 && !await page.title(); waits++) await page.waitForTimeout(100);
    console.log(await page.title());
    await browser.close();
    server.close();`;
    assertBehaved(
      must([tool("node"), "--input-type=module", "-e", script], TOOL_FOLDER),
    );
  },
);
