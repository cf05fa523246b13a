// Each alert of the monthly report with its chart, and with room for the engineer's comment and corrective action.
import { button, el } from "../lib/dom.js";
import { counted } from "../lib/numbers.js";
import { beside } from "../lib/rounding.js";
import { lastMonths, MEASURES, nameOf, rateOf, stateOf } from "./terms.js";
import { chartKey, yearChart } from "./yearChart.js";

/** @import {Report, Status} from "./terms.js" */

/** @typedef {{read: (key: string) => string | undefined, write: (key: string, text: string) => void}} Remarks */

/** A large fleet has hundreds of alerts, and more charts would make the page slow. */
const MAX_CHARTS = 60;

const FIELDS = { comment: "Comment", action: "Corrective action" };

/** @type {Record<string, string>} */
const EXPLANATIONS = {
  cleared: "A month earlier, the rate was in alert.",
  undecided:
    "A month earlier, the rate was in alert. This month's records may be incomplete, so the alert is not cleared.",
};

/**
 * @param {Status} status
 * @param {number} window
 */
function summary({ subject, alert, state, mayBeCluster }, window) {
  const { events, unit } = MEASURES[subject];
  return [
    `The ${lastMonths(window)} had ${counted(alert.count, events.toLowerCase().replace(/s$/, ""))}.`,
    alert.rate != null &&
      alert.level != null &&
      `The rate was ${beside(alert.rate, alert.level, 3)} ${unit}, and the ${alert.approved ? "approved" : "computed"} alert level is ${beside(alert.level, alert.rate, 3)}.`,
    EXPLANATIONS[state],
    mayBeCluster && "The alert may be caused by a cluster: a few defects that each caused several events.",
  ]
    .filter(Boolean)
    .join(" ");
}

/** @param {string} month */
function monthBefore(month) {
  const date = new Date(`${month}-01T00:00Z`);
  date.setUTCDate(0);
  return date.toISOString().slice(0, month.length);
}

/**
 * Returns a box for a text that belongs to one month and one aircraft type, so that it never appears in the report of another.
 * @param {Report} report
 * @param {Remarks} remarks
 * @param {{label: string, about: string, place: string[]}} box
 */
function remarkBox({ asOf, types }, remarks, { label, about, place }) {
  const keyIn = (/** @type {string} */ month) =>
    JSON.stringify([month, Object.keys(types).length === 1 ? Object.keys(types)[0] : "", ...place]);
  const box = el("textarea", {
    rows: 2,
    "aria-label": `${label}: ${about}`,
    oninput: () => remarks.write(keyIn(asOf), box.value),
  });
  box.value = remarks.read(keyIn(asOf)) ?? "";
  const earlier = remarks.read(keyIn(monthBefore(asOf)));
  const copy = () => {
    box.value = [box.value, earlier].filter(Boolean).join("\n");
    remarks.write(keyIn(asOf), box.value);
  };
  return el(
    "div",
    { class: "remark" },
    el("span", { "aria-hidden": "true" }, label),
    box,
    earlier &&
      el(
        "p",
        { class: "tools" },
        button("Add last month's text", copy, { "aria-label": `Add last month's text: ${label}: ${about}` }),
      ),
  );
}

/**
 * @param {Report} report
 * @param {Remarks} remarks
 */
export function alertsAndActions(report, remarks) {
  const block = (/** @type {Status} */ status, /** @type {number} */ index) => {
    const about = nameOf(status);
    const boxes = Object.entries(FIELDS).map(([field, label]) =>
      remarkBox(report, remarks, { label, about, place: [status.subject, status.name, field] }),
    );
    const rate = rateOf(report, status);
    const { events, unit } = MEASURES[status.subject];
    return el(
      "div",
      { class: "alert-entry" },
      el("h4", {}, `${about}: ${stateOf(status)}`),
      el("div", {}, el("p", {}, summary(status, report.window)), boxes),
      index < MAX_CHARTS && rate?.months && yearChart(`${events} ${unit}`, rate, report.window),
    );
  };
  return [
    remarkBox(report, remarks, { label: "General comment", about: "the month and its warnings", place: [] }),
    report.alertStatus.length > 0 && report.operations.months && chartKey(report.window),
    report.alertStatus.map(block),
  ];
}
