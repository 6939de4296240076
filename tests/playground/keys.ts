// The Keys tab.

import assert from "node:assert/strict";
import { press, texts, visit } from "./visit.ts";

visit("dragging an item changes its key alone", async (page) => {
  await page.click("#keys-tab");
  const before = await texts(page, "#items .key");
  await page.dragAndDrop(
    "#items li:nth-child(6) .label",
    "#items li:nth-child(2) .label",
  );
  assert.equal((await texts(page, "#items .label"))[1], "Drink");
  const after = await texts(page, "#items .key");
  assert.deepEqual(after.toSpliced(1, 1), before.slice(0, 5));
  assert.deepEqual(after, after.toSorted());
  await press(page, "Respace all");
  assert.deepEqual(await texts(page, "#items .key"), before);
  assert.equal((await texts(page, "#items .label"))[1], "Drink");
});

visit("editing a record moves its key", async (page) => {
  const order = async (): Promise<string> =>
    (await texts(page, "#record-keys .tag")).join("");
  await page.click("#keys-tab");
  assert.equal(await order(), "DCAB");
  await page.getByLabel("Number of record C").fill("100");
  assert.equal(await order(), "DACB");
  await page.getByLabel("Date of record C").fill("2026-01-01");
  assert.equal(await order(), "CDAB");
  await page.getByLabel("Number of record D").fill("1.5");
  assert.deepEqual(await texts(page, "#record-keys .problem"), [
    "The number must be whole",
  ]);
});
