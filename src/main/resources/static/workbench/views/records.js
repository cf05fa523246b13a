// A removal list: how it was read, its Weibull plot, and the way on to an interval.
import { example } from "../lib/api.js";
import { chart } from "../lib/chart.js";
import { choice, number, text } from "../lib/controls.js";
import { button, el } from "../lib/dom.js";
import { fileButton, toBase64 } from "../lib/files.js";
import { field } from "../lib/form.js";
import { format, words } from "../lib/numbers.js";
import { panel } from "../lib/panel.js";
import { figures, table } from "../lib/results.js";

const PATH = "/estimation/life";
const PRESET = "pump-removals.csv";
const onPaper = (probability) => Math.log(-Math.log1p(-probability));
const offPaper = (y) => -Math.expm1(-Math.exp(y));
const RULED = [1e-6, 1e-5, 1e-4, 0.001, 0.01, 0.05, 0.1, 0.2, 0.5, 0.9, 0.99].map(onPaper);

function dropZone(form) {
  async function receive(file) {
    form.set("/file", { name: file.name, base64: await toBase64(file) });
    form.redraw();
  }
  const zone = el(
    "div",
    { class: "drop", "data-pointer": "/file" },
    el("p", {}, "Drop a CSV or XLSX removal list here."),
    fileButton("Choose a file", ".csv,.tsv,.txt,.xlsx", receive),
    el("p", {}, el("strong", {}, form.get("/file/name"))),
  );
  zone.addEventListener("dragover", (event) => event.preventDefault());
  zone.addEventListener("drop", (event) => {
    event.preventDefault();
    if (event.dataTransfer.files.length > 0) {
      receive(event.dataTransfer.files[0]);
    }
  });
  return zone;
}

const FIELDS = [
  dropZone,
  field("Confidence", "/confidence", number),
  field("Only this part", "/part", text),
  field("Laws to fit", "/distributions", text),
  () => el("p", { class: "note" }, "Beyond the usual five: thresholdWeibull, weibullMixture, defectiveWeibull."),
  field("Reliability at these ages", "/ages", text),
  field("Known Weibull shape", "/shape", number),
  () => el("p", { class: "note" }, "Needed only where the file leaves a doubt:"),
  field("Header of the ages", "/timeColumn", text),
  field("Header of the status", "/statusColumn", text),
  field("Header of the failure modes", "/modeColumn", text),
  field("Values that mean failure", "/failureValues", text),
  field("Values that mean suspension", "/suspensionValues", text),
  field("All rows are failures", "/allFailed", choice(false, true)),
  field("Decimal mark: point or comma", "/decimal", text),
  field("Sheet", "/sheet", text),
  field("Encoding", "/encoding", text),
];

function howItWasRead({
  format: kind,
  encoding,
  delimiter,
  sheet,
  decimalMark,
  headerRow,
  columns,
  ignoredColumns,
  rowsUsed,
}) {
  const source = sheet ? `sheet “${sheet}”` : `${encoding}, split at “${delimiter.replace("\t", "tab")}”`;
  const used = Object.entries(columns).map(([name, header]) => `${name} from “${header}”`);
  return el(
    "p",
    { class: "reading" },
    `Read as ${kind.toUpperCase()} (${source}${decimalMark ? `, decimal ${decimalMark}` : ""}). `,
    `${rowsUsed} rows under the header in row ${headerRow}: ${used.join(", ")}. `,
    ignoredColumns.length > 0 && `Not used: ${ignoredColumns.join(", ")}.`,
  );
}

function weibullPlot(draw, { weibullPlot: { points, line, curves }, confidence }) {
  const along = (key) =>
    line.filter((point) => point[key] > 0).map((point) => [point[key], onPaper(point.probability)]);
  return draw({
    x: { label: "age", log: true },
    y: {
      label: "share failed",
      ticks: RULED,
      tickLabel: (y) => `${format(100 * offPaper(y), 3)}%`,
      saved: offPaper,
      bounds: "data",
    },
    series: [
      { name: "failures", points: points.map((point) => [point.time, point.y]), style: "dots", colour: 1 },
      { name: "fitted law", points: along("time"), colour: 0 },
      { name: `lower ${format(100 * confidence)}% bound`, points: along("lower"), style: "dashed", colour: 0 },
      { name: `upper ${format(100 * confidence)}% bound`, points: along("upper"), style: "dashed", colour: 0 },
      ...Object.entries(curves).map(([name, curve], index) => ({
        name: words(name),
        points: curve.map((point) => [point.time, point.y]),
        colour: 2 + index,
      })),
    ],
  });
}

const within = (value, { lower, upper }) => `${format(value, 4)} (${format(lower, 3)} to ${format(upper, 3)})`;

const spell = (fit) =>
  Object.entries(fit.bounds)
    .map(([name, bounds]) => `${name} ${within((fit.estimates ?? fit.distribution)[name], bounds)}`)
    .join("; ");

function lawTable({ fits, notFitted, modes, knownShape }) {
  const fitted = Object.entries(fits).sort(([, a], [, b]) => a.aic - b.aic);
  const known = knownShape && {
    estimates: { scale: knownShape.distribution?.scale },
    bounds: { scale: { lower: knownShape.scaleLower, upper: knownShape.scaleUpper } },
  };
  const row = (name, fit) => [name, spell(fit), fit.aic, fit.goodnessOfFit, fit.b10, fit.mtbf];
  return table(
    "Laws, the best first",
    ["Law", "Parameters with their bounds", "AIC", "Fit, p", "B10", "MTBF"],
    [
      ...fitted.map(([type, fit]) => row(type, fit)),
      ...(known ? [row("known shape", known)] : []),
      ...Object.entries(modes ?? {}).map(([name, fit]) => row(`mode ${name}`, fit)),
      ...Object.entries(notFitted).map(([type, why]) => [type, why, null, null, null, null]),
    ],
    5,
  );
}

function reliabilityTable({ fits, best, knownShape }) {
  const rows = [
    [best, fits[best]],
    ["known shape", knownShape],
  ].flatMap(([name, fit]) => (fit?.reliability ?? []).map((at) => [name, at.age, at.estimate, at.lower, at.upper]));
  return rows.length > 0 && table("Reliability", ["Law", "Age", "Estimate", "Lower bound", "Upper bound"], rows, 8);
}

export async function mount(root, { open }) {
  const draw = chart("Weibull plot");
  const carry = (type, law, typicalAge) =>
    button(`Use the ${type} law for an interval`, async () => (await open("intervals")).useLaw(law, typicalAge), {
      class: "primary",
    });
  const meanAge = ({ exposure, failures, suspensions }) => exposure / (failures + suspensions);

  const { root: main } = panel({
    title: "Removal records",
    result: "The life of the part",
    path: PATH,
    request: { file: { name: PRESET, base64: await toBase64(await example(`${PATH}/${PRESET}`)) }, confidence: 0.9 },
    fields: () => FIELDS,
    toCall: ({ file, ...options }) =>
      file ? { path: `${PATH}?${new URLSearchParams(options)}`, file } : { path: PATH, json: options },
    render: (answer) => [
      answer.reading && howItWasRead(answer.reading),
      figures(
        ["Failures", answer.failures],
        ["Suspensions", answer.suspensions],
        ["Weibull shape", answer.fits.weibull?.distribution.shape],
        ["Weibull scale", answer.fits.weibull?.distribution.scale],
        ["Ages", { true: "yes", false: "not shown" }[answer.ageRelated] ?? "unknown"],
      ),
      el(
        "p",
        { class: "tools" },
        Object.entries(answer.fits)
          .filter(([type]) => type === "weibull" || type === answer.best)
          .map(([type, fit]) => carry(type, fit.distribution, fit.mtbf ?? meanAge(answer))),
        answer.combined && carry("combined", answer.combined, meanAge(answer)),
      ),
      answer.weibullPlot.points.length + answer.weibullPlot.line.length > 0 && weibullPlot(draw, answer),
      lawTable(answer),
      reliabilityTable(answer),
    ],
  });
  root.append(main);
  return {};
}
