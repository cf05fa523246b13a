// What the two views of a programme share: the checks, the trees, and the packages that result.
import { bars } from "../figures/chart.js";
import { faultTree } from "../figures/gates.js";
import { table } from "../figures/results.js";
import { OPTIONS } from "../files/doubts.js";
import { slotField, takerOf } from "../files/slot.js";
import { choice, fact, namesOf, number, text } from "../form/controls.js";
import { action, field, more, needed, section } from "../form/form.js";
import { set } from "../form/pointer.js";
import { rows } from "../form/rows.js";
import { el, note } from "../lib/dom.js";
import { counted, format } from "../lib/numbers.js";
import { higherAverage, normsCompared, normsDetails, normsVerdict } from "./compliance.js";
import { namesIn, normFields, treesFrom } from "./trees.js";
import { beside, down, up } from "../lib/rounding.js";

const MOST_TREES = 12;

export const DESIGN = { step: 50, maxInterval: 12000, maxChecks: 4 };
export const PACKING_KEYS = "annualHours annualCycles counting checks design safety searchSeconds";

export const costBasis = ({ fleetAnnualCost }) =>
  fleetAnnualCost == null ? "one unit of each item" : "all units on one aircraft";

const costsNote = (answer) =>
  `Costs are in the currency of the inputs, and are for ${costBasis(answer)}. They do not include items that have no task, although the failures of those items also have a cost.`;

export const FACTS = [
  ["Affects safety", "affectsSafety", fact, "A failure of the item affects flight safety."],
  ["Redundant", "redundant", fact, "Another item takes over its function when it fails."],
  ["Failure detectable", "failureDetectable", fact, "The failure is evident: the crew notices it in normal operation."],
  ["Monitorable", "monitorable", fact, "A measurable parameter shows the condition of the item before it fails."],
  ["Monitoring economical", "monitoringEconomical", fact, "Monitoring that parameter is worth its cost."],
];

const CATEGORIES = {
  5: "evident safety",
  6: "evident operational",
  7: "evident economic",
  8: "hidden safety",
  9: "hidden economic",
};
export const category = (item) => item.category && `${item.category}, ${CATEGORIES[item.category]}`;

export const OPERATION = [
  "Affects operation",
  "affectsOperation",
  fact,
  "A failure of the item restricts the operation of the aircraft. An empty value means no.",
];

export const LIMIT_COLUMNS = [
  [
    "Limit, h",
    "maxInterval",
    number,
    "The longest allowed interval. Of the limits in hours, cycles and days, the one that is reached first applies.",
  ],
  ["Limit, cycles", "maxCycles", number],
  ["Limit, days", "maxDays", number],
];

export const FINDS = [
  "Finds (hidden events)",
  "finds",
  namesOf(namesIn("/safety/events")),
  "The hidden (latent) events of the fault trees that the task detects. The safety objectives then limit the interval of the task.",
];

/** Takes the kinds of repair, with the default first. */
export const repairColumn = (...kinds) => [
  "Repair",
  "repair",
  choice(...kinds),
  "With renewal, a failed unit is replaced by a new one. With minimal repair, the unit is repaired and keeps its age.",
];

const CHECKS = {
  part: "checks",
  label: "Checks",
  help: "Each row gives the name of a check, its interval (in hours, cycles or days), and its downtime cost.",
  options: OPTIONS.checks,
  editable: "unfolded",
  displaces: ["design"],
};

/** The button swaps the way in which the checks come about; Undo brings back the other. */
function swap(designed) {
  const change = (request) => {
    set(request, "/files/checks", undefined);
    set(request, "/checks", designed ? [{}] : undefined);
    set(request, "/design", designed ? undefined : { ...DESIGN });
  };
  return action(designed ? "Enter the checks yourself" : "Let Periodica choose the checks", change);
}

const DESIGNED = [
  needed(
    "Downtime cost of a check",
    "/design/downtimeCost",
    number,
    "The cost of one check visit, not including the cost of its tasks.",
  ),
  needed("Interval step, h", "/design/step", number, "Every check interval is a multiple of this step."),
  needed("Longest check interval, h", "/design/maxInterval", number, "No check has a longer interval than this."),
  needed(
    "Maximum number of checks",
    "/design/maxChecks",
    number,
    "The largest number of different checks in the programme.",
  ),
  field(
    "Nested intervals",
    "/design/nested",
    choice(true, false),
    "Each check interval is a multiple of the next shorter one, so a longer check always coincides with a shorter one.",
  ),
];

const GIVEN = rows("Given checks", "/checks", [
  ["Name", "name", text],
  ["Interval, h", "interval", number],
  ["Downtime cost", "downtimeCost", number, "The cost of one check visit, not including the cost of its tasks."],
]);

/** @param {{safety?: any}} request */
export function treeFields({ safety }, rateHelp) {
  const change = (label, trees) => action(label, (request) => set(request, "/safety", trees));
  return safety
    ? [section("Fault trees", "/safety", normFields(safety, rateHelp)), change("Remove the fault trees")]
    : section(
        "Fault trees",
        "",
        () =>
          note(
            "There are no fault trees, so no safety objective is checked. ",
            el("span", { class: "on-screen" }, "Drop an Open-PSA file or a saved assessment on this page."),
          ),
        change("Enter fault trees", { events: [{}], gates: [{ type: "and" }] }),
      );
}

export function packingFields(request, rateHelp) {
  return [
    needed("Flight hours per year", "/annualHours", number, "The annual flight hours of one aircraft."),
    field(
      "Flight cycles per year",
      "/annualCycles",
      number,
      "The annual flight cycles of one aircraft. Limits in cycles need this value.",
    ),
    section(
      "Checks",
      "",
      request.design ? DESIGNED : [!request.files?.checks && GIVEN, slotField(CHECKS)],
      swap(Boolean(request.design)),
    ),
    treeFields(request, rateHelp),
    more(
      "Visit count and search time",
      field(
        "Visits per year",
        "/counting",
        choice(["perYear", "annual hours / interval"], ["withinYear", "annual hours / interval − 1"]),
        "The second option does not count the check visit at the end of the year.",
      ),
      field(
        "Search time limit, s",
        "/searchSeconds",
        number,
        "With fault trees, the result is the best programme that is found within this time. The default is 20.",
      ),
    ),
  ];
}

export const PACKING_FILES = {
  checks: takerOf(CHECKS),
  trees: {
    /** What is known of the trees, such as that they are an example's, comes with them. */
    put(request, { request: { solveFor, analyses, listCutSets, ...trees }, notes = [], origin = "own" }) {
      request.safety = trees;
      const unused =
        (solveFor ?? analyses ?? listCutSets) == null
          ? []
          : [
              "The analyses and the interval search that were saved with the fault trees were left out, because the programme chooses the intervals.",
            ];
      return { notes: [...notes, ...unused], ...(origin !== "own" && { origin: "edited" }) };
    },
  },
  openPsa: {
    async put(request, files) {
      const { fields, notes } = await treesFrom(files, request.safety);
      request.safety = fields;
      return { notes };
    },
  },
};

export function packingVerdict({ annualCost, checks, provenOptimal, assessment }) {
  const cost = `costs ${format(annualCost, 4)} per year`;
  const proof = provenOptimal
    ? "is proven to be the cheapest with the available checks"
    : "is not proven to be the cheapest";
  const norms = assessment
    ? normsVerdict(assessment)
    : "No safety objective was checked, because there are no fault trees.";
  return `The programme has ${counted(checks.length, "check")}, ${cost} and ${proof}. ${norms}`;
}

export function packingFigures({ annualCost, provenOptimal, lowerBound, assessment }) {
  const margins = assessment?.situations.flatMap((each) => each.margin ?? []) ?? [];
  return [
    ["Annual cost", annualCost, "in the inputs' currency"],
    ["Proven optimal", provenOptimal],
    !provenOptimal && lowerBound != null && ["Lower bound of the cost", down(lowerBound), "per year"],
    ["All safety objectives met", assessment?.meets ?? "not checked"],
    margins.length > 0 && ["Smallest margin", beside(Math.min(...margins), 1)],
  ];
}

export const packingCompared = (tasks, { assessment }) => [
  ...tasks.map((task) => [`Interval of ${task.name}`, down(task.interval), "h"]),
  ...(assessment ? normsCompared(assessment) : []),
];

/** Says in a sentence why a task is not in the next longer check. */
export function holdOf({ hold }) {
  const move = hold?.nextInterval && `At ${format(hold.nextInterval)} h, the task`;
  const breaks = hold?.breaks.map(
    (each) =>
      `“${each.top}” would reach ${beside(higherAverage(each), each.norm, 3)} per flight hour against an objective of ${format(each.norm, 12)}`,
  );
  const sentences = {
    situation: `${move} would ${hold?.saving > 0 ? `save ${format(hold.saving, 5)} per year, but` : "save nothing, and"} a safety objective would not be met: ${breaks?.join("; ")}.`,
    limit: `${move || "In a longer check, the task"} would exceed its limit.`,
    cost: `${move || "In a longer check, the task"} would not cost less.`,
    checks: "No check with a longer interval is available.",
    deadline: "The search reached its time limit before it tried a longer check.",
  };
  return sentences[hold?.heldBy];
}

export function checksTable({ checks, utilisationRange: range }) {
  const limits = [
    range.minAnnualHours != null && `flies at least ${up(range.minAnnualHours, 4)} hours per year`,
    range.minHoursPerCycle != null && `has an average flight time of at least ${up(range.minHoursPerCycle, 3)} hours`,
  ].filter(Boolean);
  return [
    table(
      "Checks",
      ["Check", "Interval, h", "Cycles", "Days", "Visits per year", "Downtime cost per year", "Tasks"],
      checks.map((each) => [
        each.name,
        down(each.interval),
        down(each.cycles, 4),
        down(each.days, 4),
        each.visits,
        each.downtime,
        each.tasks.join("; "),
      ]),
    ),
    limits.length > 0 && note(`The limits in cycles and days are met by any aircraft that ${limits.join(" and ")}.`),
  ];
}

export function costsAndNorms({ costs, assessment, fleetAnnualCost }) {
  const parts = [
    ["Safety tasks", costs.safetyTasks],
    ["Economic tasks and failures", costs.economicTasks],
    ["Downtime", costs.downtime],
  ];
  return [
    assessment && normsDetails(assessment),
    bars("Annual cost by category", "cost per year", parts),
    note(costsNote({ fleetAnnualCost })),
  ];
}

export function treeDrawings(safety) {
  const tops = [...new Set(safety?.situations.map((each) => each.top))];
  return (
    tops.length > 0 &&
    el(
      "section",
      { class: "card" },
      tops.slice(0, MOST_TREES).map((top) => faultTree(`Fault tree of ${top}`, safety, top)),
      tops.length > MOST_TREES &&
        note(`The drawings leave out ${counted(tops.length - MOST_TREES, "more fault tree")}.`),
    )
  );
}
