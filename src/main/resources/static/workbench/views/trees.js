// A fault tree over one mission, and one in which the order of failures matters.
import { faultTree } from "../figures/gates.js";
import { table } from "../figures/results.js";
import { slotField, takerOf } from "../files/slot.js";
import { choice, nameOf, number, several, text } from "../form/controls.js";
import { field, more, needed } from "../form/form.js";
import { rows } from "../form/rows.js";
import { withoutNulls } from "../form/pointer.js";
import { example } from "../lib/api.js";
import { el, note } from "../lib/dom.js";
import { format } from "../lib/numbers.js";
import { failureFigures, failureTable, failureVerdict, unreliabilityCurve } from "../parts/failure.js";
import { otherUses } from "../parts/model.js";
import { timesField } from "../parts/plot.js";
import {
  COMMON_CAUSES,
  eventRows,
  GATES,
  INPUTS,
  importanceDetails,
  importTree,
  LIFE_COLUMN,
  treeNames,
} from "../parts/trees.js";
import { SAMPLING, uncertaintyDetails } from "../parts/uncertainty.js";
import { down, up } from "../lib/rounding.js";

/** So many tops are offered, and so many gates drawn beside the tree. */
const MOST_OFFERED = 20;

const OPEN_PSA = {
  part: "files",
  kind: "openPsa",
  label: "Open-PSA model",
  help: "You can use one or more XML files instead of entering the events and gates below.",
  needed: "events",
  several: true,
  displaces: ["events", "gates", "commonCauseGroups", "top"],
};

const GALILEO = {
  part: "file",
  kind: "galileo",
  label: "Galileo file",
  help: "You can use this file instead of entering the events and gates below.",
  needed: "events",
  displaces: ["events", "gates", "top", "grid"],
};

/** A file of several tops asks which is meant. */
async function takeOpenPsa(request, files, notice) {
  const { tops } = await importTree(files);
  takerOf(OPEN_PSA).put(request, files);
  const offered = tops.slice(0, MOST_OFFERED).map((top) => [top, top]);
  request.top = tops.length === 1 ? tops[0] : await notice.ask("Which gate is the top event?", offered);
}

/** A dependency, a sequence and a mutex act on their inputs without lying under the top, so they are drawn beside it. */
function wholeTree(tree, top) {
  const inputs = new Set(tree.gates?.flatMap((gate) => gate.inputs));
  const acting = (tree.gates ?? []).filter(
    (gate) => /^(dependency|sequence|mutex)$/i.test(gate.type) && !inputs.has(gate.name),
  );
  return [
    faultTree("Fault tree diagram", tree, top),
    acting.slice(0, MOST_OFFERED).map((gate) => faultTree(`The ${gate.type} gate ${gate.name}`, tree, gate.name)),
    acting.length > MOST_OFFERED && note(`The drawings leave out ${acting.length - MOST_OFFERED} more of these gates.`),
  ];
}

/** Draws the tree of a request, or has the service list that of its files first. */
function drawing({ top }, request, follow) {
  const files = Object.values(request.files ?? {}).flat();
  const draw = (tree) => wholeTree(tree.faultTree ?? tree.dynamicFaultTree, top);
  return files.length === 0
    ? el("section", { class: "card" }, wholeTree(request, top))
    : follow(
        "Fault tree in the file",
        async (post) => ({
          ...withoutNulls(await post("/safety/import", { files: { files } })),
          warnings: [],
          assumptions: [],
        }),
        draw,
      );
}

export const tree = {
  id: "tree",
  title: "Fault tree",
  result: "Probability of the top event in one mission",
  path: "/safety/fault-tree",
  keys: "events gates top time commonCauseGroups analyses listCutSets bounds uncertainty",
  method:
    "The probability is computed exactly with binary decision diagrams, unless the result is shown as bounds. The method assumes that every part is new at the start, and that nothing is repaired or checked. For hidden failures and compliance, use the view “Safety objectives”.",
  example: () => example("/safety/fault-tree/fuel-feed.json"),
  takes: { openPsa: { ...takerOf(OPEN_PSA), put: takeOpenPsa } },
  fields: ({ files, events }) => [
    slotField(OPEN_PSA),
    field("Top event", "/top", nameOf(treeNames), "The gate whose probability is computed."),
    field("Mission time, h", "/time", number, "The exposure time of the events. The default is 1."),
    !files && [
      eventRows(
        () => [
          ["Name", "name", text],
          ["Rate, 1/h", "rate", number],
          ["Or probability", "probability", number, "A fixed probability, which does not depend on the mission time."],
          LIFE_COLUMN,
        ],
        events,
      ),
      GATES,
    ],
    SAMPLING,
    more(
      "Common causes and large trees",
      !files && COMMON_CAUSES,
      field(
        "Analyses",
        "/analyses",
        several(2, ["cutSets", "cut sets"], ["importance", "importance"]),
        "A large tree is computed faster without these analyses.",
      ),
      field(
        "Cut sets to list",
        "/listCutSets",
        number,
        "The number of the most probable cut sets to list. The default is 20.",
      ),
      field(
        "Probability bounds",
        "/bounds",
        choice(false, true),
        "If you choose yes and the tree is too large to solve exactly, the result is a guaranteed lower and upper bound of the probability.",
      ),
    ),
  ],
  verdict: ({ top, probability, bounds, uncertainty }, { time = 1 }) =>
    `In a mission of ${format(time)} h, “${top}” has a probability of ${bounds?.lower < bounds?.upper ? `${down(bounds.lower, 3)} to ${up(bounds.upper, 3)}` : format(probability, 4)}${uncertainty ? ` at the mean rates, and of ${format(uncertainty.mean, 3)} as the mean of the samples` : ""}.`,
  figures: ({ probability, bounds, cutSets, approximations, uncertainty }) => [
    bounds?.lower < bounds?.upper ? ["Probability, upper bound", up(probability)] : ["Probability", probability],
    uncertainty && ["Mean of the samples", Number(uncertainty.mean.toPrecision(3))],
    cutSets && ["Minimal cut sets", cutSets.count],
    approximations && ["Relative error of the rare-event approximation", approximations.rareEvent.relativeError],
  ],
  render: ({ top, cutSets, importance, uncertainty }) => [
    uncertaintyDetails(top, uncertainty),
    cutSets &&
      table(
        "Most probable cut sets",
        ["Events", "Probability"],
        cutSets.likeliest.map((set) => [set.events.join(" and "), set.probability]),
      ),
    importance && importanceDetails("Importance", importance, [["Fussell-Vesely", "fussellVesely"]]),
  ],
  below: (answer, request, { follow }) => drawing(answer, request, follow),
};

const DYNAMIC_ROWS = [
  needed("Top event", "/top", nameOf(treeNames), "The gate that represents the failure of the system."),
  rows("Events", "/events", [
    ["Name", "name", text],
    ["Rate, 1/h", "rate", number, "The failure rate while the part is in use."],
    ["Or probability", "probability", number, "The probability that the part has already failed at the start."],
    [
      "Dormancy factor",
      "dormancy",
      number,
      "The factor on the failure rate while the part is a spare on standby. It is 0 for a cold spare, and 1 (the default) for a hot spare.",
    ],
  ]),
  rows(
    "Gates",
    "/gates",
    [
      ["Name", "name", text],
      [
        "Type",
        "type",
        choice("or", "and", "atLeast", "priorityAnd", "priorityOr", "spare", "sequence", "mutex", "dependency"),
        "A “priority and” gate fails if its inputs fail in order from left to right. A “spare” gate uses its inputs one after another. In a “dependency” gate, the failure of the first input makes the other inputs fail.",
      ],
      ["k", "k", number, "The number of inputs that must fail. Only an “at least” gate uses it."],
      [
        "Probability",
        "probability",
        number,
        "The probability that a dependency takes effect. Only a “dependency” gate uses it.",
      ],
      INPUTS,
    ],
    { type: "or" },
  ),
];

export const dynamicTree = {
  id: "dynamic",
  title: "Dynamic fault tree",
  result: "Probability of the top event over time",
  path: "/safety/dynamic-fault-tree",
  keys: "events gates top times grid model",
  method:
    "The tree is divided into independent modules. Modules in which the order of failures matters are solved as state graphs (Markov models), and the static part above them is solved with a binary decision diagram. The method assumes that nothing is repaired.",
  example: () => example("/safety/dynamic-fault-tree/monitored-standby.json"),
  takes: { galileo: takerOf(GALILEO) },
  fields: ({ files }) => [
    slotField(GALILEO),
    timesField("The times at which the probability of failure is computed."),
    !files && DYNAMIC_ROWS,
    field(
      "Also build the state graph",
      "/model",
      choice(false, true),
      "You can then use the graph in the state graph views, such as “Sensitivity”.",
    ),
  ],
  verdict: (answer) => failureVerdict(answer.top, answer),
  figures: failureFigures,
  render: (answer, request, context) => [
    failureTable(answer),
    unreliabilityCurve("/safety/dynamic-fault-tree", answer, request, context.follow),
    answer.model && otherUses(withoutNulls(answer.model), "hours", context),
  ],
  below: (answer, request, { follow }) => drawing(answer, request, follow),
};
