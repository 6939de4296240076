// The Decode tab: detects the format of a text, or decodes it in a chosen one.

import { detect, shortlist } from "@x/detect";
import type { DecodeOptions } from "@x/radix";
import { answerCard, bytesCard, faultCard, sentence } from "./cards.ts";
import { DECODABLE, decodeAs } from "./decoding.ts";
import { counted, placeOf, savedText } from "./display.ts";
import { button, byId, element } from "./dom.ts";
import { Entry, type Input } from "./entry.ts";
import { EXAMPLES } from "./examples.ts";

/** Longer text is worked on after a pause, in which the page says so. */
const LONGEST_AT_ONCE = 20_000;
const PAUSE_MS = 150;

const MODE_HINTS: Record<string, string> = {
  loose: "Loose mode reads text as people paste it, with spaces or quotes.",
  standard: "Standard mode reads what the format allows, and no more.",
  strict: "Strict mode reads only what the encoder itself writes.",
};

/** What the tab shows for a text. */
interface Outcome {
  status: string;
  cards: HTMLElement[];
  /** Where a fault is, and how many UTF-16 units its character has. */
  fault?: [index: number, length: number];
}

function notice(words: string, kind = "notice"): HTMLElement {
  return element("p", { class: kind }, words);
}

/** `again` is given the bytes of an answer that are encoded once more. */
function detected(text: string, again: (bytes: Uint8Array) => void): Outcome {
  const answers = shortlist(detect(text));
  if (!answers.length) {
    const advice =
      "Choose a format, and its first fault is marked in the text.";
    return { status: "No format fits", cards: [notice(advice, "empty")] };
  }
  const [{ name, bytes, note, doubtful }] = answers;
  const cards = answers.map(answerCard);
  if (note?.includes("encoded again")) {
    cards[0].querySelector(".note")!.append(
      " ",
      button("Decode them", () => again(bytes), { class: "quiet" }),
    );
  }
  return doubtful
    ? {
      status: "No format is likely",
      cards: [notice(sentence(note!)), ...cards],
    }
    : { status: `Most likely ${name}`, cards };
}

function decoded(
  text: string,
  name: string,
  mode: DecodeOptions["mode"],
): Outcome {
  const result = decodeAs(name, text, mode);
  if ("bytes" in result) {
    const { bytes, wrappers, warnings } = result;
    return {
      status: `${counted(bytes.length, "byte")} from ${name}`,
      cards: [
        ...warnings.map((warning) => notice(sentence(warning))),
        bytesCard(name, bytes, wrappers),
      ],
    };
  }
  const { status, message, index } = result;
  if (index === undefined) return { status, cards: [faultCard(name, message)] };
  const place = placeOf(text, index);
  return {
    status,
    cards: [faultCard(name, message, place)],
    fault: [index, place.at.length],
  };
}

/** Makes the tab work. */
export function startDecodeTab(): void {
  const formatChoice = byId<HTMLSelectElement>("format");
  const modeChoice = byId<HTMLSelectElement>("mode");
  let text = "";
  let pause: ReturnType<typeof setTimeout> | undefined;

  const show = ({ status, cards, fault }: Outcome): void => {
    byId("decode-status").textContent = status;
    byId("answers").replaceChildren(...cards);
    if (fault) entry.mark(...fault);
    else entry.unmark();
  };
  const again = (bytes: Uint8Array): void => {
    entry.setText(savedText(bytes));
    entry.focus();
  };
  const refresh = (): void => {
    clearTimeout(pause);
    const format = formatChoice.value;
    const mode = modeChoice.value as DecodeOptions["mode"];
    modeChoice.disabled = !format;
    byId("mode-hint").textContent = format
      ? MODE_HINTS[modeChoice.value]
      : "Choose a format yourself to see where a text breaks its rules.";

    const work = (): void =>
      show(format ? decoded(text, format, mode) : detected(text, again));
    if (!text) {
      const advice = "The likeliest formats appear here as you type.";
      show({ status: "Waiting for text", cards: [notice(advice, "empty")] });
    } else if (text.length <= LONGEST_AT_ONCE) {
      work();
    } else {
      show({ status: "Working…", cards: [notice("Working…", "empty")] });
      pause = setTimeout(work, PAUSE_MS);
    }
  };
  const entry = new Entry(byId("decode-entry"), {
    label: "Text to decode",
    placeholder: "Paste here, or drop a file",
    onInput(input: Input): void {
      text = typeof input === "string" ? input : savedText(input);
      refresh();
    },
  });

  const names = Object.keys(DECODABLE).sort(
    new Intl.Collator("en", { numeric: true }).compare,
  );
  formatChoice.append(
    new Option("Detect", ""),
    ...names.map((name) => new Option(name)),
  );
  formatChoice.addEventListener("change", refresh);
  modeChoice.addEventListener("change", refresh);
  byId("examples").append(
    element("span", { class: "hint" }, "Try"),
    ...Object.entries(EXAMPLES).map(([label, example]) =>
      button(label, () => {
        formatChoice.value = "";
        entry.setText(example);
      })
    ),
  );
  refresh();
}
