// Operating records: the lives in a removal list, repairable units, and the states that inspections found.
import { chart, COLOURS } from "../figures/chart.js";
import { table } from "../figures/results.js";
import { OPTIONS } from "../files/doubts.js";
import { slotField, takerOf } from "../files/slot.js";
import { choice, names, number, numbers, several, text } from "../form/controls.js";
import { field, more, needed } from "../form/form.js";
import { rows } from "../form/rows.js";
import { withoutNulls } from "../form/pointer.js";
import { example } from "../lib/api.js";
import { counted, format, words } from "../lib/numbers.js";
import { LIFE_METHOD, lifeDetails, lifeFigures, lifeVerdict, unitInFile } from "../parts/life.js";
import { graphDrawing, otherUses, startOf } from "../parts/model.js";

const CONFIDENCE = field("Confidence", "/confidence", number, "Of the two-sided bounds; 0.9 by default.");

const slotOf = (label, help, options) => ({
  part: "records",
  label,
  help,
  options,
  needed: "records",
  primary: true,
  editable: true,
});

const LIVES = slotOf(
  "Removal list",
  "Each unit's age and status. List the units that have not failed, too.",
  OPTIONS.lives,
);
const REPAIRS = slotOf(
  "Repair log",
  "Unit, age, and whether that is a failure or the end of its record.",
  OPTIONS.repairs,
);
const STATES = slotOf("States seen", "Unit, operating time, and the state that it was in.", OPTIONS.states);

/** The records are a file, or else rows of the form. */
const recordFields = (slot, { files }, columns, blank) => [
  slotField(slot),
  !files && rows("Records", "/records", columns, blank),
];

function partsTable({ parts }) {
  const row = ([name, own]) => [
    name,
    own.failures,
    own.suspensions,
    own.rate?.per1000,
    own.rate && 1000 * own.rate.upper,
    own.fits.weibull?.distribution.shape,
    own.ageRelated,
  ];
  return table(
    "Each part by itself",
    ["Part", "Failures", "Suspensions", "Rate per 1,000", "Its upper bound", "Weibull shape", "Ages"],
    Object.entries(parts).map(row),
  );
}

const LAWS = [
  "exponential",
  "weibull",
  "lognormal",
  "normal",
  "gamma",
  "thresholdWeibull",
  "weibullMixture",
  "defectiveWeibull",
];

export const records = {
  id: "records",
  title: "Removal records",
  result: "The life of the part",
  path: "/estimation/life",
  keys: "records confidence distributions part ages survived shape",
  method: LIFE_METHOD,
  example: async () => ({ files: { records: await example("/estimation/life/pump-removals.csv") } }),
  takes: { records: takerOf(LIVES) },
  fields: (request) => [
    recordFields(LIVES, request, [
      ["Age", "time", number],
      [
        "Status",
        "status",
        choice(undefined, "failure", "suspension"),
        "A suspension is a unit that is still running, or came off without having failed.",
      ],
      ["Count", "count", number, "How many units had this record; 1 by default."],
    ]),
    field("Only this part", "/part", text, "If the list has several. Empty for all together."),
    field("Reliability at these ages", "/ages", numbers, "Parted by semicolons."),
    more(
      "Laws and bounds",
      field(
        "Laws to fit",
        "/distributions",
        several(5, ...LAWS.map((name) => [name, words(name)])),
        "The one of least AIC is the best.",
      ),
      CONFIDENCE,
      field(
        "Known Weibull shape",
        "/shape",
        number,
        "From like parts. It gives a scale even with few failures or none.",
      ),
      field("Age already reached", "/survived", number, "The reliability is then that of a unit which has got so far."),
    ),
  ],
  verdict: (answer) =>
    `${Object.keys(answer.parts ?? {}).length > 1 ? "Several parts are pooled here. " : ""}${lifeVerdict(answer)}`,
  figures: (answer) => lifeFigures(answer, unitInFile(answer)),
  render: (answer, _, context) => [
    lifeDetails(answer, context, unitInFile(answer)),
    answer.parts && partsTable(answer),
  ],
};

export const repairs = {
  id: "repairs",
  title: "Repairable units",
  result: "The trend of the failures",
  path: "/estimation/recurrent",
  keys: "records confidence",
  method:
    "The mean number of failures per unit is Nelson's estimate, which needs no law. The power law of Crow and AMSAA is fitted by maximum likelihood, and the trend is by Laplace's test.",
  example: () => example("/estimation/recurrent/apu-repairs.json"),
  takes: { records: takerOf(REPAIRS) },
  fields: (request) => [
    recordFields(REPAIRS, request, [
      ["Unit", "unit", text],
      ["Age", "time", number, "Since new: a repair does not start it again."],
      ["Status", "status", choice(undefined, "failure", "end"), "“end” is the age up to which the unit was watched."],
    ]),
    CONFIDENCE,
  ],
  verdict: ({ failures, units, trend }) =>
    `On ${counted(failures, "failure")} of ${counted(units, "unit")}, ${{ increasing: "failures come ever more often with age", decreasing: "failures come ever less often with age" }[trend] ?? "no trend with age is shown"}.`,
  figures: ({ trend, powerLaw, laplace }) => [
    ["Trend", words(trend)],
    ["Laplace statistic", laplace],
    ["Shape", powerLaw?.shape],
    ["Its lower bound", powerLaw?.bounds.shape.lower],
    ["Its upper bound", powerLaw?.bounds.shape.upper],
    ["Scale", powerLaw?.scale],
  ],
  render({ meanCumulative: steps, powerLaw }) {
    const ages = [0, ...steps.map((step) => step.time)];
    const fitted = powerLaw && {
      name: "power law",
      points: ages.map((age) => [age, (age / powerLaw.scale) ** powerLaw.shape]),
      style: "dashed",
      colour: COLOURS.neutral,
    };
    const observed = { name: "observed", points: ages.map((age, k) => [age, steps[k - 1]?.mean ?? 0]), style: "steps" };
    return chart("Failures per unit", {
      x: { label: "age", min: 0 },
      y: { label: "mean number of failures", min: 0 },
      series: [observed, fitted].filter(Boolean),
    });
  },
};

export const inspections = {
  id: "inspections",
  title: "A graph from inspections",
  result: "The rates between the states",
  path: "/estimation/state-graph",
  keys: "records observed transitions exactStates confidence",
  method:
    "If every change is logged, a rate is the changes over the time spent in the state, with chi-square bounds. If states are seen only at inspections, the likelihood of each step is maximised, with profile bounds.",
  example: () => example("/estimation/state-graph/inspection-findings.json"),
  takes: { records: takerOf(STATES) },
  fields: (request) => [
    needed(
      "The states were seen",
      "/observed",
      choice(undefined, ["inspections", "at inspections only"], ["continuous", "at every change"]),
      "Between two inspections, a unit may have passed through states that nobody saw.",
    ),
    rows("Possible changes", "/transitions", [
      [
        "From",
        "from",
        text,
        "List them all. Otherwise a unit seen sound and next failed suggests a direct change. The first state is the start.",
      ],
      ["To", "to", text],
    ]),
    field("States timed exactly", "/exactStates", names, "Those whose entry is noticed at once, such as a failure."),
    CONFIDENCE,
    recordFields(STATES, request, [
      ["Unit", "unit", text],
      ["Time", "time", number],
      ["State", "state", text],
    ]),
  ],
  verdict: ({ rates, model }) =>
    `The records give ${counted(rates.length, "rate")}, for a graph that starts in ${startOf(withoutNulls(model))}.`,
  figures: ({ logLikelihood }) => [["Log-likelihood", logLikelihood]],
  compared: ({ rates }) => rates.map((each) => [`${each.from} to ${each.to}`, each.rate]),
  render: ({ rates, model }, { confidence = 0.9 }, context) => [
    graphDrawing(withoutNulls(model)),
    table(
      "Rates",
      ["From", "To", "Rate", ...["Lower", "Upper"].map((side) => `${side} ${format(100 * confidence)}% bound`)],
      rates.map((each) => [each.from, each.to, each.rate, each.lower, each.upper]),
    ),
    otherUses(withoutNulls(model), context),
  ],
};
