// The list that can be reordered, by dragging or by its arrows.

import { button, byId, element, SCOPE } from "./dom.ts";
import { type Item, moved, spaced } from "./ordering.ts";

const LABELS = [
  "Grind the beans",
  "Boil the water",
  "Warm the cup",
  "Pour slowly",
  "Wait four minutes",
  "Drink",
];

const ARROWS = [
  { sign: "↑", word: "up", step: -1 },
  { sign: "↓", word: "down", step: 1 },
] as const;

/** Makes the list work. */
export function startListDemo(): void {
  const list = byId("items");
  const status = byId("list-status");
  let items = spaced(LABELS);
  let dragged: number | undefined;

  const move = (from: number, to: number): void => {
    if (to === from || to < 0 || to >= items.length) return;
    const { label, key } = items[from];
    items = moved(items, from, to);
    draw();
    list.children[to].classList.add("changed");
    status.textContent = `${label}: ${key} became ${items[to].key}`;
  };
  const arrowsOf = ({ label }: Item, at: number): HTMLElement[] =>
    ARROWS.map(({ sign, word, step }, which) => {
      const to = at + step;
      const atEnd = !(to in items);
      const press = (): void => {
        if (atEnd) return;
        move(at, to);
        list.children[to].querySelectorAll("button")[which].focus();
      };
      // A disabled button would drop the focus at the end of the list.
      return button(sign, press, {
        "aria-label": `Move ${label} ${word}`,
        "aria-disabled": String(atEnd),
      });
    });
  const rowOf = (item: Item, at: number): HTMLElement => {
    const row = element(
      "li",
      { draggable: "true" },
      element("span", { class: "grip", "aria-hidden": "true" }),
      element("span", { class: "label" }, item.label),
      element("code", { class: "key" }, item.key),
      ...arrowsOf(item, at),
    );
    row.addEventListener("dragstart", () => dragged = at);
    row.addEventListener("dragend", () => dragged = undefined);
    row.addEventListener("dragover", (event) => {
      if (dragged !== undefined) event.preventDefault();
    });
    row.addEventListener("drop", () => {
      move(dragged ?? at, at);
      dragged = undefined;
    });
    return row;
  };
  const draw = (): void => list.replaceChildren(...items.map(rowOf));

  byId("respace").addEventListener("click", () => {
    items = spaced(items.map(({ label }) => label));
    draw();
    status.textContent = "Every key is short again";
  });
  byId("list-code").textContent =
    `import { keyBetween } from "${SCOPE}/bisect/keys";\nitem.key = keyBetween(above?.key, below?.key);`;
  draw();
}
