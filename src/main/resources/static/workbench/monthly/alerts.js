// Each alert of the monthly report with its chart, and with room for the engineer's comment and corrective action.
import { el } from "../lib/dom.js";
import { counted } from "../lib/numbers.js";
import { beside } from "../lib/rounding.js";
import { MEASURES, nameOf, rateOf, stateOf } from "./terms.js";
import { chartKey, yearChart } from "./yearChart.js";

/** @import {Report, Status} from "./terms.js" */

/** @typedef {{read: (key: string) => string | undefined, write: (key: string, text: string) => void}} Remarks */

/** A large fleet has hundreds of alerts, and more charts would make the page slow. */
const MAX_CHARTS = 60;

const FIELDS = { comment: "Comment", action: "Corrective action" };

/**
 * @param {Status} status
 * @param {number} window
 */
function summary({ subject, alert, state, mayBeCluster }, window) {
  const { events, unit } = MEASURES[subject];
  return [
    `The last ${counted(window, "month")} had ${counted(alert.count, events.toLowerCase().replace(/s$/, ""))}.`,
    `The rate was ${beside(alert.rate, alert.level, 3)} ${unit}, and the ${alert.approved ? "approved" : "computed"} alert level is ${beside(alert.level, alert.rate, 3)}.`,
    state === "cleared" ? "A month earlier, the rate was in alert." : "",
    mayBeCluster ? "A few defects that each caused several events could explain this alert." : "",
  ]
    .join(" ")
    .trim();
}

/**
 * A text belongs to one month and one aircraft type, so that it never appears in the report of another.
 * @param {Report} report
 * @param {Remarks} remarks
 */
export function alertsAndActions(report, remarks) {
  const scope = [report.asOf, Object.keys(report.types).length === 1 ? Object.keys(report.types)[0] : ""];
  const block = (/** @type {Status} */ status, /** @type {number} */ place) => {
    const name = nameOf(status);
    const boxes = Object.entries(FIELDS).map(([field, label]) => {
      const key = JSON.stringify([...scope, status.subject, status.name, field]);
      const box = el("textarea", {
        rows: 2,
        "aria-label": `${label}: ${name}`,
        oninput: () => remarks.write(key, box.value),
      });
      box.value = remarks.read(key) ?? "";
      return el("div", { class: "remark" }, el("span", { "aria-hidden": "true" }, label), box);
    });
    const rate = rateOf(report, status);
    return el(
      "div",
      { class: "alert-entry" },
      el("h4", {}, `${name}: ${stateOf(status)}`),
      el("div", {}, el("p", {}, summary(status, report.window)), boxes),
      place < MAX_CHARTS &&
        rate?.months &&
        yearChart(`${MEASURES[status.subject].events} ${MEASURES[status.subject].unit}`, rate, report.window),
    );
  };
  return (
    report.alertStatus.length > 0 && [
      report.operations.months && chartKey(report.window),
      report.alertStatus.map(block),
    ]
  );
}
