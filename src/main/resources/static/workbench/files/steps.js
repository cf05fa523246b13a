// The controls of the steps that reshape a table, for those settings that are not a choice of one value.
import { el } from "../lib/dom.js";
import { labelOf } from "../lib/wording.js";
import { moved, select } from "./choice.js";

/** @typedef {import("./settings.js").Settings} Settings */
/** @typedef {(changes: Settings) => void} Settle */

/**
 * What is known of a table.
 * @typedef {object} Table
 * @property {string[]} header
 * @property {string[]} markers The values that are known to mark rows, or that may do so, each as header=value.
 * @property {(title: string) => string[]} wordsUnder Returns the different texts of a column.
 * @property {(name: string) => string[] | undefined} listed Returns the value with which a list was read.
 * @property {(name: string) => string[] | undefined} detected Does the same, also if the table was refused.
 */

/** The fields that a title can give, by the name of the part. */
const IN_TITLES = {
  removals: ["aircraft", "part", "status"],
  utilisation: ["aircraft", "month", "year"],
  records: ["part", "status"],
  events: ["aircraft"],
  pireps: ["aircraft"],
  delays: ["aircraft"],
};

const ANY_VALUE = "*";

/** @type {[string, string][]} */
const ROW_LISTS = [
  ["keepRows", "Read them"],
  ["leaveOutRows", "Leave them out"],
];

/** @type {(marker: string) => string} */
const titleOf = (marker) => marker.slice(0, marker.lastIndexOf("="));

/**
 * Returns a box for each item that a list can have.
 * @param {string} name
 * @param {string[]} offered
 * @param {string[]} current
 * @param {Settle} settle
 */
function ticks(name, offered, current, settle) {
  const box = (item) =>
    el(
      "label",
      {},
      el("input", {
        type: "checkbox",
        checked: current.includes(item),
        "aria-label": `${labelOf(name)}: ${item}`,
        onchange: ({ target }) =>
          settle({ [name]: [...current.filter((other) => other !== item), ...(target.checked ? [item] : [])] }),
      }),
      ` ${item}`,
    );
  return (
    offered.length + current.length > 0 &&
    el("fieldset", { class: "ticks" }, el("legend", {}, labelOf(name)), [...new Set([...offered, ...current])].map(box))
  );
}

/**
 * Returns a box for each value of a column, which says whether its rows are read.
 * @param {string} title
 * @param {Table} table
 * @param {Settings} settings
 * @param {Settle} settle
 */
function rowChoices(title, table, settings, settle) {
  const leftOut = [...(settings.leaveOutRows ?? []), ...(table.listed("leaveOutRows") ?? [])];
  const choice = (word) => {
    const marker = `${title}=${word}`;
    const isRead = settings.keepRows?.includes(marker) || table.listed("expectedHeaders") !== undefined;
    const current = leftOut.includes(marker) ? "leaveOutRows" : isRead ? "keepRows" : undefined;
    const label = `Rows with ${word === ANY_VALUE ? "any text" : `“${word}”`} under “${title}”`;
    return select(label, ROW_LISTS, current, (to) => settle(moved(marker, to, ROW_LISTS, settings)));
  };
  const marked = table.markers
    .filter((marker) => titleOf(marker) === title)
    .map((marker) => marker.slice(title.length + 1));
  return (marked.includes(ANY_VALUE) ? [ANY_VALUE] : [...new Set([...table.wordsUnder(title), ...marked])]).map(choice);
}

/**
 * Returns the choices of the columns that mark rows, and a way to add another column.
 * @param {Table} table
 * @param {Settings} settings
 * @param {Settle} settle
 */
function filter(table, settings, settle) {
  const added = el("div");
  const marking = [...new Set(table.markers.map(titleOf))];
  const others = table.header.filter((title) => !marking.includes(title) && table.wordsUnder(title).length > 0);
  const show = (title) => added.replaceChildren(...(title ? rowChoices(title, table, settings, settle) : []));
  return el(
    "fieldset",
    { class: "rows" },
    el("legend", {}, `${labelOf("leaveOutRows")}, and ${labelOf("keepRows").toLowerCase()}`),
    marking.map((title) => rowChoices(title, table, settings, settle)),
    select(
      "Leave out rows by the column",
      others.map((title) => [title, title]),
      undefined,
      show,
      "Choose a column",
    ),
    added,
  );
}

/**
 * Returns a box in which a setting is typed.
 * @param {string} name
 * @param {string} placeholder
 * @param {Settings} settings
 * @param {Settle} settle
 */
function typed(name, placeholder, settings, settle) {
  const input = el("input", { "aria-label": labelOf(name), placeholder, value: settings[name] });
  input.addEventListener("change", () => settle({ [name]: input.value.trim() || undefined }));
  return el("label", { class: "field" }, el("span", {}, labelOf(name)), input);
}

/**
 * Returns the controls of a setting, or nothing if it is a choice of one value.
 * @param {string} name
 * @param {Table & {part: string}} table
 * @param {Settings} settings
 * @param {Settle} settle
 */
export function stepControl(name, table, settings, settle) {
  const current = () => settings[name] ?? table.detected(name) ?? [];
  switch (name) {
    case "fillFromTitles":
      return ticks(name, IN_TITLES[table.part] ?? [], current(), settle);
    case "fillDown":
    case "minutesColumns":
    case "limitColumns":
    case "ignoreColumns":
      return ticks(name, table.header, current(), settle);
    case "leaveOutRows":
      return filter(table, settings, settle);
    case "headerRow":
      return typed(name, "0 for none", settings, settle);
    case "year":
      return typed(name, "2025, or 2024/25", settings, settle);
    default:
      return undefined;
  }
}
