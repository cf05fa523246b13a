// What lies behind a small graph's peak: its formulas, the entropy doctrine, and the approach to a double root.
import { chart, seriesOf } from "../figures/chart.js";
import { formula } from "../figures/formula.js";
import { figures, table } from "../figures/results.js";
import { number, numbers, text } from "../form/controls.js";
import { field, needed } from "../form/form.js";
import { example, Problem } from "../lib/api.js";
import { el, note } from "../lib/dom.js";
import { counted, format, words } from "../lib/numbers.js";
import { down } from "../lib/rounding.js";
import { unitOf } from "../lib/units.js";
import { modelFields, OF_A_GRAPH, stateName } from "../parts/model.js";
import { exampleToFit, fitted, PLOT_FIELDS, POINTS } from "../parts/plot.js";
import { nameOfRate } from "../parts/edits.js";

const MOST_STATES = 8;

const REASONS = {
  noPeak: "the probability of the damaged state has no peak",
  complexRoots: "the characteristic roots are complex",
  notTwoOptions: "the number of options is not two",
};

function formulas(answer, request) {
  const { perUnit } = unitOf(request);
  const roots = answer.roots.map(({ re, im, multiplicity }) => [re, im, multiplicity]);
  return [
    answer.equationsLatex.map((latex, k) =>
      el("p", { class: "scroll", tabindex: 0 }, formula(latex, answer.equations[k])),
    ),
    Object.entries(answer.states).map(([name, state]) =>
      el(
        "p",
        { class: "scroll", tabindex: 0 },
        el("var", {}, "P", el("sub", {}, name), "(t)"),
        " = ",
        formula(state.latex, state.formula),
      ),
    ),
    table(
      `Roots: ${words(answer.diagnostics.roots)}`,
      [`Real part, ${perUnit}`, `Imaginary part, ${perUnit}`, "Multiplicity"],
      roots,
      7,
    ),
  ];
}

export const closedForm = {
  id: "closed-form",
  title: "Closed form",
  result: "The formulas",
  path: "/markov/closed-form",
  keys: "model",
  method:
    "Each rate is treated as the exact decimal number that you entered. The characteristic polynomial is computed exactly, and its roots give the terms of the formulas.",
  example: () => example("/markov/closed-form/overhaul-cycle.json"),
  ...OF_A_GRAPH,
  fields: modelFields,
  verdict: ({ states, diagnostics }) =>
    `The probabilities of ${counted(Object.keys(states).length, "state")} have a closed form, with ${words(diagnostics.roots)} roots.`,
  figures: () => [],
  render: formulas,
};

/** The options come from values or from a graph, so the one that the user starts to enter takes the place of the other. */
function oneSource(unedited, request) {
  const hasGraph = request.model !== undefined || request.state !== undefined;
  if (!request.effectiveness || !hasGraph) {
    return OF_A_GRAPH.reconcile(unedited, request);
  }
  const [removed, keys] = unedited.effectiveness
    ? ["effectiveness values", ["effectiveness"]]
    : ["state graph", ["model", "state"]];
  for (const key of keys) {
    delete request[key];
  }
  return {
    notice: `You can give either effectiveness values or a state graph, so the ${removed} had to be removed. Undo reverses this.`,
  };
}

export const entropy = {
  id: "entropy",
  title: "Entropy doctrine",
  result: "Interval from the entropy doctrine",
  path: "/intervals/entropy-doctrine",
  keys: "model state effectiveness grid times",
  method:
    "Each option has an effectiveness F. Its hybrid function is exp(t F), divided by the sum of exp(t F) over all options. For two options, each hybrid function equals F / (F1 + F2) at the time t = (ln F1 − ln F2) / (F1 − F2), which is the time of the damage peak.",
  example: () => exampleToFit("/intervals/entropy-doctrine/partial-restoration.json"),
  ...OF_A_GRAPH,
  reconcile: oneSource,
  fields: (request) => [
    field(
      "Effectiveness of the options",
      "/effectiveness",
      numbers,
      "Give the values per hour, separated by semicolons. Alternatively, give a state graph with three states.",
    ),
    modelFields(request, "/effectiveness"),
    field("Damaged state", "/state", stateName, "The state whose peak probability you want to find."),
    PLOT_FIELDS,
  ],
  solve: fitted("/intervals/entropy-doctrine", (answer) => answer.interval, -1),
  verdict: ({ applicable, interval, reason }, request) =>
    applicable
      ? `The doctrine gives an interval of ${down(interval, 4)} ${unitOf(request).symbol}.`
      : `The doctrine does not apply, because ${REASONS[reason] ?? words(reason)}.`,
  figures: (answer, request) => [
    answer.applicable
      ? ["Interval", down(answer.interval), unitOf(request).symbol]
      : ["Does not apply", words(answer.reason)],
    ["Peak from the state probabilities", answer.peak?.time, unitOf(request).symbol],
    ...answer.options.map((option, k) => [`Effectiveness F${k + 1}`, option.effectiveness, unitOf(request).perUnit]),
  ],
  render: ({ curve, interval }, request) =>
    curve &&
    chart("Hybrid functions and their entropy", {
      x: { label: `time, ${unitOf(request).symbol}` },
      y: { label: "hybrid function, and entropy in nats", min: 0, suggestedMax: 1 },
      series: seriesOf(curve),
      lines: [
        interval != null && {
          x: interval,
          label: `h = F / ΣF at ${down(interval, 4)} ${unitOf(request).symbol}`,
          strong: true,
        },
      ],
    }),
};

export const doubleRoot = {
  id: "double-root",
  title: "Approach to a double root",
  result: "The limit at the double root",
  path: "/intervals/limit",
  keys: "model state vary time towards grid times",
  method:
    "One rate is moved from both sides towards the value at which two characteristic roots are equal. At that value the textbook formulas give 0/0, and near it they lose accuracy.",
  example: () => example("/intervals/limit/partial-restoration.json"),
  ...OF_A_GRAPH,
  fields: (request) => [
    modelFields(request),
    needed("Damaged state", "/state", stateName, "The state whose peak probability you want to find."),
    needed("Rate to vary", "/vary", text, "Give the label of a transition, or its two states in the form A->D."),
    needed("Time, h", "/time", number, "The time at which the probability of the state is computed."),
    field(
      "Rate to approach, 1/h",
      "/towards",
      number,
      "For a graph with three states, you can leave this empty to use the nearest rate at which the roots are equal.",
    ),
  ],
  verdict({ limit }, request) {
    const { singular, symbol } = unitOf(request);
    const interval =
      limit.interval == null ? "there is no interval" : `the interval is ${down(limit.interval)} ${symbol}`;
    return `With “${request.vary}” at ${format(limit.rate)} per ${singular}, ${interval}.`;
  },
  figures: ({ limit, approach: steps }, request) => [
    [`Limit of the rate ${request.vary}`, limit.rate, unitOf(request).perUnit],
    ["Interval at the limit", down(limit.interval), unitOf(request).symbol],
    [
      "Textbook formula fails for",
      `${steps.filter((step) => step.textbookInterval == null).length} of ${steps.length} rates`,
    ],
  ],
  render({ limit, approach: steps }) {
    const distances = (key) =>
      steps
        .filter((step) => step.offset > 0 && step[key] != null && step[key] !== limit.interval)
        .map((step) => [step.offset, Math.abs(step[key] / limit.interval - 1)]);
    return (
      limit.interval != null &&
      chart("Distance of the interval from its limit", {
        x: { label: "relative distance of the rate from the limit", log: true, reverse: true },
        y: { label: "relative distance", log: true },
        series: [
          { name: "Periodica", points: distances("interval") },
          { name: "textbook formula in double precision", points: distances("textbookInterval"), style: "dots" },
        ],
      })
    );
  },
};

/** Returns the name of the rate that leaves the damaged state, if exactly one transition goes by it. */
function leaving({ model, state }) {
  const names = (model.transitions ?? []).map(nameOfRate);
  return names.find(
    (name, k) => model.transitions[k].from === state && names.indexOf(name) === names.lastIndexOf(name),
  );
}

/** Returns those of the three that suit a damage peak's request, as further results up to a time. */
export function theory({ model, state, view }, states, time, { follow, reword }) {
  const further = (spec, request) =>
    follow(
      spec.title,
      // Nobody has asked for these, so it is no fault if one does not apply.
      (post) =>
        post(spec.path, request).catch((error) =>
          error instanceof Problem ? { refusal: error.message } : Promise.reject(error),
        ),
      (answer) =>
        answer.refusal
          ? [
              note(
                "This result could not be computed here. ",
                reword(answer.refusal.replace(/^\/\S*: |(?<=\.) .*/g, "")),
                ` For details, use the view “${spec.title}”.`,
              ),
            ]
          : [figures(...spec.figures(answer, { ...request, view })), spec.render(answer, { ...request, view })],
    );
  const vary = leaving({ model, state });
  return [
    states <= MOST_STATES && further(closedForm, { model }),
    states === 3 && further(entropy, { model, state, grid: { from: -time, to: time, points: POINTS } }),
    states === 3 && vary && further(doubleRoot, { model, state, vary, time }),
  ];
}
