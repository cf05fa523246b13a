// Divides tables that are too wide for an A4 page.
import { el } from "../lib/dom.js";

/** The width of the text on a page, in characters of a table. */
const PAGE_WIDTH = 92;
const CELL_PADDING = 2;

/** A longer word is broken where the line ends. */
const LONGEST_WORD = 18;

/**
 * Divides columns into groups that each fit on a page. Every group starts with the first column, which names the rows.
 * @param {number[]} widths The least width of each column, in characters.
 * @returns {number[][]} The indexes of the columns of each group.
 */
export function columnGroups(widths) {
  const groups = [[0]];
  for (let column = 1; column < widths.length; column++) {
    const group = groups[groups.length - 1];
    if ([...group, column].reduce((sum, each) => sum + widths[each] + CELL_PADDING, 0) > PAGE_WIDTH) {
      groups.push([0, column]);
    } else {
      group.push(column);
    }
  }
  return groups;
}

/**
 * Returns the least width of a cell, and lets the cell break its long words. A number is never broken.
 * @param {HTMLTableCellElement} cell
 */
function prepared(cell) {
  const words = (cell.textContent ?? "").split(/\s+/);
  const longest = words.reduce((most, word) => Math.max(most, word.length), 0);
  const breaks = longest > LONGEST_WORD && !cell.matches(".number");
  cell.classList.toggle("long", breaks);
  return breaks ? LONGEST_WORD : longest;
}

/**
 * Returns a copy of a table with some of its columns. A row of one cell, which explains the row above, stays whole.
 * @param {HTMLTableElement} table
 * @param {number[]} columns
 */
function withColumns(table, columns) {
  const copy = /** @type {HTMLTableElement} */ (table.cloneNode(true));
  for (const row of copy.rows) {
    row.replaceChildren(...[...row.cells].filter((_, k) => columns.includes(k)));
  }
  return copy;
}

/**
 * Replaces each table in a copy of the page by tables that fit on paper. Of a form's list, the empty columns are left out.
 * @param {Element} copy
 */
export function fitTables(copy) {
  for (const table of copy.querySelectorAll("table")) {
    const [header, ...body] = [...table.rows].map((row) => [...row.cells]);
    const rows = body.filter((cells) => cells.length === header.length);
    const isUsed = (/** @type {number} */ k) =>
      k === 0 || table.matches(".data") || rows.some((cells) => !/^(none)?$/.test(cells[k].textContent ?? ""));
    const used = [...header.keys()].filter(isUsed);
    const widths = used.map((k) =>
      rows.reduce((most, cells) => Math.max(most, prepared(cells[k])), prepared(header[k])),
    );
    const groups = columnGroups(widths).map((group) => group.map((place) => used[place]));
    table.replaceWith(
      el(
        "div",
        { class: "printed" },
        groups.map((columns) => withColumns(table, columns)),
      ),
    );
  }
  return copy;
}
