/// <reference lib="dom" />
/// <reference lib="dom.iterable" />

// Opens the built page from disk in Chromium. Every visit also checks that the
// page made no request, stored nothing, broke no policy and threw no error.

import assert from "node:assert/strict";
import { mkdirSync, writeFileSync } from "node:fs";
import { createRequire } from "node:module";
import { join } from "node:path";
import { pathToFileURL } from "node:url";
import { buildPlayground } from "../../scripts/build_playground.ts";
import { ROOT } from "../../scripts/workspace.ts";
import { must } from "../packages/setup/process.ts";
import { modulesOf } from "../packages/setup/tools.ts";

/** Playwright is installed only when these tests run, so it has no types. */
// deno-lint-ignore no-explicit-any
export type Page = any;

/** The text of the page. */
export const HTML: string = await buildPlayground();

/** Has the page, the files that tests give it, and the screenshots. */
export const FOLDER: string = join(ROOT, "dist/playground-test");
mkdirSync(FOLDER, { recursive: true });
writeFileSync(join(FOLDER, "playground.html"), HTML);
const ADDRESS = pathToFileURL(join(FOLDER, "playground.html")).href;

const { chromium } = createRequire(import.meta.url)(
  join(modulesOf("Playwright"), "playwright-core"),
);

let browser: Page;
Deno.test.beforeAll(async () => {
  browser = await chromium.launch({
    executablePath: Deno.env.get("CHROMIUM") ??
      must(["sh", "-c", "command -v chromium"], ROOT).trim(),
    args: ["--disable-quic"],
  });
});
Deno.test.afterAll(() => browser?.close());

async function assertNothingKept(page: Page): Promise<void> {
  const kept = await page.evaluate(async () => ({
    address: location.href,
    title: document.title,
    state: history.state,
    name: document.defaultView!.name,
    cookie: document.cookie,
    entries: localStorage.length + sessionStorage.length,
    databases: await indexedDB.databases(),
  }));
  assert.deepEqual(kept, {
    address: ADDRESS,
    title: "xenc playground",
    state: null,
    name: "",
    cookie: "",
    entries: 0,
    databases: [],
  });
}

/** How a test differs from a quiet visit on a wide, light screen. */
export interface Setting {
  viewport?: { width: number; height: number };
  colorScheme?: "light" | "dark";
  /** Matches the complaints that the test brings about on purpose. */
  provokes?: RegExp;
}

/** Registers a test that `act`s on a fresh page. */
export function visit(
  name: string,
  act: (page: Page) => Promise<void>,
  { provokes, ...setting }: Setting = {},
): void {
  // The browser outlives a test.
  const options = { sanitizeOps: false, sanitizeResources: false };
  Deno.test(name, options, async () => {
    const context = await browser.newContext({
      viewport: { width: 1240, height: 720 },
      permissions: ["clipboard-read", "clipboard-write"],
      ...setting,
    });
    context.setDefaultTimeout(120_000);
    try {
      const page = await context.newPage();
      const requests: string[] = [];
      const complaints: string[] = [];
      page.on("request", (request: Page) => requests.push(request.url()));
      page.on("console", (message: Page) => complaints.push(message.text()));
      page.on("pageerror", (error: Error) => complaints.push(error.message));
      await page.goto(ADDRESS);
      await act(page);
      await assertNothingKept(page);
      assert.deepEqual(requests, [ADDRESS]);
      assert.deepEqual(complaints.filter((each) => !provokes?.test(each)), []);
    } finally {
      await context.close();
    }
  });
}

/** The text of each element that `selector` finds. */
export function texts(page: Page, selector: string): Promise<string[]> {
  return page.locator(selector).allTextContents();
}

/** Waits until the element `selector` has `text`. */
export function until(
  page: Page,
  selector: string,
  text: string | RegExp,
): Promise<void> {
  return page.locator(selector, { hasText: text }).first().waitFor({
    state: "attached",
  });
}

/** Presses the first visible button called `name`. */
export function press(page: Page, name: string): Promise<void> {
  return page.getByRole("button", { name, exact: true }).first().click();
}

/** The bytes that pressing the button `name` saves. */
export async function saved(page: Page, name: string): Promise<Uint8Array> {
  const [download] = await Promise.all([
    page.waitForEvent("download"),
    press(page, name),
  ]);
  return Deno.readFile(await download.path());
}

/** What pressing the button `name` copies. */
export async function copied(page: Page, name: string): Promise<string> {
  await press(page, name);
  await page.locator("[data-outcome=Copied]").first().waitFor();
  return page.evaluate(() => navigator.clipboard.readText());
}

/** Drops a file on the page. */
export async function drop(
  page: Page,
  name: string,
  text: string,
): Promise<void> {
  const dataTransfer = await page.evaluateHandle(([name, text]: string[]) => {
    const transfer = new DataTransfer();
    transfer.items.add(new File([text], name));
    return transfer;
  }, [name, text]);
  await page.dispatchEvent("h1", "drop", { dataTransfer });
  await until(page, "[role=tabpanel]:not([hidden]) .held", name);
}
