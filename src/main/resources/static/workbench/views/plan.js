// The programme from an operator's records, with the reasons for each item. And the choice of strategies by itself.
import { table } from "../figures/results.js";
import { OPTIONS } from "../files/doubts.js";
import { slotField, takerOf } from "../files/slot.js";
import { choice, fact, names, number, text } from "../form/controls.js";
import { field, more, section } from "../form/form.js";
import { law } from "../form/law.js";
import { MOST_EDITED, rows } from "../form/rows.js";
import { example } from "../lib/api.js";
import { button, el } from "../lib/dom.js";
import { counted, listed, words } from "../lib/numbers.js";
import { exampleAirline, FLEET_FIELDS, FLEET_FILES, FLEET_KEYS, newAtStart } from "../parts/fleet.js";
import {
  checksTable,
  costsAndNorms,
  DESIGN,
  FACTS,
  FINDS,
  holdOf,
  LIMIT_COLUMNS,
  PACKING_FILES,
  PACKING_KEYS,
  packingCompared,
  packingFields,
  packingFigures,
  packingVerdict,
  repairColumn,
  treeDrawings,
} from "../parts/packing.js";

const CATEGORIES = {
  5: "evident safety",
  6: "evident operational",
  7: "evident economic",
  8: "hidden safety",
  9: "hidden economic",
};
const category = (item) => item.category && `${item.category}, ${CATEGORIES[item.category]}`;

const OPERATION = ["Affects operation", "affectsOperation", fact, "Its failure restricts a flight. Empty for no."];

const ITEMS = {
  part: "items",
  label: "Items and costs",
  help: "A row for each part: name, affects safety, redundant, failure detectable, monitorable, monitoring economical; and perhaps cost, failure cost, required reliability, limit, finds, age related, test interval, clock and repair.",
  needed: "items",
  editable: true,
};

const RECORDS = {
  part: "records",
  label: "Lives by part",
  help: "In place of a fleet's files: a removal list with each unit's part, age in hours and status.",
  options: OPTIONS.lives,
  primary: true,
  displaces: ["removals", "utilisation", "parts", "newAtStart", "onlyParts"],
};

const ITEM_ROWS = rows("Items", "/items", [
  ["Name", "name", text, "The part's name in the records."],
  ...FACTS,
  OPERATION,
  ["Cost", "cost", number, "Of doing the task once."],
  ["Failure cost", "failureCost", number, "Of one failure in service."],
  [
    "Required reliability",
    "requiredReliability",
    number,
    "The least chance of reaching the next task without a failure.",
  ],
  ...LIMIT_COLUMNS,
  FINDS,
  [
    "Inspection cost",
    "inspection/cost",
    number,
    "With the delay from a defect to a failure, for an item that is inspected.",
  ],
  ["Delay", "inspection/delay", law],
  [
    "Age related",
    "ageRelated",
    fact,
    "Your own judgement of whether it wears out. With no, its rate may be used beyond the age of its oldest unit.",
  ],
  [
    "Test interval, h",
    "testInterval",
    number,
    "For a hidden failure, the hours between its tests during the time of the records. Without it, a fleet's files cannot show a norm or a required reliability for the item.",
  ],
  [
    "Clock",
    "clock",
    choice(undefined, "hours", "cycles"),
    "What it ages by. If it is empty, its limit and its rate must hold on both clocks.",
  ],
  repairColumn("renewal", "minimal"),
]);

function factsNeeded(form, base) {
  for (const [row] of (form.get(`${base}/items`) ?? []).entries()) {
    for (const [label, key] of FACTS) {
      form.needs(`${label}, for every item`, `${base}/items/${row}/${key}`);
    }
  }
}

/** Offers a row for each part that the fleet's view has passed on. */
function fromParts(form) {
  const parts = form.get("/view/parts") ?? [];
  const start = () =>
    form.host.amend((request) => {
      request.items = parts.map((name) => ({ name }));
    });
  const offered = parts.length > 0 && parts.length <= MOST_EDITED && !form.get("/items") && !form.get("/files/items");
  return el(
    "p",
    { class: "tools", "data-pointer": "/view/parts" },
    offered && button(`Start a row for each of the ${parts.length} parts`, start),
  );
}

function itemsTable({ items }, reword) {
  const row = (item) => [
    item.name,
    item.outcome === "scheduled" ? words(item.task ?? item.strategy) : words(item.outcome),
    category(item),
    item.interval,
    item.limit,
    item.annualCost,
    [...item.reasons.map(reword), holdOf(item)].filter(Boolean).join(" "),
  ];
  return table(
    "Items, with the reasons",
    ["Item", "Task", "Category", "Interval, h", "Limit, h", "Cost a year", "Why"],
    items.map(row),
  );
}

export const plan = {
  id: "plan",
  title: "Maintenance programme",
  result: "The programme",
  path: "/programme/plan",
  keys: `${PACKING_KEYS} ${FLEET_KEYS} items records confidence logic newAtStart`,
  method:
    "Each part's lives are fitted with a Weibull law. Its facts choose its task, and its limits and costs the interval that it wants. " +
    "The tasks are packed into checks at the least annual cost. With fault trees, checks and tasks are chosen together among the " +
    "programmes whose exact probabilities, averaged flight by flight, keep every norm.",
  comparesAtOnce: true,
  example: async () => ({
    files: { ...(await exampleAirline()), items: await example("/study/items.csv") },
    safety: await example("/study/safety.json"),
    onlyParts: ["boost pump", "check valve", "fuel filter", "quantity sensor", "crossfeed valve"],
    newAtStart: true,
    logic: "msg3",
    annualHours: 3000,
    annualCycles: 1000,
    design: { step: 30, maxInterval: 6000, maxChecks: 4, downtimeCost: 50 },
  }),
  blank: { logic: "msg3", design: DESIGN },
  takes: { items: takerOf(ITEMS), ...FLEET_FILES, records: takerOf(RECORDS), ...PACKING_FILES },
  fields: (request) => [
    slotField(ITEMS),
    !request.files?.items && [ITEM_ROWS, factsNeeded],
    fromParts,
    field(
      "Tasks chosen by",
      "/logic",
      choice(["textbook", "strategy"], ["msg3", "failure effect category"]),
      "The categories are in the manner of MSG-3, and no substitute for the approved process.",
    ),
    packingFields(
      request,
      "Leave it empty for an event that bears an item's name: it takes the upper bound of that item's rate in the records.",
    ),
    section(
      "Records",
      "",
      FLEET_FIELDS,
      newAtStart("/newAtStart"),
      field(
        "Only these parts",
        "/onlyParts",
        names,
        "Parted by commas. Empty for all, each of which then needs an item.",
      ),
      more(
        "Lives in place of a fleet's files",
        slotField(RECORDS),
        field("Confidence", "/confidence", number, "Of the two-sided bounds; 0.9 by default."),
      ),
    ),
  ],
  verdict(answer) {
    const open = answer.items.filter(
      (item) =>
        ["notScheduled", "notInItems"].includes(item.outcome) ||
        item.requirement === "notShown" ||
        item.task === "redesign",
    );
    const gap =
      open.length > 0
        ? `see ${listed(
            open.map((item) => item.name),
            3,
          )}`
        : "see the warnings";
    return `${answer.complete ? "" : `This programme is not complete, and must not be used as it is: ${gap}. `}${packingVerdict(answer)}`;
  },
  figures: (answer) => [["Complete", answer.complete], ...packingFigures(answer)],
  compared: (answer) => packingCompared(answer.items, answer),
  render(answer, _, { reword }) {
    const rated = answer.items.filter((item) => item.eventRate != null);
    return [
      checksTable(answer),
      itemsTable(answer, reword),
      costsAndNorms(answer),
      rated.length > 0 &&
        table(
          "Rates that the trees take from the records",
          ["Event", "Failures of known age", "Upper bound of the rate, 1/h"],
          rated.map((item) => [item.name, item.failures, item.eventRate]),
        ),
    ];
  },
  below({ items }, { safety }) {
    const rates = new Map(items.map((item) => [item.name, item.eventRate]));
    const rated = (event) => ({ ...event, rate: event.rate ?? rates.get(event.name) });
    return safety && treeDrawings({ ...safety, events: safety.events.map(rated) });
  },
};

const STRATEGY_ITEMS = {
  ...ITEMS,
  label: "Items",
  help: "A row for each item, with its name and the six facts below as yes or no.",
  primary: true,
};

function byStrategy({ items }) {
  const column = (strategy) => {
    const own = items.filter((item) => item.strategy === strategy).map((item) => item.name);
    return el("div", { class: "pile" }, el("b", {}, `${words(strategy)}: ${own.length}`), el("p", {}, listed(own, 30)));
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
    "Each item gets the first of condition monitoring, on condition and hard time that its facts allow. " +
    "Its category and task are in the manner of MSG-3, and no substitute for the approved process.",
  example: () => example("/programme/strategy/four-items.json"),
  takes: { items: takerOf(STRATEGY_ITEMS) },
  fields: ({ files }) => [
    slotField(STRATEGY_ITEMS),
    !files &&
      rows("Items", "/items", [
        ["Name", "name", text],
        ...FACTS,
        ["Age related", "ageRelated", fact, "It fails more often as it gets older."],
        OPERATION,
      ]),
  ],
  verdict({ items }) {
    const count = (name) => items.filter((item) => item.strategy === name).length;
    return `Of ${counted(items.length, "item")}, ${count("hardTime")} need a hard time, ${count("onCondition")} can go on condition, and ${count("conditionMonitoring")} can run on under condition monitoring.`;
  },
  figures: ({ items }) => [
    ["Items", items.length],
    ["To be redesigned", items.filter((item) => item.task === "redesign").length],
  ],
  compared: ({ items }) => items.map((item) => [item.name, words(item.strategy)]),
  render: (answer, _, { reword }) => [
    byStrategy(answer),
    table(
      "Strategies, with the reasons",
      ["Item", "Strategy", "Category", "Task", "Why"],
      answer.items.map((item) => [
        item.name,
        words(item.strategy),
        category(item),
        words(item.task),
        item.reasons.map(reword).join(" "),
      ]),
    ),
  ],
};
