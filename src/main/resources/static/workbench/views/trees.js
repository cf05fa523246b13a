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
import { COMMON_CAUSES, GATES, INPUTS, importanceDetails, importTree, LIFE_COLUMN, treeNames } from "../parts/trees.js";

/** So many tops are offered, and so many gates drawn beside the tree. */
const MOST_OFFERED = 20;

const OPEN_PSA = {
  part: "files",
  kind: "openPsa",
  label: "Open-PSA model",
  help: "One XML file or several, in place of the events and gates below.",
  needed: "events",
  several: true,
  primary: true,
  displaces: ["events", "gates", "commonCauseGroups", "top"],
};

const GALILEO = {
  part: "file",
  kind: "galileo",
  label: "Galileo file",
  help: "In place of the events and gates below.",
  needed: "events",
  primary: true,
  displaces: ["events", "gates", "top", "grid"],
};

/** A file of several tops asks which is meant. */
async function takeOpenPsa(request, files, notice) {
  const { tops } = await importTree(files);
  takerOf(OPEN_PSA).put(request, files);
  const offered = tops.slice(0, MOST_OFFERED).map((top) => [top, top]);
  request.top = tops.length === 1 ? tops[0] : await notice.ask("Which gate is the top?", offered);
}

/** A dependency, a sequence and a mutex act on their inputs without lying under the top, so they are drawn beside it. */
function wholeTree(tree, top) {
  const inputs = new Set(tree.gates?.flatMap((gate) => gate.inputs));
  const acting = (tree.gates ?? []).filter(
    (gate) => /^(dependency|sequence|mutex)$/i.test(gate.type) && !inputs.has(gate.name),
  );
  return [
    faultTree("The tree", tree, top),
    acting.slice(0, MOST_OFFERED).map((gate) => faultTree(`The ${gate.type} ${gate.name}`, tree, gate.name)),
    acting.length > MOST_OFFERED && note(`Not drawn: ${acting.length - MOST_OFFERED} more such gates.`),
  ];
}

/** Draws the tree of a request, or has the service list that of its files first. */
function drawing({ top }, request, follow) {
  const files = Object.values(request.files ?? {}).flat();
  const draw = (tree) => wholeTree(tree.faultTree ?? tree.dynamicFaultTree, top);
  return files.length === 0
    ? el("section", { class: "card" }, wholeTree(request, top))
    : follow(
        "The tree in the file",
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
  result: "The top event in one mission",
  path: "/safety/fault-tree",
  keys: "events gates top time commonCauseGroups analyses listCutSets bounds",
  method:
    "The probability is exact, from binary decision diagrams, with every part new at the start and nothing repaired or checked. For hidden failures and the norms, use the view Norms.",
  example: () => example("/safety/fault-tree/fuel-feed.json"),
  takes: { openPsa: { ...takerOf(OPEN_PSA), put: takeOpenPsa } },
  fields: ({ files }) => [
    slotField(OPEN_PSA),
    field("Top gate", "/top", nameOf(treeNames), "The gate whose probability is wanted."),
    field("Mission time, h", "/time", number, "How long the events are exposed; 1 by default."),
    !files && [
      rows("Events", "/events", [
        ["Name", "name", text],
        ["Rate, 1/h", "rate", number],
        ["Or probability", "probability", number, "Whatever the mission time."],
        LIFE_COLUMN,
      ]),
      GATES,
    ],
    more(
      "Common causes and large trees",
      !files && COMMON_CAUSES,
      field(
        "Also find",
        "/analyses",
        several(2, ["cutSets", "cut sets"], ["importance", "importance"]),
        "A large tree is quicker without them.",
      ),
      field("Cut sets to list", "/listCutSets", number, "The likeliest; 20 by default."),
      field(
        "Bounds will do",
        "/bounds",
        choice(false, true),
        "A tree that is too large to solve exactly then gets guaranteed bounds.",
      ),
    ),
  ],
  verdict: ({ top, probability, bounds }, { time = 1 }) =>
    `In a mission of ${format(time)} h, “${top}” has the probability ${bounds?.lower < bounds?.upper ? `${format(bounds.lower, 3)} to ${format(bounds.upper, 3)}` : format(probability, 4)}.`,
  figures: ({ probability, bounds, cutSets, approximations }) => [
    [bounds?.lower < bounds?.upper ? "Probability, at most" : "Probability", probability],
    cutSets && ["Minimal cut sets", cutSets.count],
    approximations && ["Error of the rare-event sum", approximations.rareEvent.relativeError],
  ],
  render: ({ cutSets, importance }) => [
    cutSets &&
      table(
        "Likeliest cut sets",
        ["Events", "Probability"],
        cutSets.likeliest.map((set) => [set.events.join(" and "), set.probability]),
      ),
    importance && importanceDetails("Importance", importance, [["Fussell-Vesely", "fussellVesely"]]),
  ],
  below: (answer, request, { follow }) => drawing(answer, request, follow),
};

const DYNAMIC_ROWS = [
  needed("Top gate", "/top", nameOf(treeNames), "The gate whose failure is the system's."),
  rows("Events", "/events", [
    ["Name", "name", text],
    ["Rate, 1/h", "rate", number, "While it is in use."],
    ["Or probability", "probability", number, "Of having failed from the start."],
    [
      "Dormancy",
      "dormancy",
      number,
      "The factor on its rate while it waits as a spare: 0 for a cold one, and 1 by default.",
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
        "A priority and fails if its inputs do so from left to right. A spare uses its inputs in turn. A dependency's first input takes the others with it.",
      ],
      ["k", "k", number, "Only for “at least”."],
      ["Probability", "probability", number, "Only for a dependency: the chance that it takes effect."],
      INPUTS,
    ],
    { type: "or" },
  ),
];

export const dynamicTree = {
  id: "dynamic",
  title: "Dynamic fault tree",
  result: "When the top fails",
  path: "/safety/dynamic-fault-tree",
  keys: "events gates top times grid model",
  method:
    "The tree is cut into independent modules. Those in which order matters become state graphs, and the static part above them is solved on a decision diagram. Nothing is repaired.",
  example: () => example("/safety/dynamic-fault-tree/monitored-standby.json"),
  takes: { galileo: takerOf(GALILEO) },
  fields: ({ files }) => [
    slotField(GALILEO),
    timesField("When the chance of failure is wanted."),
    !files && DYNAMIC_ROWS,
    field(
      "Also give its state graph",
      "/model",
      choice(false, true),
      "For the views of a state graph, such as Sensitivity.",
    ),
  ],
  verdict: (answer) => failureVerdict(answer.top, answer),
  figures: failureFigures,
  render: (answer, request, context) => [
    failureTable(answer),
    unreliabilityCurve("/safety/dynamic-fault-tree", answer, request, context.follow),
    answer.model && otherUses(withoutNulls(answer.model), context),
  ],
  below: (answer, request, { follow }) => drawing(answer, request, follow),
};
