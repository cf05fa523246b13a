// A small chart of one rate over twelve months, with its alert level. A report can have hundreds of them, so they are
// plain drawings and do not use the chart library.
import { COLOURS } from "../figures/chart.js";
import { el, note, svg } from "../lib/dom.js";
import { format, roundedUp } from "../lib/numbers.js";
import { BAR_COLOUR, rateAndLevel } from "../parts/fleet.js";
import { lastMonths, monthName, YEAR } from "./terms.js";

/** @import {Rate} from "./terms.js" */

const [WIDTH, HEIGHT] = [220, 84];
const [LEFT, TOP, BOTTOM] = [30, 6, 70];

/** @param {Rate} rate */
function captionOf({ alert }) {
  if (alert.level == null) {
    return "No alert level";
  }
  const [rate, limit] = rateAndLevel(alert, 3);
  const level = `${alert.approved ? "approved " : ""}level ${limit}`;
  return alert.rate == null
    ? `No recent rate, level ${format(alert.level, 3)}`
    : `${alert.raised ? "ALERT: " : "Recent rate "}${rate}, ${level}`;
}

/**
 * @param {string} title Says what is counted, and in which unit.
 * @param {Rate} rate
 * @param {number} window The length of the alert window in months.
 */
export function yearChart(title, rate, window) {
  const { alert } = rate;
  const months = rate.months?.slice(-YEAR) ?? [];
  const highest = Math.max(
    alert.level ?? 0,
    alert.rate ?? 0,
    ...months.flatMap((each) => [each.rate ?? 0, each.threeMonthRate ?? 0]),
  );
  const top = roundedUp(highest || 1) ?? highest;
  const step = (WIDTH - LEFT) / months.length;
  const x = (/** @type {number} */ k) => (LEFT + step * k).toFixed(1);
  const y = (/** @type {number} */ value) => (BOTTOM - ((BOTTOM - TOP) * value) / top).toFixed(1);
  const path = (/** @type {string} */ d, /** @type {object} */ style) => svg("path", { d, fill: "none", ...style });
  /** @type {(text: string, left: number | string, down: number | string, anchor: string) => SVGElement} */
  const label = (text, left, down, anchor) => svg("text", { x: left, y: down, "text-anchor": anchor }, text);
  const bars = months.map((each, k) =>
    each.rate ? `M${x(k + 0.15)} ${BOTTOM}V${y(each.rate)}H${x(k + 0.85)}V${BOTTOM}` : "",
  );
  const line = months.map(({ threeMonthRate }, k) =>
    threeMonthRate == null
      ? ""
      : `${months[k - 1]?.threeMonthRate == null ? "M" : "L"}${x(k + 0.5)} ${y(threeMonthRate)}`,
  );
  const drawing = svg(
    "svg",
    { viewBox: `0 0 ${WIDTH} ${HEIGHT}`, role: "img" },
    svg(
      "title",
      {},
      `${title}: ${months.map((each) => `${each.month} ${format(each.rate ?? "unknown", 3)}`).join(", ")}`,
    ),
    path(`M${LEFT} ${TOP}H${WIDTH}M${LEFT} ${BOTTOM}H${WIDTH}`, { stroke: "#d3dae1" }),
    path(bars.join(""), { fill: BAR_COLOUR }),
    path(line.join(""), { stroke: COLOURS.plain, "stroke-width": 1.5 }),
    alert.level != null &&
      path(`M${LEFT} ${y(alert.level)}H${WIDTH}`, { stroke: COLOURS.bad, "stroke-dasharray": "4 3" }),
    alert.rate != null &&
      path(`M${x(Math.max(0, months.length - window))} ${y(alert.rate)}H${WIDTH}`, {
        stroke: alert.raised ? COLOURS.bad : COLOURS.neutral,
        "stroke-width": 2.5,
      }),
    months.map((each, k) => each.rate == null && label("?", x(k + 0.5), BOTTOM - 3, "middle")),
    label(format(top), LEFT - 3, TOP + 3, "end"),
    label("0", LEFT - 3, BOTTOM + 3, "end"),
    label(monthName(months[0].month, "short"), LEFT, HEIGHT - 3, "start"),
    months.length > 1 && label(monthName(months[months.length - 1].month, "short"), WIDTH, HEIGHT - 3, "end"),
  );
  return el(
    "div",
    { class: alert.raised ? "year-chart in-alert" : "year-chart" },
    el("p", {}, title),
    drawing,
    el("p", { class: "state" }, captionOf(rate)),
  );
}

/** @param {number} window */
export const chartKey = (window) =>
  note(
    `In each small chart, the bars are the monthly rates and the blue line is the three-month rate. The thick line is the recent rate, over the ${lastMonths(window)}. The dashed line is this month's alert level. A question mark means that a month has no rate.`,
  );
