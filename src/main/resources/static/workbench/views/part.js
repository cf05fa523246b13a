// One part of a fleet: its lives, the law that fits them, and the failures to come. And that forecast by itself.
import { chart, COLOURS } from "../figures/chart.js";
import { figures, table } from "../figures/results.js";
import { OPTIONS } from "../files/doubts.js";
import { slotField, takerOf } from "../files/slot.js";
import { choice, names, number, numbers } from "../form/controls.js";
import { field, needed } from "../form/form.js";
import { law } from "../form/law.js";
import { rows } from "../form/rows.js";
import { withoutNulls } from "../form/pointer.js";
import { example } from "../lib/api.js";
import { el, note } from "../lib/dom.js";
import { counted, format, listed } from "../lib/numbers.js";
import {
  exampleAirline,
  FLEET_FIELDS,
  FLEET_FILES,
  FLEET_KEYS,
  newAtStart,
  rateChart,
  recordsIn,
} from "../parts/fleet.js";
import { LIFE_METHOD, lifeDetails, lifeFigures, lifeVerdict, unitInFile } from "../parts/life.js";

const HORIZON = 3000;
const STEPS = 6;

const FORECAST_METHOD =
  "Each fitted unit's failures follow from its residual life and the renewal equation of its successors; nothing is simulated. The law is taken as known.";

const UNITS = {
  part: "units",
  label: "Units in service",
  help: "Each unit's age today, and perhaps a count.",
  options: OPTIONS.units,
  primary: true,
  editable: true,
};

const unitOf = ({ clock }) => (clock === "hours" ? "h" : clock);

function forecastVerdict({ horizons, expected, lower, upper, confidence }, unit) {
  const k = horizons.indexOf(Math.max(...horizons));
  const range = `from ${lower[k]} to ${upper[k]} with a chance of at least ${format(100 * confidence)}%`;
  return `In the next ${format(horizons[k])} ${unit} of each unit, expect ${format(expected[k], 3)} failures: ${range}.`;
}

function forecastDetails({ horizons, expected, lower, upper }, unit) {
  const lines = horizons.map((horizon, k) => [horizon, expected[k], lower[k], upper[k]]).sort(([a], [b]) => a - b);
  const series = (name, k, style) => ({
    name,
    style,
    colour: COLOURS.plain,
    points: [[0, 0], ...lines.map((line) => [line[0], line[k]])],
  });
  return [
    chart("Failures to come", {
      x: { label: `further use of each unit, ${unit}`, min: 0, max: lines.at(-1)[0] },
      y: { label: "failures", min: 0 },
      series: [series("expected", 1), series("at least", 2, "dashed"), series("at most", 3, "dashed")],
    }),
    table("Forecast", [`Further use, ${unit}`, "Expected failures", "At least", "At most"], lines),
  ];
}

function forecastOf({ life, lives, clock }, request, follow) {
  const unit = unitOf({ clock });
  if (!life.best || lives.units.length === 0) {
    return el(
      "section",
      { class: "card" },
      note("There is no forecast, for want of a fitted law or of a unit of known age."),
    );
  }
  const horizons = Array.from({ length: STEPS }, (_, k) => ((request.view?.horizon ?? HORIZON) * (k + 1)) / STEPS);
  // The Weibull law is the one that the plot shows, and that the programme uses.
  const type = life.fits.weibull ? "weibull" : life.best;
  const count = lives.units.reduce((sum, each) => sum + (each.count ?? 1), 0);
  return follow(
    "Forecast",
    (post) =>
      post("/fleet/forecast", withoutNulls({ life: life.fits[type].distribution, units: lives.units, horizons })),
    (answer) => [
      el(
        "p",
        {},
        forecastVerdict(answer, unit),
        ` That is for ${counted(count, "unit")} left on until they fail, by the ${type} law.`,
      ),
      lives.unitsOfUnknownAge > 0 &&
        el(
          "p",
          { class: "warning" },
          `The forecast leaves out ${counted(lives.unitsOfUnknownAge, "fitted unit")} of unknown age.`,
        ),
      forecastDetails(answer, unit),
    ],
  );
}

function monthsOf({ name }, request, follow) {
  return follow(
    "Removals by month",
    (post) => post("/fleet/reliability", { ...recordsIn(request), ...request.view?.report, onlyParts: [name] }),
    (report) => {
      const [own] = Object.values(report.parts);
      const headline = figures(
        ["Alert", own.alert.raised],
        ["Trend", own.trend.direction],
        ["MTBUR", own.mtbur, "h"],
        ["No fault found", own.noFaultFound],
        ["Spares", own.spares],
      );
      return [headline, rateChart(name, own, report)];
    },
  );
}

export const part = {
  id: "part",
  title: "One part of a fleet",
  result: "The life of the part",
  path: "/fleet/lives",
  keys: `${FLEET_KEYS} clock newAtStart`,
  method: `At each position, a life runs from one removal to the next, and the last to the end of the records. ${LIFE_METHOD} ${FORECAST_METHOD}`,
  example: async () => ({ files: await exampleAirline(), onlyParts: ["boost pump"], newAtStart: true }),
  takes: FLEET_FILES,
  fields: () => [
    field("Part", "/onlyParts", names, "Its name in the removals. The list of the fleet's parts opens each one here."),
    field("Ages in", "/clock", choice("hours", "cycles", "days"), "The clock by which the part wears."),
    newAtStart("/newAtStart"),
    field(
      "Forecast for the next",
      "/view/horizon",
      number,
      `Further use of each unit, on that clock; ${HORIZON} by default.`,
    ),
    FLEET_FIELDS,
    // The fleet's alert settings come along, so that both views show one level.
    () => el("span", { "data-pointer": "/view/report" }),
  ],
  async solve(request, post) {
    const found = await post("/fleet/lives", request);
    const [[name, lives] = [], ...others] = Object.entries(found.parts);
    if (!lives || others.length > 0 || found.records.length === 0) {
      throw new Error(
        others.length > 0
          ? `Name one part, of ${listed(Object.keys(found.parts))}.`
          : "No life of this part has a known start. Were the aircraft new at the start?",
      );
    }
    const life = await post("/estimation/life", { records: found.records });
    return {
      ...found,
      name,
      lives,
      life,
      warnings: [...found.warnings, ...life.warnings],
      assumptions: [...found.assumptions, ...life.assumptions],
    };
  },
  verdict: ({ name, life }) => lifeVerdict(life, `“${name}”`),
  figures: (answer) => lifeFigures(answer.life, unitOf(answer)),
  render: (answer, _, context) => lifeDetails(answer.life, context, unitOf(answer)),
  below: (answer, request, { follow }) => [forecastOf(answer, request, follow), monthsOf(answer, request, follow)],
};

export const forecast = {
  id: "forecast",
  title: "Forecast of failures",
  result: "Failures to come",
  path: "/fleet/forecast",
  keys: "life units horizons replaced confidence",
  method: FORECAST_METHOD,
  example: () => example("/fleet/forecast/boost-pumps.json"),
  takes: { units: takerOf(UNITS) },
  fields: ({ files }) => [
    needed("Life law", "/life", law, "Of a new unit, as the view of a part or of a removal list fits it."),
    needed("Further hours", "/horizons", numbers, "Of each unit. Part several by semicolons."),
    field("Failed units are replaced", "/replaced", choice(true, false), "By new ones, which can fail too."),
    field("Confidence", "/confidence", number, "The least chance that the count lies in its range; 0.9 by default."),
    slotField({ ...UNITS, needed: "units" }),
    !files &&
      rows("Units", "/units", [
        ["Age, h", "age", number],
        ["Count", "count", number, "How many units have that age; 1 by default."],
      ]),
  ],
  verdict: (answer) => forecastVerdict(answer, unitInFile(answer) ?? "h"),
  figures: ({ horizons, expected, reading }) =>
    horizons
      .slice(0, 4)
      .map((horizon, k) => [`Expected within ${format(horizon)} ${unitInFile({ reading }) ?? "h"}`, expected[k]]),
  render: (answer) => forecastDetails(answer, unitInFile(answer) ?? "h"),
};
