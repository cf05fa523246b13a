// Figures and tables of an answer.
import { el } from "./dom.js";
import { csvButton } from "./files.js";
import { format } from "./numbers.js";

/** Lists headline figures, each as [label, value, unit]. */
export function figures(...items) {
  const figure = ([label, value, unit]) =>
    el(
      "div",
      {},
      el("dt", {}, label),
      el("dd", {}, format(value), value != null && unit && el("small", {}, ` ${unit}`)),
    );
  return el("dl", { class: "figures" }, items.filter(Boolean).map(figure));
}

/** Lists what an answer takes for granted, if it takes anything. */
export function assumptions(items) {
  const list = items.map((each) => el("li", {}, each.message));
  return items.length > 0 && el("details", { class: "note" }, el("summary", {}, "Assumptions"), el("ul", {}, list));
}

export function captioned(title, content, ...tools) {
  return el(
    "figure",
    { "aria-label": title },
    el("figcaption", { class: "heading" }, title, el("span", { class: "tools" }, tools)),
    content,
  );
}

export function table(title, header, rows, digits = 4) {
  const cell = (value) => el("td", { class: typeof value === "number" && "number" }, format(value ?? "–", digits));
  const numeric = (column) => rows.some((row) => typeof row[column] === "number") && "number";
  const content = el(
    "table",
    { class: "data" },
    el(
      "thead",
      {},
      el(
        "tr",
        {},
        header.map((name, column) => el("th", { scope: "col", class: numeric(column) }, name)),
      ),
    ),
    el(
      "tbody",
      {},
      rows.map((row) => el("tr", {}, row.map(cell))),
    ),
  );
  return captioned(
    title,
    el("div", { class: "scroll", tabindex: 0 }, content),
    csvButton(title, () => [header, ...rows]),
  );
}
