// The Encode tab.

import assert from "node:assert/strict";
import { FORMATS } from "../../playground/formats.ts";
import { scope } from "../../scripts/workspace.ts";
import { copied, drop, type Page, texts, until, visit } from "./visit.ts";

async function barWidth(page: Page, name: string): Promise<number> {
  return (await page.locator(`[data-format=${name}] .meter > span`)
    .boundingBox()).width;
}

visit(
  "text is shown in every format, with bars, imports and copying",
  async (page) => {
    await page.click("#encode-tab");
    await page.fill("#encode-entry textarea", "crème brûlée: 21 B");
    await until(page, "#encode-status", "21 bytes in every format");
    const bytes = new TextEncoder().encode("crème brûlée: 21 B");
    assert.deepEqual(
      await texts(page, ".result"),
      FORMATS.map(({ codec }) =>
        codec.encode(bytes).replaceAll("\x7f", "‹U+007F›")
      ),
    );
    const ratio = await barWidth(page, "base64") / await barWidth(page, "hex");
    assert.equal(ratio.toFixed(2), "0.67");
    assert.deepEqual(await texts(page, "[data-format=z85] .import"), [
      `import { z85 } from "@${scope()}/base85";`,
    ]);
    assert.equal(
      await copied(page, "Copy base64"),
      "Y3LDqG1lIGJyw7tsw6llOiAyMSBC",
    );
  },
);

visit(
  "a dropped file is copied whole, though only its start is shown",
  async (page) => {
    await page.click("#encode-tab");
    await drop(page, "trees.txt", "oak".repeat(1000));
    await until(
      page,
      "#encode-status",
      "3,000 bytes, too large for bech32 and bech32m",
    );
    assert.deepEqual(await texts(page, "[data-format=base64] .result"), [
      "b2Fr".repeat(100) + "…",
    ]);
    assert.equal(await copied(page, "Copy base64"), "b2Fr".repeat(1000));
  },
);

visit("half a surrogate pair is refused, and not replaced", async (page) => {
  await page.click("#encode-tab");
  await page.locator("#encode-entry textarea").evaluate(
    (area: HTMLTextAreaElement) => {
      area.value = "\ud83c";
      area.dispatchEvent(new Event("input"));
    },
  );
  await until(page, "#encode-status", "surrogate");
  assert.equal(await page.locator("#encodings button:enabled").count(), 0);
});
