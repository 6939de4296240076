// The box for input. A file, or a paste too long for a browser to lay out, is
// held beside the text area, and only its name and size are shown.

import { counted, limitText, revealed } from "./display.ts";
import { button, element, PRIVATE } from "./dom.ts";

const LONGEST_SHOWN = 100_000;
const MOST_BYTES = 32 * 1024 * 1024;

/** What was entered: text, or the bytes of a file. */
export type Input = string | Uint8Array;

/** The words of a box, and who hears of its input. */
export interface EntryOptions {
  label: string;
  placeholder: string;
  onInput(input: Input): void;
}

/** A box that takes typing, pasting, and files that are chosen or dropped. */
export class Entry {
  readonly #area: HTMLTextAreaElement;
  /** Lies under the text area with the same text, to colour a part of it. */
  readonly #backdrop = element("div", {
    class: "backdrop",
    "aria-hidden": "true",
  });
  readonly #held = element("div", {
    class: "held",
    hidden: "",
    tabindex: "-1",
  });
  readonly #problem = element("p", { class: "problem", role: "alert" });
  readonly #onInput: (input: Input) => void;
  /** Counts inputs, so that a slow file cannot replace a later one. */
  #inputs = 0;

  /** Fills `root`, and takes the files that are dropped on its panel. */
  constructor(
    root: HTMLElement,
    { label, placeholder, onInput }: EntryOptions,
  ) {
    this.#onInput = onInput;
    const id = `${root.id}-text`;
    const area = element("textarea", { id, placeholder, ...PRIVATE });
    this.#area = area;
    area.addEventListener("input", () => this.#report(area.value));
    area.addEventListener("beforeinput", (event) => this.#catchLongText(event));
    area.addEventListener("scroll", () => this.#alignBackdrop());

    const picker = element("input", { type: "file", hidden: "" });
    picker.addEventListener("change", () => {
      this.#open(picker.files![0]);
      picker.value = "";
    });
    const clear = (): void => {
      this.setText("");
      this.focus();
    };
    root.className = "card entry";
    root.append(
      element(
        "div",
        { class: "bar" },
        element("label", { for: id }, label),
        button("Open a file", () => picker.click(), { class: "quiet" }),
        button("Clear", clear, { class: "quiet" }),
      ),
      element("div", { class: "layers" }, this.#backdrop, area, this.#held),
      this.#problem,
      picker,
    );
    this.#takeDrops(root);
  }

  /** Puts `text` in the box, as if it had been typed. */
  setText(text: string): void {
    if (text.length > LONGEST_SHOWN) return this.#holdText(text);
    this.#area.value = text;
    this.#area.hidden = false;
    this.#held.hidden = true;
    this.#report(this.#area.value);
  }

  /** Moves the focus to the text, or to what stands for it. */
  focus(): void {
    (this.#area.hidden ? this.#held : this.#area).focus();
  }

  /** Colours `length` characters from `index`, if the text is in view. */
  mark(index: number, length: number): void {
    const { value, hidden } = this.#area;
    if (hidden) return;
    this.#backdrop.replaceChildren(
      value.slice(0, index),
      element("mark", {}, value.slice(index, index + length)),
      // A last line break makes a line in a text area, but not in a block.
      value.slice(index + length) + "\n",
    );
    this.#area.ariaInvalid = "true";
    this.#alignBackdrop();
  }

  /** Takes the colour off. */
  unmark(): void {
    this.#backdrop.replaceChildren();
    this.#area.ariaInvalid = null;
  }

  #alignBackdrop(): void {
    this.#backdrop.scrollTop = this.#area.scrollTop;
  }

  #report(input: Input): void {
    this.#inputs++;
    this.#problem.textContent = "";
    this.#onInput(input);
  }

  #hold(input: Input, name: string, size: string): void {
    this.#area.value = "";
    this.#area.hidden = true;
    this.#held.hidden = false;
    this.#held.replaceChildren(element("strong", {}, revealed(name)), size);
    this.#report(input);
  }

  /** Whether `size` is within the limit. If not, the box says so. */
  #fits(size: number, what: string): boolean {
    if (size > MOST_BYTES) {
      this.#problem.textContent = `That ${what} is over this page's limit of ${
        limitText(MOST_BYTES)
      }, and was not read. The xenc command takes any size.`;
    }
    return size <= MOST_BYTES;
  }

  #catchLongText(event: InputEvent): void {
    const { value, selectionStart, selectionEnd } = this.#area;
    if (!event.data || event.data.length <= LONGEST_SHOWN) return;
    event.preventDefault();
    const text = value.slice(0, selectionStart) + event.data +
      value.slice(selectionEnd);
    if (!this.#fits(text.length, "text")) return;
    this.#holdText(text);
    this.focus();
  }

  #holdText(text: string): void {
    const size = counted(text.length, "character");
    this.#hold(text, "Long text", `${size}, too many to show`);
  }

  async #open(file: File | undefined): Promise<void> {
    if (!file || !this.#fits(file.size, "file")) return;
    const turn = ++this.#inputs;
    const buffer = await file.arrayBuffer().catch((error) => {
      if (!(error instanceof DOMException)) throw error;
      this.#problem.textContent =
        "That could not be read. It may be a folder, or a file that has moved.";
    });
    if (!buffer || turn !== this.#inputs) return;
    this.#hold(new Uint8Array(buffer), file.name, counted(file.size, "byte"));
  }

  #takeDrops(root: HTMLElement): void {
    const panel = root.closest<HTMLElement>("[role=tabpanel]")!;
    // The whole window takes them, since a near miss would replace the page.
    addEventListener("dragover", (event) => {
      if (panel.hidden || !event.dataTransfer?.types.includes("Files")) return;
      event.preventDefault();
      root.classList.add("awaiting");
    });
    addEventListener("dragleave", () => root.classList.remove("awaiting"));
    addEventListener("drop", (event) => {
      root.classList.remove("awaiting");
      const [file] = event.dataTransfer?.files ?? [];
      if (panel.hidden || !file) return;
      event.preventDefault();
      this.#open(file);
    });
  }
}
