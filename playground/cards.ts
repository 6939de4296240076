// The cards of the Decode tab: some bytes, or a fault.

import type { Answer, Evidence } from "@x/detect";
import type { Bytes } from "@x/radix";
import { enHex } from "@x/rfc4648";
import {
  counted,
  hexDump,
  looksLikeText,
  type Place,
  revealed,
  SHOWN_BYTES,
  startAsText,
} from "./display.ts";
import { button, type Child, element } from "./dom.ts";
import { copy, download, MOST_COPIED } from "./export.ts";

const EVIDENCE: Record<Evidence, string> = {
  checksum: "valid checksum",
  prefix: "known shape",
  canonical: "exact spelling",
  accepted: "allowed spelling",
  loose: "loose spelling",
};

/** `words` with a capital and a full stop. */
export function sentence(words: string): string {
  return `${words[0].toUpperCase()}${words.slice(1)}.`;
}

function dumpWidth(): number {
  return matchMedia("(width < 40rem)").matches ? 8 : 16;
}

/** `bytes` as text or as a hex dump, with buttons to switch, copy and save. */
function viewer(
  name: string,
  bytes: Bytes,
  also: readonly string[] = [],
): Child[] {
  const output = element("pre", {
    tabindex: "0",
    role: "region",
    "aria-label": `The bytes from ${name}`,
  });
  let asText = looksLikeText(bytes);
  const show = (text: boolean): void => {
    asText = text;
    output.className = text ? "text" : "dump";
    output.textContent = text
      ? revealed(startAsText(bytes))
      : hexDump(bytes, dumpWidth());
    textButton.ariaPressed = String(text);
    hexButton.ariaPressed = String(!text);
  };
  const textButton = button("Text", () => show(true));
  const hexButton = button("Hex", () => show(false));
  show(asText);

  const whole = (): string =>
    asText
      ? new TextDecoder("utf-8", { ignoreBOM: true }).decode(bytes)
      : enHex(bytes);
  const size = counted(bytes.length, "byte");
  const shown = bytes.length > SHOWN_BYTES
    ? `The first ${SHOWN_BYTES.toLocaleString("en")} of ${size}`
    : size;
  return [
    element(
      "p",
      { class: "hint" },
      `${shown}${also.length ? `, and the same in ${also.join(", ")}` : ""}.`,
    ),
    output,
    element(
      "div",
      { class: "bar" },
      element(
        "div",
        { class: "switch", role: "group", "aria-label": "View" },
        textButton,
        hexButton,
      ),
      bytes.length <= MOST_COPIED &&
        button("Copy", (pressed) => copy(whole(), pressed)),
      button("Download", () => download([bytes], "decoded.bin")),
    ),
  ];
}

function card(name: string, heading: Child[], ...body: Child[]): HTMLElement {
  return element(
    "article",
    { class: "card answer" },
    element("header", {}, element("h3", {}, name), ...heading),
    ...body,
  );
}

function percent(likelihood: number): string {
  // It is an estimate, so it never claims to be sure either way.
  if (likelihood > 0.99) return "over 99%";
  return likelihood < 0.01 ? "under 1%" : `${Math.round(100 * likelihood)}%`;
}

/** The card for a format that was detected. */
export function answerCard(answer: Answer): HTMLElement {
  const { name, evidence, likelihood, bytes, note, doubtful, also } = answer;
  const fill = element("span");
  fill.style.width = `${100 * likelihood}%`;
  return card(
    name,
    [
      element("span", { class: "badge" }, EVIDENCE[evidence]),
      element(
        "span",
        { class: "chance" },
        element("span", { class: "meter" }, fill),
        `${percent(likelihood)} likely`,
      ),
    ],
    !doubtful && note !== undefined &&
      element("p", { class: "note" }, sentence(note)),
    ...viewer(name, bytes, also),
  );
}

/** The card for a format that was chosen. */
export function bytesCard(
  name: string,
  bytes: Bytes,
  wrappers: readonly string[],
): HTMLElement {
  return card(
    name,
    [element("span", { class: "badge" }, "valid")],
    wrappers.length > 0 &&
      element("p", { class: "note" }, `Taken off: ${wrappers.join(", ")}.`),
    ...viewer(name, bytes),
  );
}

/** The card for a text that `name` refuses, at `place` if the fault has one. */
export function faultCard(
  name: string,
  message: string,
  place?: Place,
): HTMLElement {
  const where = place
    ? `line ${place.line}, column ${place.column}`
    : "not valid";
  const made = card(
    name,
    [element("span", { class: "badge" }, where)],
    element("p", { class: "note" }, sentence(message)),
    place && element(
      "pre",
      { class: "text" },
      revealed(place.before),
      element("mark", {}, place.at === "\n" ? "↵" : revealed(place.at)),
      revealed(place.after),
    ),
  );
  made.classList.add("fault");
  return made;
}
