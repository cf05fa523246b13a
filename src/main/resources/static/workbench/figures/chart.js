// A chart with marks, which saves as an image and as a table. Its text is painted, never parsed.
import "../../webjars/chart.js/dist/chart.umd.min.js";
import { download, tableButtons } from "../files/download.js";
import { button, el, reportedAs } from "../lib/dom.js";
import { format } from "../lib/numbers.js";
import { marks } from "./marks.js";
import { captioned } from "./results.js";
import { wrapped } from "./wrapping.js";

/** Colours that say something. No other series is green or red. */
export const COLOURS = { plain: "#0072b2", good: "#007a59", caution: "#c98a00", bad: "#c0392b", neutral: "#444444" };

const OTHERS = [COLOURS.plain, "#8e5aa8", "#56b4e9", "#7a5c3a", "#cc79a7", "#22318f", "#777777"];

/** The size of a chart in the report, whatever the screen is. */
const ON_PAPER = { width: 760, height: 280 };

const MOST_CATEGORIES = 16;

/** Bars with long names are fewer, so that the chart fits on half a page. */
const BARS_HEIGHT = 420;
const CATEGORY_LETTERS = 26;

const { Chart } = globalThis;
Chart.defaults.font.family = "system-ui, sans-serif";
Chart.defaults.color = "#33404d";

function axis({ label, log, categories, ticks, tickLabel, ...range }) {
  const powerOfTen = (value) => Math.abs(Math.log10(value) - Math.round(Math.log10(value))) < 1e-9;
  const fewDecades = (all) => all.at(-1).value / all[0].value < 200;
  const shown = (value, all) =>
    !log || powerOfTen(value) || (fewDecades(all) && (powerOfTen(value / 2) || powerOfTen(value / 5)));

  return {
    type: categories ? "category" : log ? "logarithmic" : "linear",
    title: { display: Boolean(label), text: label },
    grid: { color: "#e7ebef" },
    labels: categories,
    ...(categories && { offset: true }),
    ticks: categories
      ? {
          ...(categories.length > MOST_CATEGORIES ? { maxRotation: 0, autoSkipPadding: 24 } : { autoSkip: false }),
          callback: (index) => wrapped(categories[index], CATEGORY_LETTERS),
        }
      : { maxRotation: 0, callback: (value, _, all) => (shown(value, all) ? (tickLabel ?? format)(value) : null) },
    afterBuildTicks: (scale) => {
      scale.ticks =
        ticks?.filter((value) => value >= scale.min && value <= scale.max).map((value) => ({ value })) ?? scale.ticks;
    },
    ...range,
  };
}

/** A style is line, dashed, steps, dots, dashes or bars. */
function dataset({ name, points, style = "line", colour }, index, { x, y }) {
  const paint = colour ?? OTHERS[index % OTHERS.length];
  const dots = style === "dots" || style === "dashes";
  return {
    type: style === "bars" ? "bar" : "line",
    label: name,
    data: points.map((point) => ({ x: point[0], y: y.log && point[1] <= 0 ? null : point[1] })),
    indexAxis: y.categories && !x.categories ? "y" : "x",
    borderColor: paint,
    backgroundColor: paint,
    borderWidth: style === "dashed" ? 1.5 : style === "bars" ? 0 : 2.5,
    borderDash: style === "dashed" ? [5, 4] : [],
    stepped: style === "steps",
    showLine: !dots,
    pointStyle: style === "dots" ? "circle" : style === "bars" ? "rect" : "line",
    pointRadius: style === "dashes" ? 24 : dots ? 3 : 0,
    maxBarThickness: 64,
  };
}

function configuration(spec, responsive) {
  const saved = spec.y.saved ?? ((value) => value);
  return {
    type: "line",
    plugins: [marks],
    data: { datasets: spec.series.map((series, index) => dataset(series, index, spec)) },
    options: {
      animation: false,
      responsive,
      maintainAspectRatio: false,
      devicePixelRatio: Math.max(2, devicePixelRatio),
      indexAxis: spec.y.categories ? "y" : "x",
      interaction: { mode: "nearest", intersect: false },
      scales: { x: axis(spec.x), y: axis(spec.y) },
      plugins: {
        marks: { lines: (spec.lines ?? []).filter(Boolean), band: spec.band ?? null, values: spec.values ?? false },
        legend: { display: spec.series.length > 1, labels: { usePointStyle: true, boxHeight: 8 } },
        tooltip: {
          callbacks: {
            title: ([item]) => format(item.raw.x),
            label: (item) => `${item.dataset.label}: ${format(saved(item.raw.y))}`,
          },
        },
      },
    },
  };
}

function onPaper(title, spec) {
  const canvas = el("canvas", { ...ON_PAPER, height: spec.height ?? ON_PAPER.height });
  const plot = new Chart(canvas, configuration(spec, false));
  const image = el("img", { src: canvas.toDataURL(), alt: title });
  plot.destroy();
  return image;
}

/** Returns one series for each name of an answer's curve. */
export function seriesOf(curve, names = Object.keys(curve.series), spell = (name) => name) {
  return names.map((name) => ({
    name: spell(name),
    points: curve.times.map((time, k) => [time, curve.series[name][k]]),
  }));
}

/** Draws {x, y, series, lines, band, height}. With `values`, each bar has its figure beside it. */
export function chart(title, spec) {
  const canvas = el("canvas", { role: "img", "aria-label": title });
  // By then the canvas is in the page, and those that it replaces have left it.
  queueMicrotask(() => {
    for (const old of Object.values(Chart.instances).filter((plot) => !plot.canvas.isConnected)) {
      old.destroy();
    }
    new Chart(canvas, configuration(spec, true));
  });
  const rows = () => [
    ["series", spec.x.label ?? "x", spec.y.label ?? "y"],
    ...spec.series.flatMap(({ name, points }) =>
      points.map(([x, y]) => [name, x, spec.y.saved && y != null ? spec.y.saved(y) : y]),
    ),
  ];
  const saveImage = () => canvas.toBlob((image) => download(`${title}.png`, image));
  const frame = reportedAs(el("div", { class: "chart" }, canvas), () => onPaper(title, spec));
  frame.style.height = spec.height ? `${spec.height}px` : "";
  return captioned(title, frame, button("Save image", saveImage), tableButtons(title, rows));
}

/** Draws the first of some [name, value] as bars across, each with its figure. */
export function bars(title, label, items) {
  const lines = Math.max(1, ...items.slice(0, MOST_CATEGORIES).map(([name]) => wrapped(name, CATEGORY_LETTERS).length));
  const barHeight = 12 + 14 * lines;
  const shown = items.slice(0, Math.min(MOST_CATEGORIES, Math.ceil(BARS_HEIGHT / barHeight)));
  return chart(items.length > shown.length ? `${title}: the first ${shown.length}` : title, {
    x: { label, beginAtZero: true, grace: "15%" },
    y: { categories: shown.map(([name]) => name) },
    series: [{ name: label, points: shown.map(([name, value]) => [value, name]), style: "bars" }],
    values: true,
    height: 60 + shown.length * barHeight,
  });
}

/** Returns an axis for some probabilities, which is logarithmic if a small one must be seen. */
export function probabilityAxis(label, smallest) {
  return smallest > 0 && smallest < 1e-2
    ? { label, log: true, min: 10 ** (Math.floor(Math.log10(smallest)) - 2) }
    : { label, min: 0 };
}
