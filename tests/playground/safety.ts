// Input is only ever text, and the policy holds.

import { enB64, enU64 } from "@x/rfc4648";
import assert from "node:assert/strict";
import { createServer } from "node:http";
import type { AddressInfo } from "node:net";
import { BUDGET, weightOf } from "../../scripts/build_playground.ts";
import { drop, HTML, texts, visit } from "./visit.ts";

const MARKUP = `</pre><img src=x onerror="document.title=1"><b>&amp;</b>`;

Deno.test("the page is within its budget, and its policy names no source but hashes", () => {
  assert.ok(weightOf(HTML) <= BUDGET, `${weightOf(HTML)} B`);
  const policy = /content="(default-src [^"]*)"/.exec(HTML)![1];
  assert.equal(
    policy.replace(/'sha256-[\w+/]{43}='/g, "HASH"),
    "default-src 'none'; style-src HASH; script-src HASH; base-uri 'none'; form-action 'none'; require-trusted-types-for 'script'",
  );
});

visit("markup is shown as text, wherever it is put", async (page) => {
  const assertInert = async (): Promise<void> =>
    assert.equal(await page.locator("img, b").count(), 0);
  const token = [JSON.stringify({ alg: MARKUP }), MARKUP, "x"].map((part) =>
    enU64(part)
  ).join(".");
  for (
    const text of [
      enB64(MARKUP),
      token,
      `-----BEGIN <b>-----\n${enB64(MARKUP)}\n-----END <b>-----`,
    ]
  ) {
    await page.fill("#decode-entry textarea", text);
    assert.equal((await texts(page, "#answers pre"))[0], MARKUP);
    await assertInert();
  }
  await page.selectOption("#format", "hex");
  await page.fill("#decode-entry textarea", MARKUP);
  assert.deepEqual(await texts(page, "#decode .backdrop"), [MARKUP + "\n"]);
  await assertInert();

  await page.click("#encode-tab");
  await drop(page, MARKUP, MARKUP);
  assert.deepEqual(await texts(page, "#encode .held strong"), [MARKUP]);
  await page.click("#keys-tab");
  await page.getByLabel("Customer of record A").fill(MARKUP);
  await assertInert();
});

visit(
  "the policy stops a request, and markup, that code might try",
  async (page) => {
    let requests = 0;
    const server = createServer((_, response) => response.end(`${++requests}`));
    await new Promise<void>((ready) => server.listen(0, "127.0.0.1", ready));
    try {
      const address = `http://127.0.0.1:${
        (server.address() as AddressInfo).port
      }/`;
      const refusal = await page.evaluate(
        (address: string) =>
          fetch(address, { mode: "no-cors" }).then(() => "sent", String),
        address,
      );
      assert.match(refusal, /Failed to fetch/);
      assert.equal(requests, 0);
    } finally {
      server.close();
    }
    await assert.rejects(
      page.evaluate(() => document.body.innerHTML = "<b>"),
      /TrustedHTML/,
    );
  },
  { provokes: /Content Security Policy|TrustedHTML/ },
);

visit("nothing that was typed comes back with the page", async (page) => {
  // The second page is not watched, so it may go away and come back.
  const other = await page.context().newPage();
  await other.goto(page.url());
  await other.fill("#decode-entry textarea", "c2VjcmV0");
  await other.goto("about:blank");
  await other.goBack();
  assert.equal(await other.inputValue("#decode-entry textarea"), "");
});
