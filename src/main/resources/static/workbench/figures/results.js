// Figures and tables of an answer.
import { tableButtons } from "../files/download.js";
import { button, el, fill, folded, reportedAs } from "../lib/dom.js";
import { counted, format } from "../lib/numbers.js";
import { unrounded } from "../lib/rounding.js";

/** A longer table shows the rest on request. Its saved files and the report have all rows. */
const FIRST_ROWS = 100;

/** A cell may break a word as long as this, so that it does not push the other columns out of sight. */
const LONG_WORD = /\S{19}/;

/** Lists headline figures, each as [label, value, unit]. */
export function figures(...items) {
  const figure = ([label, value, unit]) =>
    el(
      "div",
      {},
      el("dt", {}, label),
      el("dd", {}, format(value), typeof unrounded(value) === "number" && unit && el("small", {}, ` ${unit}`)),
    );
  return el("dl", { class: "figures" }, items.filter(Boolean).map(figure));
}

/** Shows the serious warnings first, and then the notes. `reword` puts a message into the page's words. */
export function warnings(list, reword) {
  const isNote = (warning) => warning.severity === "note";
  return [
    list
      .filter((each) => !isNote(each))
      .map((each) => el("p", { class: "warning" }, el("b", {}, "Warning: "), reword(each.message))),
    list.filter(isNote).map((each) => el("p", { class: "warning minor" }, el("b", {}, "Note: "), reword(each.message))),
  ];
}

/** Lists what an answer takes for granted, if it takes anything. */
export function assumptions(sentences) {
  const list = el(
    "ul",
    {},
    sentences.map((sentence) => el("li", {}, sentence)),
  );
  return sentences.length > 0 && el("div", { class: "note assumptions" }, folded("Assumptions", list));
}

export function captioned(title, content, ...tools) {
  return el(
    "figure",
    { "aria-label": title },
    el("figcaption", { class: "heading" }, title, el("span", { class: "tools" }, tools)),
    content,
  );
}

/** Returns a table's head, and a function that makes a row. A column with any number in it is set to the right. */
export function tableParts(header, rows, digits = 4) {
  const kinds = header.map((_, k) => rows.some((row) => typeof unrounded(row[k]) === "number") && "number");
  return {
    head: el(
      "thead",
      {},
      el(
        "tr",
        {},
        header.map((name, k) => el("th", { scope: "col", class: kinds[k] }, name)),
      ),
    ),
    line: (row) =>
      el(
        "tr",
        {},
        row.map((value, k) =>
          el("td", { class: kinds[k] || (LONG_WORD.test(value) && "long") }, format(value ?? "–", digits)),
        ),
      ),
  };
}

/** A last column headed Why holds sentences, and is shown under its row. */
export function plainTable(header, rows, digits = 4) {
  const width = header.length - (header.at(-1) === "Why" ? 1 : 0);
  const { head, line } = tableParts(header.slice(0, width), rows, digits);
  const lines = (row) => [
    line(row.slice(0, width)),
    row[width] && el("tr", { class: "why" }, el("td", { colspan: width }, row[width])),
  ];
  return el("table", { class: "data" }, head, el("tbody", {}, rows.map(lines)));
}

/** Returns a table with its title and its buttons. `saved` are the rows of the saved files. */
export function table(title, header, rows, digits = 4, saved = rows) {
  const upTo = (count) => plainTable(header, rows.slice(0, count), digits);
  const content = el("div", { class: "scroll", tabindex: 0 }, upTo(FIRST_ROWS));
  if (rows.length > FIRST_ROWS) {
    content.append(button(`Show all ${counted(rows.length, "row")}`, () => fill(content, upTo(rows.length))));
  }
  return captioned(
    title,
    reportedAs(content, () => upTo(rows.length)),
    tableButtons(title, () => [header, ...saved]),
  );
}
