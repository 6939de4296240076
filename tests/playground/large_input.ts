// Input of 20 MB. What keeps the page alive is counted, not timed: how much text
// it lays out, and whether it draws frames while it works.

import { group } from "@x/radix";
import { enB64 } from "@x/rfc4648";
import assert from "node:assert/strict";
import { Buffer } from "node:buffer";
import { randomFillSync } from "node:crypto";
import { join } from "node:path";
import { FOLDER, type Page, saved, texts, until, visit } from "./visit.ts";

const BYTES = randomFillSync(new Uint8Array(20_000_000));

async function choose(
  page: Page,
  tab: string,
  content: Uint8Array,
): Promise<void> {
  const path = join(FOLDER, "large.bin");
  await Deno.writeFile(path, content);
  await page.setInputFiles(`#${tab} input[type=file]`, path);
}

async function assertShortened(page: Page): Promise<void> {
  const laidOut = await page.evaluate(() =>
    document.querySelector("main")!.textContent!.length +
    document.querySelector("textarea")!.value.length
  );
  assert.ok(laidOut < 100_000, `${laidOut} characters`);
}

visit(
  "a file of 20 MB is encoded between frames, and saved whole",
  async (page) => {
    await page.click("#encode-tab");
    // Notes how many formats were still to do in each frame.
    const stages = await page.evaluateHandle(() => {
      const seen = new Set<number>();
      const look = (): void => {
        seen.add(document.querySelectorAll(".withheld").length);
        requestAnimationFrame(look);
      };
      look();
      return seen;
    });
    await choose(page, "encode", BYTES);
    await until(
      page,
      "#encode-status",
      /^20,000,000 bytes, too large for base58, .* and base62$/,
    );
    assert.ok(await stages.evaluate((seen: Set<number>) => seen.size) > 10);
    await assertShortened(page);
    assert.deepEqual(await texts(page, "[data-format=base58] .result"), [
      "Too large: it takes up to 64 KiB",
    ]);
    assert.match(
      (await texts(page, "[data-format=base64] .count"))[0],
      /^26,666,668 characters/,
    );
    const text = new TextDecoder().decode(await saved(page, "Save base64"));
    assert.ok(text === enB64(BYTES));
  },
);

visit("new input stops the work on a large file", async (page) => {
  await page.click("#encode-tab");
  await choose(page, "encode", BYTES);
  await until(page, "#encode-status", "Working");
  await page.locator("#encode").getByText("Clear").click();
  await page.fill("#encode-entry textarea", "oak");
  await until(page, "#encode-status", "3 bytes in every format");
  await page.waitForTimeout(1000);
  assert.ok((await texts(page, ".result")).every(({ length }) => length <= 24));
});

visit(
  "a file of 20 MB is detected, and its bytes are saved whole",
  async (page) => {
    const bytes = BYTES.subarray(0, 15_000_000);
    await choose(
      page,
      "decode",
      new TextEncoder().encode(group(enB64(bytes), 76)),
    );
    await until(page, ".answer", "The first 4,096 of 15,000,000 bytes");
    await assertShortened(page);
    assert.equal(Buffer.compare(await saved(page, "Download"), bytes), 0);
    await page.selectOption("#format", "base58");
    await until(page, "#decode-status", "Too large for base58");
  },
);

visit(
  "a long paste is held outside the text area, and its fault is shown",
  async (page) => {
    await page.selectOption("#format", "base64");
    await page.evaluate(() =>
      navigator.clipboard.writeText("Zm9v\n".repeat(400_000) + "Zm*v")
    );
    await page.focus("#decode-entry textarea");
    await page.keyboard.press("ControlOrMeta+V");
    await until(page, ".badge", "line 400001, column 3");
    await assertShortened(page);
  },
);

visit("a file over the limit is refused, and the text stays", async (page) => {
  await page.fill("#decode-entry textarea", "Zm9vYmFy");
  await choose(page, "decode", new Uint8Array(32 * 1024 * 1024 + 1));
  await until(page, "#decode .problem", "limit of 32 MiB");
  assert.deepEqual(await texts(page, "#answers pre"), ["foobar"]);
});
