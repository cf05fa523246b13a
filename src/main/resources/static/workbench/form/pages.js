// Shows a long list of a form one page at a time, with a filter.
import { button, el, fill } from "../lib/dom.js";
import { counted } from "../lib/numbers.js";

const ROWS_PER_PAGE = 50;

/** @typedef {{filter: string, page: number}} Position What the user has chosen to see. It outlasts a redraw of the form. */

/**
 * Returns the indexes of the rows that have a filter as their number, or in one of their texts.
 * @param {Record<string, unknown>[]} items
 * @param {string} filter
 */
export function matching(items, filter) {
  const wanted = filter.trim().toLowerCase();
  const contains = (/** @type {unknown} */ value) => typeof value === "string" && value.toLowerCase().includes(wanted);
  return [...items.keys()].filter(
    (index) => !wanted || String(index + 1) === wanted || Object.values(items[index]).flat().some(contains),
  );
}

/**
 * @param {string} legend
 * @param {Record<string, unknown>[]} items
 * @param {Position} position
 * @param {(indexes: number[]) => Element} tableOf Returns the table of some rows.
 */
export function paged(legend, items, position, tableOf) {
  const status = el("span", { class: "status", role: "status" });
  const body = el("div", { class: "scroll" });
  const filter = el("input", { type: "search", placeholder: "Name or row number", "aria-label": `Find in ${legend}` });
  filter.value = position.filter;

  /** @param {number} page */
  function turnTo(page) {
    const found = matching(items, position.filter);
    const pages = Math.max(1, Math.ceil(found.length / ROWS_PER_PAGE));
    position.page = Math.max(0, Math.min(pages - 1, page));
    status.textContent = `Page ${position.page + 1} of ${pages}, for ${found.length.toLocaleString("en")} of ${counted(items.length, "row")}`;
    fill(body, tableOf(found.slice(position.page * ROWS_PER_PAGE, (position.page + 1) * ROWS_PER_PAGE)));
  }

  filter.addEventListener("input", () => {
    position.filter = filter.value;
    turnTo(0);
  });
  turnTo(position.page);
  const turning = [
    button("Previous page", () => turnTo(position.page - 1)),
    button("Next page", () => turnTo(position.page + 1)),
  ];
  return [el("p", { class: "tools" }, filter, turning, status), body];
}
