// The upper bound of one task against the interval, with the acceptable level and the intervals that were flown.
import { COLOURS, chart } from "../figures/chart.js";
import { el, fill, note, reportedAs } from "../lib/dom.js";
import { counted } from "../lib/numbers.js";
import { withUnit } from "../lib/units.js";
import { titleOf, VERDICTS } from "./terms.js";

/** @import {Decision, Escalation} from "./terms.js" */

/** A report plots at most so many tasks, in the order of their verdicts. */
const MOST_PRINTED = 40;

/** The plot ends at this multiple of the acceptable level or of the bound at the proposed interval, whichever is higher. */
const HEADROOM = 1.5;

/** @type {string | undefined} The name of the task that the user has chosen. It stays when the result is computed again. */
let chosen;

/** @param {Decision} task */
function plot(task) {
  const { intervals, upper, flown } = task.curve;
  const top = Math.min(100, 100 * HEADROOM * Math.max(task.acceptable, task.upper));
  const marks = (/** @type {typeof flown} */ groups, /** @type {number} */ height) =>
    groups.map(({ interval }) => [interval, height * top]);
  return chart(`Upper bound for ${titleOf(task)}`, {
    x: { label: withUnit("Interval", task.unit) },
    y: { label: "Probability of a significant finding, %", min: 0, max: Number(top.toPrecision(2)) },
    series: [
      {
        name: "Upper bound",
        points: intervals.map((interval, k) => [interval, 100 * upper[k]]),
        colour: COLOURS.plain,
      },
      { name: "Intervals flown", points: marks(flown, 0.02), style: "dots", colour: COLOURS.neutral },
      {
        name: "Intervals with a significant finding",
        points: marks(
          flown.filter((group) => group.significant > 0),
          0.06,
        ),
        style: "dots",
        colour: COLOURS.bad,
      },
    ].filter(({ points }) => points.length > 0),
    lines: [
      { x: task.interval, label: "Today" },
      { x: task.proposed, label: "Proposed" },
      { y: 100 * task.acceptable, label: "Acceptable", strong: true },
    ],
  });
}

/** @param {Decision[]} tasks */
function printedPlots(tasks) {
  const order = Object.keys(VERDICTS);
  const printed = tasks.toSorted((a, b) => order.indexOf(a.verdict) - order.indexOf(b.verdict)).slice(0, MOST_PRINTED);
  return el(
    "div",
    {},
    printed.map(plot),
    tasks.length > printed.length &&
      note(`The plots leave out ${counted(tasks.length - printed.length, "more task")}.`),
  );
}

/**
 * Shows the plot of one task at a time. A saved report has the plots of the other tasks too.
 * @param {Escalation} answer
 */
export function taskPlots({ tasks }) {
  const first = tasks.find((task) => task.name === chosen) ?? tasks[0];
  const shown = el("div", {}, plot(first));
  const choose = (/** @type {{target: HTMLSelectElement}} */ { target }) => {
    chosen = tasks[target.selectedIndex].name;
    fill(shown, plot(tasks[target.selectedIndex]));
  };
  const list = el(
    "select",
    { "aria-label": "Task to plot", onchange: choose },
    tasks.map((task) => el("option", { selected: task === first }, `${titleOf(task)} (${task.verdict})`)),
  );
  return [
    el("label", { class: "field on-screen" }, el("span", {}, "Task to plot"), list),
    reportedAs(shown, () => printedPlots(tasks)),
    note(
      "The dots show only where accomplishments lie, and their height has no meaning. To the right of the last dot, the bound rests on the assumed growth of defects.",
    ),
  ];
}
