// What the views of a state graph share: the model's fields, its files, and its drawing.
import { COLOURS, seriesOf } from "../figures/chart.js";
import { diagram } from "../figures/diagram.js";
import { alternatives, doubted } from "../files/doubts.js";
import { preview } from "../files/preview.js";
import { textOf } from "../files/saved.js";
import { conditions, constants, groups, nameOf, number, source, text } from "../form/controls.js";
import { field, more, needed, oneOf } from "../form/form.js";
import { rows } from "../form/rows.js";
import { copyOf, withoutNulls } from "../form/pointer.js";
import { Problem, send } from "../lib/api.js";
import { callOf } from "../lib/call.js";
import { button, el, fill, note } from "../lib/dom.js";
import { format, listed } from "../lib/numbers.js";
import { labelOf } from "../lib/wording.js";
import { timeUnit, unitInFile } from "../lib/units.js";
import { reconcileModel, statesInTransitions } from "./edits.js";
import { inUnitOf, TIME_UNIT, takeUnit } from "./unit.js";

const MOST_CURVES = 12;
const MOST_STARTS = 500;

export const rateOf = (arc) => arc.rate ?? arc.events / arc.exposure;

function statesOf(model) {
  return model?.states ?? statesInTransitions(model);
}

/** Returns the states and the groups, as far as the page knows them. */
function setsOf(model) {
  const labels = [...(model?.prism ?? "").matchAll(/\blabel\s+"([^"]+)"/g)].map(([, name]) => name);
  return [...Object.keys({ ...model?.groups, ...model?.where }), ...labels, ...statesOf(model)];
}

export const stateName = nameOf((get) => setsOf(get("/model")));

function startsOf(model) {
  const given = Object.entries(model.initial ?? {}).filter(([, share]) => share > 0);
  return given.length > 0
    ? given
    : statesOf(model)
        .slice(0, 1)
        .map((name) => [name, 1]);
}

export function startOf(model) {
  const spelt = startsOf(model).map(([name, share]) => (share < 1 ? `${name} (${format(share, 3)})` : name));
  return model.prism ? "the initial state of the PRISM source" : listed(spelt, 3);
}

function start(form, pointer, label, base) {
  const select = el("select", { "data-pointer": pointer, "aria-label": label });
  let offered;
  form.follow(() => {
    const model = form.get(`${base}/model`) ?? {};
    const states = statesOf(model).slice(0, MOST_STARTS);
    const chosen = model.initial && startOf(model);
    offered = [
      [undefined, states.length > 0 ? `${states[0]} (the first state)` : "The first state"],
      ...(chosen && !states.includes(chosen) ? [[model.initial, chosen]] : []),
      ...states.map((name) => [{ [name]: 1 }, name]),
    ];
    fill(
      select,
      offered.map(([initial, caption]) => el("option", { selected: initial && caption === chosen }, caption)),
    );
  });
  select.addEventListener("change", () => form.set(pointer, offered[select.selectedIndex][0]));
  return select;
}

const COUNTS = [
  [
    "Or events",
    "events",
    number,
    "The number of times that the transition was observed. With the exposure, it gives the rate and its uncertainty.",
  ],
  [
    "Exposure, h",
    "exposure",
    number,
    "The total time that was spent in the “From” state while the events were counted.",
  ],
];

const transitionRows = (model) =>
  rows("Transitions", "/model/transitions", [
    ["From", "from", text, "The state before the transition."],
    ["To", "to", text, "The state after the transition."],
    [
      "Rate, 1/h",
      "rate",
      number,
      "The transition rate per hour spent in the “From” state. It is 1 divided by the mean time to this transition.",
    ],
    ...(model?.transitions?.some((arc) => (arc.events ?? arc.exposure) != null) ? COUNTS : []),
    ["Label", "label", text, "The label is optional. Transitions with the same label are varied together."],
  ]);

/** The list of states and the covariance have no inputs, because they follow the edits of the transitions. */
function followingParts(form, base) {
  const [states, covariance] = ["states", "covariance"].map((key) =>
    el("div", { "data-pointer": `${base}/model/${key}` }),
  );
  form.follow(() => {
    const fitted = form.get(`${base}/model/covariance/transitions`);
    fill(
      covariance,
      fitted && note(`These rates were fitted to records, and carry their uncertainty: ${listed(fitted)}.`),
    );
  });
  return [states, covariance];
}

const BESIDE_TRANSITIONS = [
  followingParts,
  field(
    "Initial state",
    "/model/initial",
    start,
    "The state at time 0, for example just after maintenance. The results depend on this choice.",
  ),
  more(
    "Groups of states",
    field(
      "Groups",
      "/model/groups",
      groups,
      "Write one group per line, for example down = D, F. You can use a group wherever you can use a state.",
    ),
  ),
];

const BY_SOURCE = [
  needed(
    "PRISM source",
    "/model/prism",
    source,
    "A continuous-time Markov chain (ctmc). The init values of its variables define the initial state.",
  ),
  field(
    "Constants",
    "/model/constants",
    constants,
    "Give the constants that have no value in the source, one per line, for example N = 3.",
  ),
  field(
    "Groups",
    "/model/where",
    conditions,
    "Write one group per line, for example down = up < 2. The labels in the source are also groups.",
  ),
];

/** A graph is needed unless the request has a value at one of the `alternatives`. */
export const modelFields = ({ model }, ...alternatives) => [
  model?.prism === undefined
    ? [oneOf("Transitions", "/model/transitions", ...alternatives), transitionRows(model), BESIDE_TRANSITIONS]
    : BY_SOURCE,
  TIME_UNIT,
];

/** Imports a table or a PRISM export, and asks the user what the file leaves open. */
async function imported(files, notice, options = {}) {
  const isLabels = (file) => /\.lab(\.gz)?$/i.test(file.name);
  const [tables, labels] = [files.filter((file) => !isLabels(file)), files.filter(isLabels)];
  if (tables.length !== 1) {
    throw new Error("A state graph needs exactly one file of transitions. A file of labels is optional.");
  }
  try {
    return [await send(callOf("/markov/import", { ...options, files: { transitions: tables, labels } })), tables[0]];
  } catch (error) {
    const open = ["sheet", "decimal", "encoding"].filter((name) => !(name in options));
    const [name] = error instanceof Problem ? doubted(open, error.errors) : [];
    const offered = name && alternatives(name, name === "sheet" ? await preview(tables[0], { rows: 0 }) : {});
    const choice =
      name &&
      (await notice.ask(
        `${tables[0].name} can be read in more than one way. Choose the ${labelOf(name).toLowerCase()}:`,
        offered,
      ));
    if (!choice) {
      throw error;
    }
    return imported(files, notice, { ...options, [name]: choice });
  }
}

const MODEL_FILES = {
  transitions: {
    label: "Transitions of a state graph",
    async put(request, files, notice) {
      const [answer, file] = await imported(files, notice);
      const { source: read, ...model } = withoutNulls(answer);
      request.model = model;
      delete request.effectiveness;
      const notes = [
        ...takeUnit(request, unitInFile(read.reading)),
        ...read.warnings.map((warning) => warning.message),
      ];
      return { notes, imported: { file, reading: read.reading } };
    },
  },
  prism: {
    async put(request, files) {
      if (files.length > 1) {
        throw new Error("Open only one PRISM model at a time.");
      }
      request.model = { prism: await textOf(files[0]) };
      delete request.effectiveness;
      return { notes: takeUnit(request, undefined), imported: undefined };
    },
  },
};

/** What every view of a state graph has in its spec. */
export const OF_A_GRAPH = { takes: MODEL_FILES, reconcile: reconcileModel };

/** Returns buttons that take a model to the other views of a graph, with the name of its unit of time if that is known. */
export function otherUses(model, unit, { carry }, own) {
  const uses = {
    graph: "Damage peak",
    availability: "Availability",
    sensitivity: "Sensitivity",
    probabilities: "Probabilities",
  };
  const use = (id) => () => carry(id, inUnitOf({ model: copyOf(model) }, unit));
  return el(
    "p",
    { class: "tools" },
    "Use this graph for: ",
    Object.entries(uses).map(([id, label]) => id !== own && button(label, use(id))),
  );
}

/** Returns the transitions as a table that can be opened again, with all digits and with the unit in its headers. */
function transitionTable({ transitions }, unit) {
  const named = (header, spell) => (unit ? `${header} (${spell(timeUnit(unit))})` : header);
  const columns = [
    ["from", "from"],
    ["to", "to"],
    [named("rate", ({ singular }) => `per ${singular}`), "rate"],
    ["events", "events"],
    [named("exposure", ({ name }) => name), "exposure"],
    ["label", "label"],
  ].filter(([, key]) => transitions.some((arc) => arc[key] != null));
  return [columns.map(([header]) => header), ...transitions.map((arc) => columns.map(([, key]) => arc[key]))];
}

/** `unit` is the name of the unit of time, if that is known. */
export function graphDrawing(model, unit, strong) {
  if (!model.transitions) {
    return null;
  }
  const starts = new Map(startsOf(model));
  const nodes = statesOf(model).map((name) => ({
    name,
    note: starts.has(name) ? "start" : undefined,
    strong: name === strong,
  }));
  const edges = model.transitions.map((arc) => ({ ...arc, note: format(rateOf(arc), 4) }));
  return [
    diagram("State graph diagram", nodes, edges, () => transitionTable(model, unit)),
    unit && note(`The rates are per ${timeUnit(unit).singular}.`),
  ];
}

/** Returns the states to draw: all of a few, and of many the `wanted` ones or else the first. */
export function drawnStates(all, wanted = []) {
  return all.length > MOST_CURVES && wanted.length > 0
    ? all.filter((name) => wanted.includes(name))
    : all.slice(0, MOST_CURVES);
}

/** Returns their series. Red is for a state that nothing leaves, or else the `feared` one. */
export function stateSeries(curve, model, wanted, feared) {
  const names = drawnStates(Object.keys(curve.series), wanted);
  const left = new Set(model.transitions?.map((arc) => arc.from));
  const [end = feared] = statesOf(model).filter((name) => !left.has(name));
  return seriesOf(curve, names).map((series) => ({ ...series, colour: series.name === end ? COLOURS.bad : undefined }));
}
