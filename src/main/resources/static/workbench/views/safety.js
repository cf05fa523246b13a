// Flight situations against their norms, and the fault tree behind one of them.
import { example } from "../lib/api.js";
import { chart } from "../lib/chart.js";
import { Computation } from "../lib/computation.js";
import { choice, names, number, text } from "../lib/controls.js";
import { diagram } from "../lib/diagram.js";
import { button, el } from "../lib/dom.js";
import { field, rows } from "../lib/form.js";
import { format, words } from "../lib/numbers.js";
import { panel } from "../lib/panel.js";
import { figures, table } from "../lib/results.js";

const FIELDS = [
  field("Length of a flight, h", "/flightHours", number),
  rows(
    "Flight situations",
    "/situations",
    [
      ["Class", "class", choice("R1", "R2", "R3", "R4")],
      ["Gate", "top", text],
    ],
    { class: "R4" },
  ),
  rows("Events", "/events", [
    ["Name", "name", text],
    ["Rate, 1/h", "rate", number],
    ["Or probability", "probability", number],
    ["If hidden, checked every, h", "inspectionInterval", number],
  ]),
  rows(
    "Gates",
    "/gates",
    [
      ["Name", "name", text],
      ["Type", "type", choice("or", "and", "atLeast", "not", "xor")],
      ["k", "k", number],
      ["Inputs", "inputs", names],
    ],
    { type: "or" },
  ),
  field("Find the longest interval of", "/solveFor", text),
];

/** Returns the names of a top and of all that it depends on. */
function namesUnder(top, gates) {
  const inputsOf = new Map(gates.map((gate) => [gate.name, gate.inputs]));
  // A set visits what is added to it while it is being walked.
  const under = new Set([top]);
  for (const name of under) {
    for (const input of inputsOf.get(name) ?? []) {
      under.add(input);
    }
  }
  return under;
}

function drawing({ events, gates, top }) {
  const gateNamed = new Map(gates.map((gate) => [gate.name, gate]));
  const eventNamed = new Map(events.map((event) => [event.name, event]));
  const under = namesUnder(top, gates);
  const edges = [...under].flatMap((from) => (gateNamed.get(from)?.inputs ?? []).map((to) => ({ from, to })));
  const nodes = [...under].map((name) => {
    const gate = gateNamed.get(name);
    const event = eventNamed.get(name);
    const note = gate
      ? `${words(gate.type)} ${gate.k ?? ""}`.trim().toUpperCase()
      : event.rate != null
        ? `${format(event.rate, 3)}/h`
        : format(event.probability ?? event.life.type, 3);
    return { name, note, round: !gate, strong: name === top };
  });
  return diagram("The tree", nodes, edges, false);
}

function treeResult(answer, { json: asked }) {
  const ranked = Object.entries(answer.importance).sort(([, a], [, b]) => b.criticality - a.criticality);
  return [
    figures(
      ["Gate", answer.top],
      ["Probability in one flight", answer.probability],
      ["Minimal cut sets", answer.cutSets.count],
      ["Error of the rare-event sum", answer.approximations.rareEvent.relativeError],
    ),
    drawing(asked),
    el(
      "div",
      { class: "columns" },
      table(
        "Likeliest cut sets",
        ["Events", "Probability"],
        answer.cutSets.likeliest.map((set) => [set.events.join(" and "), set.probability]),
      ),
      table(
        "Importance",
        ["Event", "Criticality", "Fussell-Vesely", "Birnbaum", "Achievement worth"],
        ranked.map(([name, of]) => [name, of.criticality, of.fussellVesely, of.birnbaum, of.achievementWorth]),
      ),
    ),
  ];
}

function againstNorms(draw, situations) {
  const labels = situations.map((each) => `${each.class}: ${each.top}`);
  const values = situations.flatMap((each) => [each.norm, each.perFlightHour]).filter((value) => value > 0);
  const where = (meets) =>
    situations.flatMap((each, k) => (each.meets === meets ? [[labels[k], each.perFlightHour]] : []));
  return draw({
    x: { categories: labels, offset: true, stacked: true },
    y: {
      label: "probability per flight hour",
      log: true,
      min: 10 ** (Math.floor(Math.log10(Math.min(...values))) - 1),
      max: 10 ** Math.ceil(Math.log10(Math.max(...values)) + 0.1),
    },
    series: [
      { name: "norm", points: situations.map((each, k) => [labels[k], each.norm]), style: "dashes", colour: 6 },
      { name: "meets it", points: where(true), style: "bars", colour: 2 },
      { name: "does not", points: where(false), style: "bars", colour: 1 },
    ],
  });
}

export async function mount(root) {
  const draw = chart("Each situation against its norm");
  const tree = new Computation("Fault tree", treeResult);
  let chosen;

  function showTree({ events, gates, commonCauseGroups, flightHours }, top) {
    chosen = top;
    tree.root.classList.remove("stale");
    const under = namesUnder(top, gates);
    const own = gates.filter((gate) => under.has(gate.name));
    tree.run({
      path: "/safety/fault-tree",
      json: { events, gates: own, commonCauseGroups, top, time: flightHours, listCutSets: 10 },
    });
  }

  const { root: main } = panel({
    title: "Flight safety",
    result: "Compliance with the norms",
    path: "/safety/assessment",
    request: await example("/safety/assessment/fuel-feed.json"),
    fields: () => FIELDS,
    edited: () => tree.root.classList.add("stale"),
    render(answer, { json: asked }) {
      const tops = [...new Set(answer.situations.map((each) => each.top))];
      showTree(asked, tops.includes(chosen) ? chosen : tops.at(-1));
      const row = (each) => [
        each.class,
        each.top,
        each.perFlightHour,
        each.norm,
        each.margin,
        each.meets ? "yes" : "no",
        each.singleFailures.join(", "),
        each.specificRisk?.latency,
        each.specificRisk?.residual,
      ];
      return [
        figures(
          ["All norms kept", answer.meets ? "yes" : "no"],
          answer.outcome && [
            "Longest interval",
            answer.longestInspectionInterval ?? answer.outcome,
            answer.longestInspectionInterval && "h",
          ],
        ),
        againstNorms(draw, answer.situations),
        table(
          "Situations",
          ["Class", "Gate", "Per flight hour", "Norm", "Margin", "Meets", "Single failures", "Latency", "Residual"],
          answer.situations.map(row),
        ),
        el(
          "p",
          { class: "tools" },
          tops.map((top) => button(`Show the tree of ${top}`, () => showTree(asked, top))),
        ),
      ];
    },
  });
  main.append(tree.root);
  root.append(main);
  return {};
}
