// A chart that is redrawn in place, with marks, and that saves as an image and as CSV. Its text is painted, never parsed.
import "../../webjars/chart.js/dist/chart.umd.min.js";
import { button, el } from "./dom.js";
import { csvButton, download } from "./files.js";
import { marks } from "./marks.js";
import { format } from "./numbers.js";
import { captioned } from "./results.js";

/** Told apart with the common kinds of colour blindness too. */
const COLOURS = ["#0072b2", "#d55e00", "#009e73", "#8e5aa8", "#b8860b", "#56b4e9", "#444444"];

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
    ticks: categories
      ? { autoSkip: false }
      : { maxRotation: 0, callback: (value, _, all) => (shown(value, all) ? (tickLabel ?? format)(value) : null) },
    afterBuildTicks: (scale) => {
      scale.ticks =
        ticks?.filter((value) => value >= scale.min && value <= scale.max).map((value) => ({ value })) ?? scale.ticks;
    },
    ...range,
  };
}

function dataset({ name, points, style = "line", colour }, index) {
  const paint = COLOURS[(colour ?? index) % COLOURS.length];
  const dots = style === "dots" || style === "dashes";
  return {
    type: style === "bars" ? "bar" : "line",
    label: name,
    data: points.map(([x, y]) => ({ x, y })),
    borderColor: paint,
    backgroundColor: paint,
    borderWidth: style === "dashed" ? 1.5 : 2.5,
    borderDash: style === "dashed" ? [5, 4] : [],
    showLine: !dots,
    pointStyle: style === "dots" ? "circle" : style === "bars" ? "rect" : "line",
    pointRadius: style === "dashes" ? 24 : dots ? 3 : 0,
    maxBarThickness: 64,
  };
}

/** Returns one series for each name of an answer's curve. */
export function seriesOf(curve, names = Object.keys(curve.series), spell = (name) => name) {
  return names.map((name) => ({
    name: spell(name),
    points: curve.times.map((time, k) => [time, curve.series[name][k]]),
  }));
}

export function chart(title) {
  const canvas = el("canvas", { role: "img", "aria-label": title });
  let plot;
  let shown;

  const rows = () => [
    ["series", shown.x.label ?? "x", shown.y.label],
    ...shown.series.flatMap(({ name, points }) =>
      points.map(([x, y]) => [name, x, shown.y.saved && y != null ? shown.y.saved(y) : y]),
    ),
  ];
  const saveImage = () => canvas.toBlob((image) => download(`${title}.png`, image));
  const root = captioned(
    title,
    el("div", { class: "chart" }, canvas),
    button("Save image", saveImage),
    csvButton(title, rows),
  );

  /** Draws {x, y, series, lines, band}, and returns the figure. */
  return (spec) => {
    shown = spec;
    const value = (item) => format(spec.y.saved ? spec.y.saved(item.parsed.y) : item.parsed.y);
    const options = {
      animation: false,
      maintainAspectRatio: false,
      devicePixelRatio: Math.max(2, devicePixelRatio),
      interaction: { mode: "nearest", intersect: false },
      scales: { x: axis(spec.x), y: axis(spec.y) },
      plugins: {
        marks: { lines: spec.lines ?? [], band: spec.band ?? null },
        legend: { display: spec.series.length > 1, labels: { usePointStyle: true, boxHeight: 8 } },
        tooltip: {
          callbacks: {
            title: ([item]) => format(item.raw.x),
            label: (item) => `${item.dataset.label}: ${value(item)}`,
          },
        },
      },
    };
    plot ??= new Chart(canvas, { type: "line", plugins: [marks] });
    plot.data = { datasets: spec.series.map(dataset) };
    plot.options = options;
    plot.update();
    return root;
  };
}
