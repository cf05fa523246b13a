// Operating records: the lives in a removal list, repairable units, and the states that inspections found.
import { chart, COLOURS } from "../figures/chart.js";
import { table } from "../figures/results.js";
import { OPTIONS } from "../files/doubts.js";
import { slotField, takerOf } from "../files/slot.js";
import { choice, names, number, numbers, numbersOrTexts, several, text } from "../form/controls.js";
import { field, more, needed } from "../form/form.js";
import { rows } from "../form/rows.js";
import { withoutNulls } from "../form/pointer.js";
import { example } from "../lib/api.js";
import { el, fill } from "../lib/dom.js";
import { counted, format } from "../lib/numbers.js";
import { termOf } from "../lib/wording.js";
import { LIFE_METHOD, lifeDetails, lifeFigures, lifeVerdict } from "../parts/life.js";
import { graphDrawing, otherUses, startOf } from "../parts/model.js";
import { regressionTable, regressionVerdict } from "../parts/regression.js";
import { UNIT_OF_RECORDS } from "../parts/unit.js";
import { down, up } from "../lib/rounding.js";
import { symbolOf, timeUnit, unitOfRecords, withUnit } from "../lib/units.js";

const CONFIDENCE = field(
  "Confidence level",
  "/confidence",
  number,
  "The level of the two-sided confidence bounds. The default is 0.9.",
);

const perUnitOf = (answer, request) =>
  unitOfRecords(answer, request) ? timeUnit(unitOfRecords(answer, request)).perUnit : "per unit of time";

const slotOf = (label, help, options) => ({
  part: "records",
  label,
  help,
  options,
  needed: "records",
  editable: true,
});

const LIVES = slotOf(
  "Removal list",
  "Each row gives the age and the status of a unit. Also list the units that have not failed (the suspensions).",
  OPTIONS.lives,
);
const REPAIRS = slotOf(
  "Repair log",
  "Each row gives a unit, an age, and whether the unit failed or its observation ended at that age. An optional column “entry” gives the age from which the unit was observed.",
  OPTIONS.repairs,
);
const STATES = slotOf(
  "Observed states",
  "Each row gives a unit, an operating time, and the state of the unit at that time.",
  OPTIONS.states,
);

/** The records are a file, or else rows of the form. */
const recordFields = (slot, { files }, columns, blank) => [
  slotField(slot),
  !files && rows("Records", "/records", columns, blank),
  UNIT_OF_RECORDS,
];

function partsTable({ parts }, symbol = "age units") {
  const row = ([name, own]) => [
    name,
    own.failures,
    own.suspensions,
    own.rate?.per1000,
    own.rate && up(1000 * own.rate.upper, 4),
    own.fits.weibull?.distribution.shape,
    own.ageRelated,
  ];
  return table(
    "Results by part",
    [
      "Part",
      "Failures",
      "Suspensions",
      `Rate per 1,000 ${symbol}`,
      "Upper confidence bound of the rate",
      "Weibull shape",
      "Wears out",
    ],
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

/** Beside a regression, only the Weibull distribution is fitted by default. */
function lawChoice(form, pointer, label) {
  const holder = el("span");
  let shown;
  form.follow(() => {
    const hasCovariates = ["/covariateColumns", "/categoryColumns", "/records/0/covariates"].some(
      (at) => form.get(at) != null,
    );
    if (hasCovariates !== shown) {
      shown = hasCovariates;
      const laws = [...new Set(hasCovariates ? ["weibull", ...LAWS] : LAWS)];
      fill(holder, several(hasCovariates ? 1 : 5, ...laws.map((name) => [name, termOf(name)]))(form, pointer, label));
    }
  });
  return holder;
}

export const records = {
  id: "records",
  title: "Removal records",
  result: "Life data analysis",
  path: "/estimation/life",
  keys: "records confidence distributions part ages survived shape at",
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
        "A suspension is a unit that is still in service, or that was removed without a failure.",
      ],
      ["Count", "count", number, "The number of units that have this age and status. The default is 1."],
    ]),
    field(
      "Only this part",
      "/part",
      text,
      "Use this if the list contains several parts. Leave it empty to analyse all parts together.",
    ),
    field("Reliability at these ages", "/ages", numbers, "Separate the ages with semicolons."),
    more(
      "Covariates",
      request.files && [
        field(
          "Columns of covariates",
          "/covariateColumns",
          names,
          "The headers of the columns on which the life may depend, such as a temperature or a supplier. Separate them with commas. The result then includes a Weibull regression.",
        ),
        field(
          "Covariates that are categories",
          "/categoryColumns",
          names,
          "The headers of covariates whose numbers are only names, such as the number of a shop.",
        ),
      ],
      field(
        "Distribution at these values",
        "/at",
        numbersOrTexts,
        "Write one line for each covariate, such as temperature = 180. The regression then gives the life distribution at these values.",
      ),
    ),
    more(
      "Distributions and confidence bounds",
      field(
        "Distributions to fit",
        "/distributions",
        lawChoice,
        "The fits are ranked by the Akaike information criterion (AIC). A lower value is better.",
      ),
      CONFIDENCE,
      field(
        "Known Weibull shape",
        "/shape",
        number,
        "A shape that you know from similar parts (the Weibayes method). It allows the scale to be estimated from few failures, or bounded if there are none.",
      ),
      field(
        "Age already reached",
        "/survived",
        number,
        "If you give this age, the reliability is conditional: it applies to a unit that has reached this age without failure. The result also gives the mean residual life of such a unit.",
      ),
    ),
  ],
  verdict: (answer, request) =>
    `${Object.keys(answer.parts ?? {}).length > 1 ? "This result combines the records of several parts. " : ""}${answer.regression ? regressionVerdict(answer.regression, unitOfRecords(answer, request)) : lifeVerdict(answer, unitOfRecords(answer, request))}`,
  figures: (answer, request) => lifeFigures(answer, unitOfRecords(answer, request)),
  render: (answer, request, context) => [
    answer.regression && regressionTable(answer.regression, answer.confidence),
    lifeDetails(answer, context, unitOfRecords(answer, request), request.survived),
    answer.parts && partsTable(answer, symbolOf(unitOfRecords(answer, request))),
  ],
};

const CURVE_STEPS = 60;

export const repairs = {
  id: "repairs",
  title: "Repairable units",
  result: "Failure trend",
  path: "/estimation/recurrent",
  keys: "records confidence",
  method:
    "The mean cumulative number of failures per unit is Nelson's estimate, which assumes no distribution. The Crow-AMSAA (power law) model is fitted by maximum likelihood, and the trend is found with the Laplace test. If some units were observed only from a later age, the bounds of the shape decide the trend instead.",
  example: () => example("/estimation/recurrent/apu-repairs.json"),
  takes: { records: takerOf(REPAIRS) },
  fields: (request) => [
    recordFields(REPAIRS, request, [
      ["Unit", "unit", text],
      ["Age", "time", number, "The time since new. A repair does not reset the age."],
      [
        "Status",
        "status",
        choice(undefined, "failure", "end"),
        "The status “end” marks the age up to which the unit was observed.",
      ],
      [
        "Observed from",
        "entry",
        number,
        "The age at which the observation of the unit started. One row of the unit is enough. The default is 0.",
      ],
    ]),
    CONFIDENCE,
  ],
  verdict: ({ failures, units, trend }) =>
    `With ${counted(failures, "failure")} of ${counted(units, "unit")}, the records show ${{ increasing: "that the failure rate increases with age", decreasing: "that the failure rate decreases with age" }[trend] ?? "no significant trend with age"}.`,
  figures: ({ trend, powerLaw, laplace, reading }, request) => [
    ["Trend", termOf(trend)],
    ["Laplace statistic", laplace],
    ["Shape", powerLaw?.shape],
    ["Shape, lower confidence bound", powerLaw?.bounds.shape.lower],
    ["Shape, upper confidence bound", powerLaw?.bounds.shape.upper],
    ["Scale", powerLaw?.scale, symbolOf(unitOfRecords({ reading }, request))],
  ],
  render({ meanCumulative: steps, powerLaw, reading }, request) {
    const ages = [0, ...steps.map((step) => step.time)];
    const fitted = powerLaw && {
      name: "power law",
      points: Array.from({ length: CURVE_STEPS + 1 }, (_, k) => (ages.at(-1) * k) / CURVE_STEPS).map((age) => [
        age,
        (age / powerLaw.scale) ** powerLaw.shape,
      ]),
      style: "dashed",
      colour: COLOURS.neutral,
    };
    const observed = { name: "observed", points: ages.map((age, k) => [age, steps[k - 1]?.mean ?? 0]), style: "steps" };
    return chart("Failures per unit", {
      x: { label: withUnit("age", unitOfRecords({ reading }, request)), min: 0 },
      y: { label: "mean cumulative number of failures", min: 0 },
      series: [observed, fitted].filter(Boolean),
    });
  },
};

export const inspections = {
  id: "inspections",
  title: "State graph from inspections",
  result: "Estimated transition rates",
  path: "/estimation/state-graph",
  keys: "records observed transitions exactStates confidence",
  method:
    "If every change of state is recorded, a rate is the number of transitions divided by the time spent in the state, with chi-square confidence bounds. If the states are observed only at inspections, the rates maximise the likelihood of the changes between inspections, and the confidence bounds come from the profile likelihood.",
  example: () => example("/estimation/state-graph/inspection-findings.json"),
  takes: { records: takerOf(STATES) },
  fields: (request) => [
    needed(
      "The states were observed",
      "/observed",
      choice(undefined, ["inspections", "at inspections only"], ["continuous", "at every change"]),
      "Between two inspections, a unit may have passed through states that were not observed.",
    ),
    rows("Possible transitions", "/transitions", [
      [
        "From",
        "from",
        text,
        "List all possible transitions. Without this list, a unit that is found intact at one inspection and failed at the next suggests a direct transition. The first state is the initial state.",
      ],
      ["To", "to", text],
    ]),
    field(
      "States with exact entry times",
      "/exactStates",
      names,
      "The states that are noticed as soon as a unit enters them, such as a failure.",
    ),
    CONFIDENCE,
    recordFields(STATES, request, [
      ["Unit", "unit", text],
      ["Time", "time", number],
      ["State", "state", text],
    ]),
  ],
  verdict: ({ rates, model }) =>
    `The records give estimates of ${counted(rates.length, "rate")}, for a state graph that starts in ${startOf(withoutNulls(model))}.`,
  figures: ({ logLikelihood }) => [["Log-likelihood", logLikelihood]],
  compared: (answer, request) =>
    answer.rates.map((each) => [`${each.from} to ${each.to}`, each.rate, perUnitOf(answer, request)]),
  render(answer, request, context) {
    const [model, unit] = [withoutNulls(answer.model), unitOfRecords(answer, request)];
    const bounds = ["Lower", "Upper"].map(
      (side) => `${side} ${format(100 * (request.confidence ?? 0.9))}% confidence bound`,
    );
    return [
      graphDrawing(model, unit),
      table(
        "Rates",
        ["From", "To", `Rate, ${perUnitOf(answer, request)}`, ...bounds],
        answer.rates.map((each) => [each.from, each.to, each.rate, down(each.lower, 4), up(each.upper, 4)]),
      ),
      otherUses(model, unit, context),
    ];
  },
};
