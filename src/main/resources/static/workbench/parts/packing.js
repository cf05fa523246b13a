// What the two views of a programme share: the checks, the trees, and the packages that result.
import { bars } from "../figures/chart.js";
import { faultTree } from "../figures/gates.js";
import { table } from "../figures/results.js";
import { slotField, takerOf } from "../files/slot.js";
import { choice, fact, namesOf, number, text } from "../form/controls.js";
import { action, field, more, needed, section } from "../form/form.js";
import { set } from "../form/pointer.js";
import { rows } from "../form/rows.js";
import { el, note } from "../lib/dom.js";
import { counted, format } from "../lib/numbers.js";
import { governing, namesIn, normFields, normsCompared, normsDetails, normsVerdict, treesFrom } from "./trees.js";

const MOST_TREES = 12;

export const DESIGN = { step: 50, maxInterval: 12000, maxChecks: 4 };
export const PACKING_KEYS = "annualHours annualCycles counting checks design safety searchSeconds";

const COSTS_NOTE =
  "Costs are in the currency of the inputs, for one unit of each item. An item without a task adds nothing to them, though its failures have a cost.";

export const FACTS = [
  ["Affects safety", "affectsSafety", fact, "Its failure has an effect on the safety of a flight."],
  ["Redundant", "redundant", fact, "Something else takes over its function."],
  ["Failure detectable", "failureDetectable", fact, "The crew notices its failure in normal operation."],
  ["Monitorable", "monitorable", fact, "Some parameter shows its condition before it fails."],
  ["Monitoring economical", "monitoringEconomical", fact, "Watching that parameter is worth its cost."],
];

export const LIMIT_COLUMNS = [
  [
    "Limit, h",
    "maxInterval",
    number,
    "The longest allowed interval. Of the three limits, the first to be reached governs.",
  ],
  ["Limit, cycles", "maxCycles", number],
  ["Limit, days", "maxDays", number],
];

export const FINDS = [
  "Finds",
  "finds",
  namesOf(namesIn("/safety/events")),
  "The hidden events of the fault trees that the task reveals. The norms then bound its interval.",
];

/** Takes the kinds of repair, with the default first. */
export const repairColumn = (...kinds) => [
  "Repair",
  "repair",
  choice(...kinds),
  "With renewal, a failed unit is replaced by a new one. With a minimal repair, it stays as old as it was.",
];

const CHECKS = {
  part: "checks",
  label: "Checks",
  help: "Name, interval in hours, and downtime cost.",
  editable: true,
  displaces: ["design"],
};

/** The button swaps the way in which the checks come about; Undo brings back the other. */
function swap(designed) {
  const change = (request) => {
    set(request, "/files/checks", undefined);
    set(request, "/checks", designed ? [{}] : undefined);
    set(request, "/design", designed ? undefined : { ...DESIGN });
  };
  return action(designed ? "Give the checks instead" : "Design the checks instead", change);
}

const DESIGNED = [
  needed("Downtime cost of a check", "/design/downtimeCost", number, "What one visit costs beside its tasks."),
  needed("Step, h", "/design/step", number, "Every check's interval is a multiple of this."),
  needed("Longest interval, h", "/design/maxInterval", number, "No check is rarer than this."),
  needed("Most checks", "/design/maxChecks", number, "How many different checks there may be."),
  field(
    "Each divides the next",
    "/design/nested",
    choice(true, false),
    "So that a longer check always falls on a shorter one.",
  ),
];

const GIVEN = rows("Given checks", "/checks", [
  ["Name", "name", text],
  ["Interval, h", "interval", number],
  ["Downtime cost", "downtimeCost", number, "What one visit costs beside its tasks."],
]);

function treeFields({ safety }, rateHelp) {
  const change = (label, trees) => action(label, (request) => set(request, "/safety", trees));
  return safety
    ? [section("Fault trees", "/safety", normFields(safety, rateHelp)), change("Remove the fault trees")]
    : section(
        "Fault trees",
        "",
        () =>
          note(
            "There are none, so no airworthiness norm is checked. ",
            el("span", { class: "on-screen" }, "Drop an Open-PSA file or a saved assessment on this page."),
          ),
        change("Type fault trees", { events: [{}], gates: [{ type: "and" }] }),
      );
}

export function packingFields(request, rateHelp) {
  return [
    needed("Flight hours in a year", "/annualHours", number, "Of one aircraft."),
    field("Flights in a year", "/annualCycles", number, "Needed for limits in cycles."),
    section(
      "Checks",
      "",
      request.design ? DESIGNED : [!request.files?.checks && GIVEN, slotField(CHECKS)],
      swap(Boolean(request.design)),
    ),
    treeFields(request, rateHelp),
    more(
      "Counting and search",
      field(
        "Visits counted",
        "/counting",
        choice(["perYear", "hours over the interval"], ["withinYear", "one fewer than that"]),
        "Whether the visit at the end of the year counts.",
      ),
      field(
        "Seconds to search",
        "/searchSeconds",
        number,
        "With fault trees, the best programme found by then is given; 20 by default.",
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
          : ["The trees' own analyses and search for an interval were left out: the programme chooses the intervals."];
      return { notes: [...notes, ...unused], ...(origin !== "own" && { origin: "edited" }) };
    },
  },
  openPsa: {
    async put(request, files) {
      const { fields, notes } = await treesFrom(files);
      request.safety = { ...request.safety, ...fields, situations: undefined };
      return { notes };
    },
  },
};

export function packingVerdict({ annualCost, checks, provenOptimal, assessment }) {
  const cost = `costs ${format(annualCost, 4)} a year`;
  const proof = provenOptimal ? "is proven the cheapest on offer" : "is not proven the cheapest";
  const norms = assessment ? normsVerdict(assessment) : "Without fault trees, no airworthiness norm was checked.";
  return `The programme has ${counted(checks.length, "check")}, ${cost} and ${proof}. ${norms}`;
}

export function packingFigures({ annualCost, provenOptimal, lowerBound, assessment }) {
  const margins = assessment?.situations.flatMap((each) => each.margin ?? []) ?? [];
  return [
    ["Annual cost", annualCost, "in the inputs' currency"],
    ["Proven the cheapest", provenOptimal],
    !provenOptimal && lowerBound != null && ["None costs less than", lowerBound, "a year"],
    ["All norms kept", assessment?.meets ?? "not checked"],
    margins.length > 0 && ["Least margin", Number(Math.min(...margins).toPrecision(4))],
  ];
}

export const packingCompared = (tasks, { assessment }) => [
  ...tasks.map((task) => [`Interval of ${task.name}`, task.interval, "h"]),
  ...(assessment ? normsCompared(assessment) : []),
];

/** Says in a sentence why a task is not in the next longer check. */
export function holdOf({ hold }) {
  const move = hold?.nextInterval && `At ${format(hold.nextInterval)} h it`;
  const breaks = hold?.breaks.map(
    (each) => `“${each.top}” would be at ${format(governing(each), 3)} against its norm of ${format(each.norm)}`,
  );
  const sentences = {
    situation: `${move} would save ${format(hold?.saving, 5)} a year, but break a norm: ${breaks?.join("; ")}.`,
    limit: `${move || "In a longer check it"} would pass its limit.`,
    cost: `${move || "In a longer check it"} would save nothing.`,
    checks: "No longer check is on offer.",
    deadline: "A longer check was not tried in time.",
  };
  return sentences[hold?.heldBy];
}

export function checksTable({ checks, utilisationRange: range }) {
  const limits = [
    range.minAnnualHours != null && `flies at least ${format(range.minAnnualHours, 4)} hours a year`,
    range.minHoursPerCycle != null && `has flights of at least ${format(range.minHoursPerCycle, 3)} hours`,
  ].filter(Boolean);
  return [
    table(
      "Checks",
      ["Check", "Interval, h", "Cycles", "Days", "Visits a year", "Downtime cost a year", "Tasks"],
      checks.map((each) => [
        each.name,
        each.interval,
        each.cycles,
        each.days,
        each.visits,
        each.downtime,
        each.tasks.join("; "),
      ]),
    ),
    limits.length > 0 && note(`The limits in cycles and days are kept by any aircraft that ${limits.join(" and ")}.`),
  ];
}

export function costsAndNorms({ costs, assessment }) {
  const parts = [
    ["Safety tasks", costs.safetyTasks],
    ["Economic tasks, with failures", costs.economicTasks],
    ["Downtime", costs.downtime],
  ];
  return [assessment && normsDetails(assessment), bars("Annual cost by kind", "cost a year", parts), note(COSTS_NOTE)];
}

export function treeDrawings(safety) {
  const tops = [...new Set(safety?.situations.map((each) => each.top))];
  return (
    tops.length > 0 &&
    el(
      "section",
      { class: "card" },
      tops.slice(0, MOST_TREES).map((top) => faultTree(`The tree of ${top}`, safety, top)),
      tops.length > MOST_TREES && note(`Not drawn: ${counted(tops.length - MOST_TREES, "further tree")}.`),
    )
  );
}
