// The Decode tab.

import assert from "node:assert/strict";
import {
  copied,
  drop,
  FOLDER,
  press,
  saved,
  texts,
  until,
  visit,
} from "./visit.ts";

const BOX = "#decode-entry textarea";

visit(
  "typed text is detected, shown both ways, copied and saved",
  async (page) => {
    await page.locator(BOX).pressSequentially("Zm9vYmFy");
    assert.deepEqual(await texts(page, "#answers h3"), ["base64"]);
    assert.deepEqual(await texts(page, "#answers pre"), ["foobar"]);
    assert.equal(await copied(page, "Copy"), "foobar");
    await press(page, "Hex");
    assert.match(
      (await texts(page, "#answers pre"))[0],
      /^0000 {2}66 6f 6f 62 61 72 +foobar$/,
    );
    assert.deepEqual(
      await saved(page, "Download"),
      new TextEncoder().encode("foobar"),
    );
  },
);

visit("each example is what its button says", async (page) => {
  for (
    const [label, name, shown] of [
      ["JWT", "jwt", /signature was not checked.*"Ada"/],
      ["Address", "base58check", /valid checksum.*21 bytes.*0000 {2}6f/],
      ["TOTP secret", "base32nopad", /correct horse/],
      ["PEM", "base64", /labelled "NOTE".*Armour is/],
      ["C array", "hex", /Taken off: C array.*Hello/],
      ["Two layers", "base64", /encoded again, in hex/],
    ] as const
  ) {
    await press(page, label);
    assert.equal((await texts(page, "#answers h3"))[0], name);
    assert.match((await texts(page, ".answer"))[0], shown);
  }
  await press(page, "Decode them");
  assert.deepEqual(await texts(page, "#answers pre"), ["Found me"]);
});

visit("a chosen format shows what came off, and any warning", async (page) => {
  await press(page, "PEM");
  await page.selectOption("#format", "base64");
  assert.match(
    (await texts(page, ".answer"))[0],
    /Taken off: armour.*Armour is/,
  );
  await page.fill(BOX, 'key: "Token ZGVtbzpkZW1vcHc="');
  assert.match((await texts(page, ".notice"))[0], /a word .* line 1, column 7/);
  assert.deepEqual(await texts(page, ".note"), ["Taken off: label, quotes."]);
  await page.screenshot({ path: `${FOLDER}/warning.png` });
  await page.fill(BOX, "key: aGk=");
  await page.selectOption("#mode", "strict");
  assert.deepEqual(await texts(page, ".note"), [
    '":" is not in the alphabet (loose mode reads it).',
  ]);
});

visit("plain words, and text in no format, are said to be so", async (page) => {
  await page.fill(BOX, "Hello, world");
  assert.match((await texts(page, "#answers > *"))[0], /probably just text/);
  await page.fill(BOX, "¿qué?");
  assert.deepEqual(await texts(page, "#decode-status"), ["No format fits"]);
});

visit(
  "a fault is marked at its place, in the mode that was chosen",
  async (page) => {
    await page.selectOption("#format", "base64");
    await page.fill(BOX, "Zm9v \nYm*y");
    assert.deepEqual(await texts(page, "mark"), ["*", "*"]);
    assert.deepEqual(await texts(page, ".badge"), ["line 2, column 3"]);
    await page.selectOption("#mode", "strict");
    assert.deepEqual(await texts(page, ".badge"), ["line 1, column 5"]);
    await page.fill(BOX, "Zm9vYmFy");
    assert.deepEqual(await texts(page, "mark, #answers pre"), ["foobar"]);
  },
);

visit(
  "the mark lies under its character, in text that wraps and scrolls",
  async (page) => {
    await page.selectOption("#format", "base64url");
    await page.fill(BOX, "Zm9v-_Fy ".repeat(300) + "*Zm9v");
    await page.locator(BOX).evaluate((area: HTMLElement) =>
      new Promise((painted) => {
        area.scrollTop = area.scrollHeight;
        requestAnimationFrame(() => requestAnimationFrame(painted));
      })
    );
    const { x, y, height } = await page.locator(".backdrop mark").boundingBox();
    await page.mouse.click(x + 1, y + height / 2);
    const caret = await page.locator(BOX).evaluate((
      area: HTMLTextAreaElement,
    ) => area.selectionStart);
    assert.equal(caret, 2700);
  },
);

visit("a dropped file is decoded, until it is cleared", async (page) => {
  await drop(page, "key.txt", "6f616b73\n");
  assert.equal((await texts(page, "#answers pre"))[0], "oaks");
  await press(page, "Clear");
  await until(page, "#decode-status", "Waiting");
  assert.ok(await page.isVisible(BOX));
});
