// The page by keyboard alone, in the dark and at a phone's width. The
// screenshots are left in dist/playground-test/ to be looked at.

import assert from "node:assert/strict";
import { join } from "node:path";
import { FOLDER, type Page, press, texts, visit } from "./visit.ts";

/** Presses Tab until the focus is on `selector`. */
async function tabTo(page: Page, selector: string): Promise<void> {
  for (let presses = 0; presses < 30; presses++) {
    await page.keyboard.press("Tab");
    if (await page.locator(`${selector}:focus`).count()) return;
  }
  assert.fail(`Tab does not reach ${selector}`);
}

visit("the keyboard alone decodes, changes tabs and reorders", async (page) => {
  await tabTo(page, "#decode textarea");
  await page.keyboard.type("b2Frcw==");
  await tabTo(page, ".switch :last-child");
  await page.keyboard.press("Space");
  assert.match((await texts(page, "#answers pre"))[0], /6f 61 6b 73/);

  await tabTo(page, "#decode-tab");
  await page.keyboard.press("ArrowRight");
  assert.ok(
    await page.isVisible("#encode") && !await page.isVisible("#decode"),
  );
  await page.keyboard.press("End");
  await tabTo(page, "[aria-label='Move Warm the cup up']");
  // The focus follows the item, and the third press finds it at the top.
  for (const _ of [1, 2, 3]) await page.keyboard.press("Enter");
  assert.deepEqual((await texts(page, "#items .label")).slice(0, 3), [
    "Warm the cup",
    "Grind the beans",
    "Boil the water",
  ]);
  assert.equal(
    await page.locator("#items li:first-child button:focus").count(),
    1,
  );
});

const SCREENS = { wide: 1240, tablet: 768, phone: 360 };
const BACKGROUNDS = { light: "rgb(246, 245, 241)", dark: "rgb(17, 20, 22)" };

for (const [screen, width] of Object.entries(SCREENS)) {
  for (const colorScheme of ["light", "dark"] as const) {
    visit(
      `each tab fits a ${screen} screen, in ${colorScheme}`,
      async (page) => {
        await press(page, "Address");
        for (const tab of ["decode", "encode", "keys"]) {
          await page.click(`#${tab}-tab`);
          const look = await page.evaluate(() => ({
            background:
              getComputedStyle(document.documentElement).backgroundColor,
            spills: [
              ...document.querySelectorAll("html, .card, .bar, li, pre, td"),
            ]
              .filter((each) => each.scrollWidth > each.clientWidth)
              .map((each) => each.outerHTML.slice(0, 60)),
          }));
          assert.deepEqual(look, {
            background: BACKGROUNDS[colorScheme],
            spills: [],
          });
          const path = join(FOLDER, `${tab}-${screen}-${colorScheme}.png`);
          // Hiding the caret takes a style, which the policy would refuse.
          await page.screenshot({ path, caret: "initial" });
        }
      },
      {
        viewport: { width, height: screen === "wide" ? 720 : 1400 },
        colorScheme,
      },
    );
  }
}
