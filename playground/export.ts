// The two ways out of the page, each only at the press of a button.

import { byId } from "./dom.ts";

/** More bytes than this can stall the clipboard, and where they are pasted. */
export const MOST_COPIED = 2_000_000;

const FEEDBACK_MS = 1500;
/** A browser may start to read a download well after the click. */
const DOWNLOAD_MS = 60_000;

/** Copies `text`, and says on `pressed` whether the browser allowed it. */
export async function copy(text: string, pressed: HTMLElement): Promise<void> {
  // A page that is served over plain HTTP has no clipboard.
  const copied = await navigator.clipboard?.writeText(text).then(
    () => true,
    () => false,
  );
  pressed.dataset.outcome = copied ? "Copied" : "Refused";
  byId("announcer").textContent = copied
    ? "Copied."
    : "The browser refused to copy.";
  setTimeout(() => {
    delete pressed.dataset.outcome;
    byId("announcer").textContent = "";
  }, FEEDBACK_MS);
}

/** Saves `parts` as the file `name`. */
export function download(parts: BlobPart[], name: string): void {
  const link = document.createElement("a");
  // With this type, no browser renders the file in place of saving it.
  const type = "application/octet-stream";
  link.href = URL.createObjectURL(new Blob(parts, { type }));
  link.download = name;
  link.click();
  setTimeout(() => URL.revokeObjectURL(link.href), DOWNLOAD_MS);
}
