// Runs a script in Chromium, on a page that forbids eval and Wasm, and prints
// the first line that it logs: `node chromium.cjs BROWSER FILE`.

const { readFileSync } = require("node:fs");
const { createServer } = require("node:http");
const { argv } = require("node:process");
const { chromium } = require("playwright-core");

const [executablePath, file] = argv.slice(2);
const timeout = 300_000;

const server = createServer(({ url }, response) => {
  const [type, body] = url === "/page.js"
    ? ["text/javascript", readFileSync(file)]
    : ["text/html", '<script type="module" src="/page.js"></script>'];
  response.writeHead(200, {
    "content-type": `${type}; charset=utf-8`,
    "content-security-policy": "default-src 'self'",
  });
  response.end(body);
});

server.listen(0, "127.0.0.1", async () => {
  const browser = await chromium.launch({
    executablePath,
    args: ["--disable-quic"],
  });
  try {
    const page = await browser.newPage();
    page.on("pageerror", (error) => {
      throw error;
    });
    const [message] = await Promise.all([
      page.waitForEvent("console", {
        predicate: (message) => message.type() === "log",
        timeout,
      }),
      page.goto(`http://127.0.0.1:${server.address().port}`, { timeout }),
    ]);
    console.log(message.text());
  } finally {
    await browser.close();
    server.close();
  }
});
