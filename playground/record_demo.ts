// The records that can be edited, and their tuple keys in order.

import { byId, element, PRIVATE, SCOPE } from "./dom.ts";
import { byKey, keyOf, type Typed } from "./ordering.ts";

const RECORDS: readonly Typed[] = [
  ["acme", "2025-03-14", "10"],
  ["acme labs", "2025-01-02", "-3"],
  ["acme", "2025-03-14", "9"],
  ["acme", "2025-11-30", "250"],
];

const COLUMNS:
  readonly (readonly [label: string, attributes: Record<string, string>])[] = [
    ["Customer", { maxlength: "60" }],
    ["Date", { type: "date" }],
    ["Number", { type: "number" }],
  ];

/** A record is known by a letter, since its numbers are what is sorted. */
function letterOf(at: number): string {
  return "ABCD"[at];
}

function tagOf(at: number): HTMLElement {
  return element("span", { class: "tag" }, letterOf(at));
}

/** Makes the records work. */
export function startRecordDemo(): void {
  const fields = RECORDS.map((record, at) =>
    COLUMNS.map(([label, attributes], column) =>
      element("input", {
        value: record[column],
        "aria-label": `${label} of record ${letterOf(at)}`,
        ...attributes,
        ...PRIVATE,
      })
    )
  );
  const draw = (edited?: number): void => {
    const keys = fields.map(([customer, date, number], at) => ({
      at,
      ...keyOf([customer.value, date.value, number.value]),
    }));
    const sorted = keys.filter((each) => "key" in each).sort(byKey);
    const refused = keys.filter((each) => "problem" in each);
    byId("record-keys").replaceChildren(
      ...sorted.map(({ at, key }) =>
        element(
          "li",
          { class: at === edited ? "changed" : "" },
          tagOf(at),
          element("code", {}, key),
        )
      ),
      ...refused.map(({ at, problem }) =>
        element(
          "li",
          {},
          tagOf(at),
          element("span", { class: "problem" }, problem),
        )
      ),
    );
  };
  fields.forEach((inputs, at) => {
    const cells = inputs.map((input) => element("td", {}, input));
    const row = element(
      "tr",
      {},
      element("th", { scope: "row" }, tagOf(at)),
      ...cells,
    );
    row.addEventListener("input", () => draw(at));
    byId("records").append(row);
  });
  byId("record-code").textContent =
    `import { tupleKey } from "${SCOPE}/tuple";\ntupleKey(["string", { type: "date", order: "descending" }, "integer"]);`;
  draw();
}
