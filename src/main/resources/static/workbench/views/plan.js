// The programme from an operator's records, with the reasons for each item.
import { table } from "../figures/results.js";
import { OPTIONS } from "../files/doubts.js";
import { slotField, takerOf } from "../files/slot.js";
import { choice, fact, number, text } from "../form/controls.js";
import { action, field } from "../form/form.js";
import { law } from "../form/law.js";
import { rows } from "../form/rows.js";
import { example, send } from "../lib/api.js";

import { listed } from "../lib/numbers.js";
import { termOf } from "../lib/wording.js";
import { exampleAirline, exampleOperator, FLEET_KEYS, judgedIn, recordsIn } from "../parts/fleet.js";
import {
  category,
  checksTable,
  costBasis,
  costsAndNorms,
  OPERATION,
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
import { callOf } from "../lib/call.js";

import { down, up } from "../lib/rounding.js";
import { RECORD_FILES, recordFields, SHARED } from "../parts/planRecords.js";
import { pastHardTimeTable } from "../parts/configuration.js";

const ITEMS = {
  part: "items",
  label: "Items and costs",
  help: "Give one row for each part, with these columns: name, affects safety, redundant, failure detectable, monitorable and monitoring economical. These columns are optional: cost, failure cost, required reliability, limit, finds, age related, test interval, clock and repair.",
  options: OPTIONS.tasks,
  needed: "items",
  editable: "unfolded",
};

const ITEM_ROWS = rows("Items", "/items", [
  ["Name", "name", text, "The name of the part, as it is written in the records, or the name of a family."],
  ...FACTS,
  OPERATION,
  ["Cost", "cost", number, "The cost of doing the task once."],
  ["Failure cost", "failureCost", number, "The cost of one failure in service."],
  [
    "Required reliability",
    "requiredReliability",
    number,
    "The lowest allowed probability that a unit reaches its next task without a failure.",
  ],
  ...LIMIT_COLUMNS,
  FINDS,
  [
    "Inspection cost",
    "inspection/cost",
    number,
    "The cost of one inspection. For an item that is inspected, give it together with the delay time.",
  ],
  ["Delay time", "inspection/delay", law, "The distribution of the time from a detectable defect to the failure."],
  [
    "Age related",
    "ageRelated",
    fact,
    "Your own judgement of whether the item wears out. If you choose no, its failure rate may be used for ages above that of the oldest unit in the records.",
  ],
  [
    "Test interval, h",
    "testInterval",
    number,
    "For a hidden failure, give the hours between failure-finding tests during the period of the records. Without this value, the fleet's files cannot demonstrate a safety objective or a required reliability for the item.",
  ],
  [
    "Clock (usage parameter)",
    "clock",
    choice(undefined, "hours", "cycles"),
    "Choose whether the wear of the item depends on hours or on cycles. If you leave this empty, its limit and its failure rate must be valid for both.",
  ],
  repairColumn([undefined, "from the records"], "renewal", "minimal"),
]);

function factsNeeded(form, base) {
  for (const [row] of (form.get(`${base}/items`) ?? []).entries()) {
    for (const [label, key] of FACTS) {
      form.needs(`${label}, for every item`, `${base}/items/${row}/${key}`);
    }
  }
}

/** Asks the service for the parts when they are wanted, so that they are those of the present files. */
async function addRowsForParts(request) {
  const report = await send(
    callOf("/fleet/reliability", { ...recordsIn(request), onlyParts: request.onlyParts, months: false }),
  );
  request.items = Object.keys(judgedIn(report)).map((name) => ({ name }));
}

/** Returns the task of an item by the logic that chose it. A limit can give a task to an item that would have none. */
function taskOf(item, logic) {
  const chosen = logic?.toLowerCase() === "msg3" ? item.task : item.strategy;
  if (item.outcome !== "scheduled") {
    return termOf(item.outcome);
  }
  if (!["none", "conditionMonitoring"].includes(chosen)) {
    return termOf(chosen);
  }
  return item.requirement
    ? "scheduled for its required reliability"
    : item.limit != null
      ? "scheduled for its limit"
      : "scheduled to find hidden failures";
}

function itemsTable({ items }, { logic }, reword) {
  const row = (item) => [
    item.name,
    taskOf(item, logic),
    category(item),
    down(item.interval),
    down(item.limit, 4),
    item.annualCost,
    [...item.reasons.map((reason) => reword(reason, "/items/0")), holdOf(item)].filter(Boolean).join(" "),
  ];
  return table(
    "Items, tasks and reasons",
    ["Item", "Task", "Category", "Interval, h", "Limit, h", "Cost per year", "Why"],
    items.map(row),
  );
}

export const plan = {
  id: "plan",
  title: "Maintenance programme",
  result: "The programme",
  path: "/programme/plan",
  keys: `${PACKING_KEYS} ${FLEET_KEYS} items records confidence logic newAtStart perAircraft`,
  method:
    "A Weibull distribution is fitted to the life data of each part. The properties of an item determine its task, and its limits and costs determine its preferred interval. " +
    "The tasks are packaged into checks at the lowest annual cost. With fault trees, the checks and the task intervals are chosen together, among the " +
    "programmes that meet every safety objective. The probabilities of the fault trees are computed exactly, and averaged flight by flight.",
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
  operator: async () => ({
    files: await exampleOperator("items"),
    type: "narrowbody",
    perAircraft: true,
    annualHours: 3300,
    design: { step: 500, maxInterval: 12000, maxChecks: 3, downtimeCost: 3000 },
  }),
  blank: { logic: "msg3", design: DESIGN },
  takes: {
    items: takerOf(ITEMS),
    ...RECORD_FILES,
    ...PACKING_FILES,
  },
  shared: SHARED,
  fields: (request) => [
    slotField(ITEMS),
    !request.files?.items && [ITEM_ROWS, factsNeeded],
    (request.removals ?? request.files?.removals) &&
      !request.items &&
      !request.files?.items &&
      action("Add a row for each part of the fleet", addRowsForParts),

    field(
      "Task selection logic",
      "/logic",
      choice(["textbook", "maintenance strategy"], ["msg3", "failure effect category"]),
      "The failure effect categories follow a simplified logic in the style of MSG-3. They do not replace the approved process.",
    ),
    packingFields(
      request,
      "You can leave this empty for an event that names an item in the column “Item”, or that has the name of an item. The event then uses the upper confidence bound of that item's failure rate, which is estimated from the records.",
    ),
    recordFields(request),
    field(
      "Confidence level",
      "/confidence",
      number,
      "The level of the two-sided confidence bounds. The default is 0.9.",
    ),
  ],
  verdict(answer, { asOf, type }) {
    const open = answer.items.filter(
      (item) =>
        ["notScheduled", "notInItems"].includes(item.outcome) ||
        item.requirement === "notShown" ||
        item.task === "redesign",
    );
    const gap =
      open.length > 0
        ? `See the reasons for ${listed(
            open.map((item) => item.name),
            3,
          )}`
        : "See the warnings";
    return `${answer.complete ? "" : `This programme is not complete, and must not be used as it is. ${gap}. `}${packingVerdict(answer)} The cost is for ${costBasis(answer)}.${type ? ` The programme is for the aircraft type ${type}.` : ""}${asOf ? ` The programme uses the records up to ${asOf}.` : ""}`;
  },
  figures: (answer) => [
    ["Complete", answer.complete],
    ...packingFigures(answer),
    answer.fleetAnnualCost != null && [
      "Annual cost of all aircraft of the type",
      answer.fleetAnnualCost,
      "in the inputs' currency",
    ],
  ],
  compared: (answer) => packingCompared(answer.items, answer),
  render(answer, request, { reword }) {
    const rated = answer.items.filter((item) => item.eventRate != null);
    return [
      checksTable(answer),
      itemsTable(answer, request, reword),

      costsAndNorms(answer),
      rated.length > 0 &&
        table(
          "Failure rates from the records, as used in the fault trees",
          ["Event", "Failures of known age", "Upper confidence bound of the rate, 1/h"],
          rated.map((item) => [item.name, item.failures, up(item.eventRate, 4)]),
        ),
      pastHardTimeTable(answer.items),
    ];
  },
  below({ items }, { safety }) {
    const rates = new Map(items.map((item) => [item.name, item.eventRate]));
    const rated = (event) => ({ ...event, rate: event.rate ?? rates.get(event.item ?? event.name) });
    return safety && treeDrawings({ ...safety, events: safety.events.map(rated) });
  },
};
