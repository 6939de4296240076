// The tabs. The chosen one is kept in no URL and no storage.

import { byId } from "./dom.ts";

/** Makes the tabs work by pointer and by the arrow keys, and shows the first. */
export function startTabs(): void {
  const tabs = [...document.querySelectorAll<HTMLElement>("[role=tab]")];
  const choose = (chosen: HTMLElement): void => {
    for (const tab of tabs) {
      tab.ariaSelected = String(tab === chosen);
      tab.tabIndex = tab === chosen ? 0 : -1;
      byId(tab.getAttribute("aria-controls")!).hidden = tab !== chosen;
    }
  };
  tabs.forEach((tab, at) => {
    const targets: Record<string, number | undefined> = {
      ArrowLeft: at - 1,
      ArrowRight: (at + 1) % tabs.length,
      Home: 0,
      End: -1,
    };
    tab.addEventListener("click", () => choose(tab));
    tab.addEventListener("keydown", (event) => {
      const target = targets[event.key];
      if (target === undefined || event.altKey) return;
      event.preventDefault();
      choose(tabs.at(target)!);
      tabs.at(target)!.focus();
    });
  });
  choose(tabs[0]);
}
