/// <reference lib="dom" />
/// <reference lib="dom.iterable" />

// Finds and makes elements. A string always becomes a text node: nothing on the
// page parses markup, and its policy refuses code that tries.

/** The scope of the packages, such as `@x`, as the build found it. */
export const SCOPE: string = document.documentElement.dataset.scope!;

/** The element of page.html that has `id`. */
export function byId<Kind extends HTMLElement = HTMLElement>(id: string): Kind {
  return document.getElementById(id) as Kind;
}

/** What an element may hold. Nothing is made of `undefined` or `false`. */
export type Child = Node | string | undefined | false;

/** A new element with `attributes` and `children`. */
export function element<Tag extends keyof HTMLElementTagNameMap>(
  tag: Tag,
  attributes: Record<string, string> = {},
  ...children: Child[]
): HTMLElementTagNameMap[Tag] {
  const made = document.createElement(tag);
  for (const [name, value] of Object.entries(attributes)) {
    made.setAttribute(name, value);
  }
  made.append(
    ...children.filter((child) => child !== undefined && child !== false),
  );
  return made;
}

/** A button that runs `action`. */
export function button(
  label: string,
  action: (pressed: HTMLButtonElement) => unknown,
  attributes?: Record<string, string>,
): HTMLButtonElement {
  const made = element("button", attributes, label);
  made.addEventListener("click", () => action(made));
  return made;
}

/** Keeps what is typed from form history, spelling services and translators. */
export const PRIVATE: Record<string, string> = {
  autocomplete: "off",
  autocapitalize: "off",
  autocorrect: "off",
  spellcheck: "false",
  translate: "no",
};
