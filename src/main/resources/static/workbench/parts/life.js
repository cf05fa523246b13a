// The result of a life analysis, for a removal list and for one part of a fleet.
import { chart, COLOURS } from "../figures/chart.js";
import { table } from "../figures/results.js";
import { withoutNulls } from "../form/pointer.js";
import { button, el } from "../lib/dom.js";
import { counted, format } from "../lib/numbers.js";
import { termOf } from "../lib/wording.js";
import { down, up } from "../lib/rounding.js";
import { symbolOf, withUnit } from "../lib/units.js";
import { inUnitOf } from "./unit.js";

const onPaper = (probability) => Math.log(-Math.log1p(-probability));
const offPaper = (y) => -Math.expm1(-Math.exp(y));
const RULED = [1e-6, 1e-5, 1e-4, 0.001, 0.01, 0.05, 0.1, 0.2, 0.5, 0.9, 0.99].map(onPaper);

/** The form of the economic interval before anything is entered. */
export const BLANK_INTERVAL = { policy: "ageReplacement", goal: "minCost" };

export const LIFE_METHOD =
  "Life distributions are fitted by maximum likelihood, and units that have not failed are treated as suspensions. The confidence bounds of the parameters come from the profile likelihood. " +
  "The failure rate is the number of failures divided by the total time at risk, with exact two-sided chi-square confidence bounds. A part is considered to wear out if the lower confidence bound of its Weibull shape is above 1.";

/** A goodness-of-fit test with a smaller p-value rejects a distribution, as in the service's warnings. */
const REJECTED_BELOW = 0.01;

const isRejected = (fit) => (fit.goodnessOfFit ?? 1) < REJECTED_BELOW;

/** Returns the Weibull fit, unless the records reject it and another distribution fits better. */
export const usableWeibull = ({ fits: { weibull }, best }) =>
  weibull && (best === "weibull" || !isRejected(weibull)) ? weibull : undefined;

/** Returns the points of the best distribution's curve (`fit`), or of one side of its confidence band, as [age, probability]. */
function bestCurve({ weibullPlot: { line, best: curve }, best }, key) {
  const points =
    best === "weibull"
      ? line.map((point) => [point[key === "fit" ? "time" : key], point.probability])
      : curve.map((point) => [
          point.time,
          { fit: point.probability, lower: point.bounds.upper, upper: point.bounds.lower }[key],
        ]);
  return points.filter(([age, probability]) => age > 0 && probability > 0 && probability < 1);
}

function weibullPlot(answer, unit) {
  const {
    weibullPlot: { points, curves },
    best,
    b10,
    confidence,
  } = answer;
  const along = (key) => bestCurve(answer, key).map(([age, probability]) => [age, onPaper(probability)]);
  const bound = (side) => ({
    name: `${side} ${format(100 * confidence)}% confidence bound of the age`,
    points: along(side),
    style: "dashed",
    colour: COLOURS.plain,
  });
  return chart("Weibull plot", {
    x: { label: withUnit("age", unit), log: true },
    y: {
      label: "fraction failed",
      ticks: RULED,
      tickLabel: (y) => `${format(100 * offPaper(y), 3)}%`,
      saved: offPaper,
      bounds: "data",
    },
    series: [
      { name: `${termOf(best)} distribution (best fit)`, points: along("fit") },
      ...Object.entries(curves).map(([name, curve]) => ({
        name: name === best ? `${termOf(name)} distribution (best fit)` : termOf(name),
        points: curve.map((point) => [point.time, point.y]),
      })),
      bound("lower"),
      bound("upper"),
      { name: "failures", points: points.map((point) => [point.time, point.y]), style: "dots", colour: COLOURS.bad },
    ].filter((series) => series.points.length > 0),
    lines: [b10 != null && { x: b10, label: `B10 ${spellAge(b10, unit)}` }],
  });
}

const within = (value, { lower, upper }) => `${format(value, 4)} (${format(lower, 3)} to ${format(upper, 3)})`;

const spellAge = (age, unit) => [down(age, 4), symbolOf(unit)].filter(Boolean).join(" ");

const spell = (fit) =>
  Object.entries(fit.bounds)
    .map(([name, bounds]) => `${name} ${within((fit.estimates ?? fit.distribution)[name], bounds)}`)
    .join("; ");

function lawTable({ fits, best, notFitted, modes, knownShape }, reword, unit) {
  const fitted = Object.entries(fits).sort(([x, a], [y, b]) => (y === best) - (x === best) || a.aic - b.aic);
  const known = knownShape && {
    estimates: { scale: knownShape.distribution?.scale },
    bounds: { scale: { lower: knownShape.scaleLower, upper: knownShape.scaleUpper } },
  };
  const row = (name, fit) => [name, spell(fit), fit.aic, fit.goodnessOfFit, fit.b10, fit.mtbf];
  return table(
    "Fitted distributions, best first",
    [
      "Distribution",
      "Parameters (confidence bounds)",
      "AIC",
      "Goodness of fit, p-value",
      withUnit("B10 life", unit),
      withUnit("Mean life (MTBF)", unit),
    ],
    [
      ...fitted.map(([type, fit]) => row(termOf(type), fit)),
      ...(known ? [row(termOf("knownShape"), known)] : []),
      ...Object.entries(modes ?? {}).map(([name, fit]) => row(`mode ${name}`, fit)),
      ...Object.entries(notFitted).map(([type, why]) => [termOf(type), reword(why), null, null, null, null]),
    ],
    5,
  );
}

function reliabilityTable({ fits, best, knownShape, regression }, unit, survived) {
  const ignoring = regression ? ", ignoring the covariates" : "";
  const row = (name) => (at) => [name, at.age, at.estimate, down(at.lower, 8), up(at.upper, 8)];
  const rows = [
    ["regression, at the given covariates", regression],
    [termOf(best) + ignoring, fits[best]],
    [termOf("knownShape") + ignoring, knownShape],
  ].flatMap(([name, fit]) => (fit?.reliability ?? []).map(row(name)));
  const reached = survived > 0 && [format(survived), symbolOf(unit)].filter(Boolean).join(" ");
  return (
    rows.length > 0 &&
    table(
      reached ? `Conditional reliability of a unit that has already reached ${reached}` : "Reliability",
      [
        "Distribution",
        withUnit("Age", unit),
        reached ? `Estimate, given survival to ${reached}` : "Estimate",
        "Lower confidence bound",
        "Upper confidence bound",
      ],
      rows,
      8,
    )
  );
}

/** A law goes without costs, since those in the interval's form are some other part's. */
function carriers(answer, unit, { carry }) {
  const { fits, best, combined, regression } = answer;
  const use = (type, law, name = `${termOf(type)} distribution`) =>
    button(`Use the ${name} for an interval`, async () => {
      const request = { ...BLANK_INTERVAL, life: withoutNulls(law) };
      (await carry("intervals", inUnitOf(request, unit))).form.redraw("/scheduledCost");
    });
  const types = new Set([best, usableWeibull(answer) && "weibull"].filter(Boolean));
  return el(
    "p",
    { class: "tools" },
    regression?.distribution && use("weibull", regression.distribution, "distribution at the given covariates"),
    !regression && [...types].map((type) => use(type, fits[type].distribution)),
    combined && use("combined", combined),
  );
}

function wearOut(answer) {
  const weibull = usableWeibull(answer);
  if (weibull) {
    const shape = within(weibull.distribution.shape, weibull.bounds.shape);
    return `The records ${answer.ageRelated ? "indicate" : "do not show"} wear-out: the estimated Weibull shape is ${shape}.`;
  }
  const why = answer.fits.weibull
    ? "the Weibull distribution does not fit these records"
    : answer.notFitted.weibull
      ? "no Weibull distribution can be fitted"
      : "the Weibull distribution was not selected";
  return `Wear-out was not tested, because ${why}.`;
}

/** `unit` is the name of the unit of the ages, if that is known. */
export function lifeVerdict(answer, unit, part = "the part") {
  const { failures, suspensions, fits, best, confidence } = answer;
  const evidence = `With ${counted(failures, "failure")} and ${counted(suspensions, "suspension")}`;
  if (!best) {
    return `${evidence}, no life distribution could be fitted for ${part}. Use the upper confidence bound of the failure rate instead.`;
  }
  const { b10, b10Bounds } = fits[best];
  const bounds =
    b10Bounds &&
    ` (${format(100 * confidence)}% confidence bounds: ${down(b10Bounds.lower, 3) ?? 0} to ${up(b10Bounds.upper, 3) ?? "no upper bound"})`;
  return [
    `${evidence}, the ${termOf(best)} distribution fits ${part} best${isRejected(fits[best]) ? ", but a goodness-of-fit test rejects it" : ""}.`,
    b10 != null && `The B10 life of a new unit is ${spellAge(b10, unit)}${bounds ?? ""}.`,
    wearOut(answer),
  ]
    .filter(Boolean)
    .join(" ");
}

export function lifeFigures(answer, unit) {
  const { failures, suspensions, fits, best, b10, ageRelated, rate, confidence, regression } = answer;
  const [weibull, symbol, b10Bounds] = [usableWeibull(answer), symbolOf(unit), fits[best]?.b10Bounds];
  const per = `per 1,000 ${symbol ?? "age units"}`;
  if (regression) {
    return [
      ["Failures", failures],
      ["Suspensions", suspensions],
      ["Weibull shape of the regression", regression.shape],
      regression.distribution && ["Weibull scale at the given values", regression.distribution.scale, symbol],
      regression.meanResidualLife != null && [
        "Mean residual life after the age reached, at the given values",
        regression.meanResidualLife,
        symbol,
      ],
    ];
  }
  const side = (name) => `${name} ${format(100 * confidence)}% confidence bound`;
  return [
    ["Failures", failures],
    ["Suspensions", suspensions],
    fits[best]?.meanResidualLife != null && [
      "Mean residual life after the age reached",
      fits[best].meanResidualLife,
      symbol,
    ],
    ["Best distribution", best && termOf(best)],
    ["B10 life", down(b10), symbol],
    b10Bounds && [side("B10, lower"), down(b10Bounds.lower), symbol],
    b10Bounds && [side("B10, upper"), up(b10Bounds.upper), symbol],
    weibull && ["Weibull shape", weibull.distribution.shape],
    weibull && ["Weibull scale", weibull.distribution.scale, symbol],
    ["Wears out", weibull ? (ageRelated ? "yes" : "not shown") : "not tested"],
    rate && ["Failure rate", rate.per1000, per],
    rate && [side("Rate, lower"), down(1000 * rate.lower), per],
    rate && [side("Rate, upper"), up(1000 * rate.upper), per],
  ];
}

/** `survived` is the age that the reliability is conditional on, if any. */
export function lifeDetails(answer, context, unit, survived) {
  return [
    (answer.weibullPlot.points.length > 0 || answer.best) && weibullPlot(answer, unit),
    lawTable(answer, context.reword, unit),
    reliabilityTable(answer, unit, survived),
    carriers(answer, unit, context),
  ];
}
