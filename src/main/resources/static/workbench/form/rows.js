// A table with a row for each item of a list, which also takes rows from a spreadsheet.
import { splitCells } from "../lib/call.js";
import { button, el, folded, note, reportedAs } from "../lib/dom.js";
import { formerHeaders } from "../lib/former.js";
import { counted, listed, ungrouped } from "../lib/numbers.js";
import { keyOf, number } from "./controls.js";
import { bare } from "./labels.js";
import { paged } from "./pages.js";
import { copyOf, get, isPlain, set } from "./pointer.js";

/** More rows than this would make the page slow, so they are shown one page at a time. */
const MOST_SHOWN = 300;

const LONGEST_IN_BOX = 24;

const POINT_OR_THOUSANDS = /^[1-9]\d{0,2}\.\d{3}$/;

/** Returns the column that each cell of a header names, or undefined. */
export function columnsUnder(header, columns) {
  const spellings = ([title, key]) =>
    [key, ...[title, ...formerHeaders(title)].flatMap((each) => [each, bare(each)])].map(keyOf);
  return header.map((cell) => columns.find((column) => column[2].read && spellings(column).includes(keyOf(cell))));
}

/**
 * Writes lines of cells into a list, from one of its rows on. `columns` has the column of each cell.
 * `pointIsDecimal` says that 1.200 cannot be twelve hundred.
 */
export function putRows(request, { pointer, base, blank }, { lines, columns, first, pointIsDecimal }) {
  const stray = lines.flatMap((cells) => cells.filter((cell, k) => cell && !columns[k]?.[2].read));
  if (stray.length > 0 || new Set(columns.filter(Boolean)).size < columns.filter(Boolean).length) {
    throw new Error(
      `The form has no separate column for ${listed(stray.map((cell) => `“${cell}”`)) || "each header"}. If a button under the list adds further columns, press it first.`,
    );
  }
  const figures = lines.flatMap((cells) => cells.filter((_, k) => columns[k]?.[2] === number));
  const doubtful = figures.find((cell) => POINT_OR_THOUSANDS.test(cell));
  if (doubtful && !pointIsDecimal && !figures.some((cell) => cell.includes(".") && !POINT_OR_THOUSANDS.test(cell))) {
    throw new Error(
      `The number ${doubtful} is ambiguous. Write ${doubtful.replace(".", "")} for a whole number, or ${doubtful}0 for a decimal number.`,
    );
  }
  const items = first === undefined ? [] : (get(request, pointer) ?? []);
  for (const [index, cells] of lines.entries()) {
    const row = (first ?? 0) + index;
    items[row] ??= copyOf(blank);
    for (const [k, cell] of [...cells.entries()].filter(([place]) => columns[place]?.[2].read)) {
      const control = columns[k][2];
      const { value, fault } = cell
        ? control.read(control === number ? ungrouped(cell) : cell, (at) => get(request, base + at))
        : {};
      set(items[row], `/${columns[k][1]}`, fault ? cell : value);
    }
  }
  set(request, pointer, items);
}

/** Returns how many rows a list has up to the last one that has a value. */
export function rowsInUse(request, { pointer, blank }) {
  return 1 + (get(request, pointer) ?? []).findLastIndex((row) => JSON.stringify(row) !== JSON.stringify(blank));
}

/** Rows under a header, and rows in the box for pasting, are a whole list. Others go in from the cell that has the focus. */
async function paste(event, form, table) {
  const all = splitCells(event.clipboardData.getData("text/plain"), "\t");
  const lines = all.filter((cells) => cells.some(Boolean));
  const cell = event.target.closest("td");
  if (lines.length === 0 || (cell ? all.flat().length < 2 : !event.target.matches(".paste"))) {
    return;
  }
  event.preventDefault();
  const { notice } = form.host;
  const inUse = rowsInUse(form.request, table);
  const named = columnsUnder(lines[0], table.columns);
  const isHeaded = named.filter(Boolean).length >= Math.min(2, named.length);
  const placed = isHeaded ? { lines: lines.slice(1), columns: named } : { lines, columns: table.columns };

  if (cell && !isHeaded) {
    if (all.length > 1 && form.remembered.get(table.pointer)?.filter) {
      return notice.refuse("Nothing was pasted, because the filter hides some of the rows that would change.");
    }
    placed.columns = table.columns.slice([...cell.parentNode.querySelectorAll("td")].indexOf(cell));
    placed.first = Number(cell.parentNode.dataset.pointer.split("/").pop());
    // An empty line keeps its place, or the values below it would go to the wrong rows.
    placed.lines = all.slice(0, Math.max(inUse - placed.first, 1 + all.lastIndexOf(lines.at(-1))));
  } else if (inUse > 0) {
    const choice = await notice.ask(
      `“${table.legend}” already has ${counted(inUse, "row")}. What should happen to the ${counted(placed.lines.length, "row")} that you pasted?`,
      [
        ["add", "Add to the list"],
        ["replace", "Replace the list"],
      ],
    );
    if (!choice) {
      return;
    }
    placed.first = choice === "add" ? rowsInUse(form.request, table) : undefined;
  }
  try {
    await form.host.amend((request) => putRows(request, table, placed));
    if (placed.first + 1 < inUse && all.length > 1) {
      notice.tell(
        `The paste wrote ${counted(placed.lines.length, "row")} over “${table.legend}”, from row ${placed.first + 1} on. Undo restores the earlier values.`,
      );
    }
  } catch (error) {
    notice.refuse(`Nothing was pasted. ${error.message}`);
  }
}

/** Shows a name that is too long for its box under that box, since names often differ only at their ends. */
function wholeName(form, pointer) {
  const whole = el("small", { class: "whole on-screen", "aria-hidden": "true" });
  form.follow(() => {
    whole.textContent = form.get(pointer)?.length > LONGEST_IN_BOX ? form.get(pointer) : "";
  });
  return whole;
}

/** Declares the table. A column is [header, key, control, help]; `blank` is a new row. */
export function rows(legend, at, declared, blank = {}) {
  return (form, base) => {
    const columns = declared.map(([header, key, control, help]) => [
      form.inUnit(header),
      key,
      control,
      form.inUnit(help),
    ]);
    const pointer = base + at;
    const table = { legend, pointer, base, columns, blank };
    const items = form.get(pointer) ?? [];
    if (!Array.isArray(items) || ![...items].every(isPlain)) {
      throw new TypeError(`${legend} must be a list of rows.`);
    }
    form.tables.push(table);
    form.labels.add(pointer, legend);
    for (const [header, key] of columns) {
      form.labels.add(`${pointer}/*/${key}`, header);
    }
    const change = (list, focus) => {
      // What the controls of a row remember is tied to its number.
      for (const key of [...form.remembered.keys()].filter((each) => each.startsWith(`${pointer}/`))) {
        form.remembered.delete(key);
      }
      form.set(pointer, list.length > 0 ? list : undefined);
      form.redraw(focus);
    };
    const aligned = (control) => control === number && "number";
    const isLong = items.length > MOST_SHOWN;
    const row = (index) =>
      el(
        "tr",
        { "data-pointer": `${pointer}/${index}`, "aria-label": `${legend}, row ${index + 1}` },
        isLong && el("th", { scope: "row", class: "number" }, String(index + 1)),
        columns.map(([header, key, control]) =>
          el(
            "td",
            { class: aligned(control) },
            control(form, `${pointer}/${index}/${key}`, `${header}, row ${index + 1}`, base),
            key === "name" && wholeName(form, `${pointer}/${index}/${key}`),
          ),
        ),
        el(
          "td",
          { class: "on-screen" },
          button("×", () => change(items.toSpliced(index, 1), `${pointer}/-`), {
            "aria-label": `Remove row ${index + 1}`,
          }),
        ),
      );
    const tableOf = (indexes) => {
      const head = columns.map(([header, , control]) => el("th", { scope: "col", class: aligned(control) }, header));
      const numbers = isLong && el("th", { scope: "col", class: "number" }, "Row");
      return el("table", {}, el("thead", {}, el("tr", {}, numbers, head)), el("tbody", {}, indexes.map(row)));
    };
    const position = (isLong && form.remembered.get(pointer)) || { filter: "", page: 0 };
    form.remembered.set(pointer, position);
    const grid = () =>
      isLong
        ? reportedAs(el("div", { "data-pointer": pointer }, paged(legend, items, position, tableOf)), () =>
            note(`The list has ${counted(items.length, "row")}, which is too many to print. They are in the request.`),
          )
        : el("div", { class: "scroll" }, tableOf([...items.keys()]));
    const add = () => {
      Object.assign(position, { filter: "", page: items.length });
      change([...items, copyOf(blank)], `${pointer}/${items.length}/${columns[0][1]}`);
    };
    const helps = columns
      .filter((column) => column[3])
      .map(([header, , , help]) => note(el("b", {}, `${header}:`), ` ${help}`));
    const root = el(
      "fieldset",
      { "data-holder": pointer, "aria-label": legend, onpaste: (event) => paste(event, form, table) },
      el("legend", {}, legend),
      items.length > 0 && grid(),
      el(
        "div",
        { class: "tools" },
        button("Add a row", add, { "data-pointer": `${pointer}/-` }),
        el("input", { class: "paste", placeholder: "Paste rows", "aria-label": `Paste rows for ${legend}` }),
      ),
      helps.length > 0 && el("div", { class: "help" }, folded("What the columns mean", helps)),
    );
    return items.length > 0 ? root : reportedAs(root, () => null);
  };
}
