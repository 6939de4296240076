// The Encode tab: one input in every format, with a bar for each length.

import { counted, limitText, revealed } from "./display.ts";
import { button, byId, element, SCOPE } from "./dom.ts";
import { encoded, summarise, type Summary, takes } from "./encoding.ts";
import { Entry, type Input } from "./entry.ts";
import { copy, download, MOST_COPIED } from "./export.ts";
import { type Format, FORMATS, importLine } from "./formats.ts";

/** With eight characters a byte, it would squash every other bar. */
const OFF_THE_SCALE = "base2msbf";

/** Input up to this size is encoded between two key presses. */
const MOST_AT_ONCE = 4096;

/** One format's line of the list. */
class Row {
  readonly format: Format;
  readonly root: HTMLElement;
  /** The length of the text, or 0 while there is none. */
  length = 0;
  #bytes: Uint8Array = new Uint8Array();
  readonly #text = element("code", { class: "result" });
  readonly #bar = element("span");
  readonly #count = element("span", { class: "count" });
  readonly #action = button("Copy", (pressed) => this.#hand(pressed));

  constructor(format: Format) {
    this.format = format;
    this.root = element(
      "li",
      { "data-format": format.name },
      element(
        "div",
        { class: "name" },
        element("h3", {}, format.name),
        element("p", {}, format.about),
      ),
      element(
        "div",
        { class: "value" },
        this.#text,
        element("code", { class: "import" }, importLine(format, SCOPE)),
      ),
      element(
        "div",
        { class: "length" },
        this.#count,
        element("span", { class: "meter" }, this.#bar),
      ),
      this.#action,
    );
  }

  /** Shows `words` in place of a result. */
  withhold(words: string): void {
    this.length = 0;
    this.root.className = "withheld";
    this.#text.textContent = words;
    this.#count.textContent = "";
    this.#action.disabled = true;
  }

  /** Shows the result for `bytes`. */
  show(bytes: Uint8Array, { start, length }: Summary): void {
    this.#bytes = bytes;
    this.length = length;
    this.root.className = "";
    this.#text.textContent = revealed(start) +
      (length > start.length ? "…" : "");
    this.#count.replaceChildren(
      counted(length, "character"),
      element("small", {}, `${(length / bytes.length).toFixed(2)}×`),
    );
    const verb = length > MOST_COPIED ? "Save" : "Copy";
    this.#action.textContent = verb;
    this.#action.ariaLabel = `${verb} ${this.format.name}`;
    this.#action.disabled = false;
  }

  /** Draws the bar on a scale that ends at `longest`. */
  scale(longest: number): void {
    this.#bar.style.width = `${100 * Math.min(1, this.length / longest)}%`;
    this.#bar.className = this.length > longest ? "beyond" : "";
  }

  async #hand(pressed: HTMLElement): Promise<void> {
    if (this.length <= MOST_COPIED) {
      return copy(this.format.codec.encode(this.#bytes), pressed);
    }
    if (pressed.dataset.outcome) return;
    pressed.dataset.outcome = "Saving";
    const parts: Blob[] = [];
    for await (const piece of encoded(this.format, this.#bytes)) {
      parts.push(new Blob([piece]));
    }
    download(parts, `${this.format.name}.txt`);
    delete pressed.dataset.outcome;
  }
}

function rescale(rows: readonly Row[]): void {
  const lengths = rows.filter(({ format }) => format.name !== OFF_THE_SCALE)
    .map(({ length }) => length);
  for (const row of rows) row.scale(Math.max(1, ...lengths));
}

function statusFor(size: number): string {
  const refused = FORMATS.filter((format) => !takes(format, size));
  const names = new Intl.ListFormat("en-GB").format(
    refused.map(({ name }) => name),
  );
  return counted(size, "byte") +
    (names ? `, too large for ${names}` : " in every format");
}

async function encodeAll(
  rows: readonly Row[],
  bytes: Uint8Array,
  signal: AbortSignal,
): Promise<void> {
  const status = byId("encode-status");
  const fitting = rows.filter(({ format }) => takes(format, bytes.length));
  for (const row of rows) {
    if (!fitting.includes(row)) {
      row.withhold(
        `Too large: it takes up to ${limitText(row.format.mostBytes!)}`,
      );
    } else if (bytes.length > MOST_AT_ONCE) {
      row.withhold("Working…");
      status.textContent = "Working…";
    }
  }
  for (const row of fitting) {
    const summary = await summarise(row.format, bytes, signal);
    if (!summary) return;
    row.show(bytes, summary);
    rescale(rows);
  }
  status.textContent = statusFor(bytes.length);
}

/** Makes the tab work. */
export function startEncodeTab(): void {
  const rows = FORMATS.map((format) => new Row(format));
  byId("encodings").append(...rows.map(({ root }) => root));
  let latest = new AbortController();

  const showNothing = (status: string): void => {
    for (const row of rows) row.withhold("No input");
    rescale(rows);
    byId("encode-status").textContent = status;
  };
  const onInput = (input: Input): void => {
    latest.abort();
    latest = new AbortController();
    if (!input.length) return showNothing("Waiting for input");
    if (typeof input !== "string") {
      encodeAll(rows, input, latest.signal);
    } else if (/\p{Cs}/u.test(input)) {
      showNothing(
        "The text has half of a surrogate pair, which UTF-8 cannot hold",
      );
    } else {
      encodeAll(rows, new TextEncoder().encode(input), latest.signal);
    }
  };
  const entry = new Entry(byId("encode-entry"), {
    label: "Text to encode",
    placeholder: "Type here, or drop a file",
    onInput,
  });
  entry.setText("Bytes as text, and back.");
}
