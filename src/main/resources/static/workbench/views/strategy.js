// The maintenance strategy of each item, from its properties alone.
import { table } from "../figures/results.js";
import { slotField, takerOf } from "../files/slot.js";
import { fact, text } from "../form/controls.js";
import { rows } from "../form/rows.js";
import { example } from "../lib/api.js";
import { el } from "../lib/dom.js";
import { counted, listed } from "../lib/numbers.js";
import { termOf } from "../lib/wording.js";
import { category, FACTS, OPERATION } from "../parts/packing.js";

/** @typedef {{items: {name: string, strategy: string, category: number, task: string, reasons: string[]}[]}} Answer */

const ITEMS = {
  part: "items",
  needed: "items",
  options: ["nameColumn"],
  editable: true,
  label: "Items",
  help: "Give one row for each item, with its name and with yes or no in these columns: affects safety, redundant, failure detectable, monitorable, monitoring economical and age related.",
};

/** @param {Answer} answer */
function byStrategy({ items }) {
  const column = (/** @type {string} */ strategy) => {
    const own = items.filter((item) => item.strategy === strategy).map((item) => item.name);
    return el(
      "div",
      { class: "pile" },
      el("b", {}, `${termOf(strategy)}: ${own.length}`),
      el("p", {}, listed(own, 30)),
    );
  };
  return el("div", { class: "piles" }, ["conditionMonitoring", "onCondition", "hardTime"].map(column));
}

export const strategy = {
  id: "strategy",
  title: "Maintenance strategies",
  result: "How each item is maintained",
  path: "/programme/strategy",
  keys: "items",
  method:
    "Each item gets the first strategy that its properties allow, in this order: condition monitoring, on condition, hard time. " +
    "The failure effect category and the task follow a simplified logic in the style of MSG-3. They do not replace the approved process.",
  example: () => example("/programme/strategy/four-items.json"),
  takes: { items: takerOf(ITEMS) },
  fields: (/** @type {{files?: object}} */ { files }) => [
    slotField(ITEMS),
    !files &&
      rows("Items", "/items", [
        ["Name", "name", text],
        ...FACTS,
        ["Age related", "ageRelated", fact, "The item wears out: its failure rate rises with age."],
        OPERATION,
      ]),
  ],
  verdict(/** @type {Answer} */ { items }) {
    const count = (/** @type {string} */ name) => items.filter((item) => item.strategy === name).length;
    return `Of ${counted(items.length, "item")}, the strategy is hard time for ${count("hardTime")}, on condition for ${count("onCondition")}, and condition monitoring for ${count("conditionMonitoring")}.`;
  },
  figures: (/** @type {Answer} */ { items }) => [
    ["Items", items.length],
    ["To be redesigned", items.filter((item) => item.task === "redesign").length],
  ],
  compared: (/** @type {Answer} */ { items }) => items.map((item) => [item.name, termOf(item.strategy)]),
  /** @type {(answer: Answer, request: unknown, context: {reword: (message: string, scope: string) => string}) => unknown} */
  render: (answer, _, { reword }) => [
    byStrategy(answer),
    table(
      "Strategies and reasons",
      ["Item", "Strategy", "Category", "Task", "Why"],
      answer.items.map((item) => [
        item.name,
        termOf(item.strategy),
        category(item),
        termOf(item.task),
        item.reasons.map((reason) => reword(reason, "/items/0")).join(" "),
      ]),
    ),
  ],
};
