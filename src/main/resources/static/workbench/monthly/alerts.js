// Each alert of the monthly report with its chart, and with room for the engineer's comment and corrective action.
import { faultsOf } from "../lib/api.js";
import { button, el } from "../lib/dom.js";
import { counted } from "../lib/numbers.js";
import { beside } from "../lib/rounding.js";
import { lastMonths, MEASURES, nameOf, rateOf, stateOf } from "./terms.js";
import { chartKey, yearChart } from "./yearChart.js";

/** @import {Links} from "../investigation/links.js" */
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
function monthBefore(month, count = 1) {
  const date = new Date(`${month}-01T00:00Z`);
  date.setUTCMonth(date.getUTCMonth() - count);
  return date.toISOString().slice(0, month.length);
}

/**
 * Returns a box for a text that belongs to one month and one aircraft type, so that it never appears in the report of another.
 * @param {Report} report
 * @param {Remarks} remarks
 * @param {{label: string, about: string, place: string[], tools?: (add: (text: string) => void) => unknown}} box
 */
function remarkBox({ asOf, types }, remarks, { label, about, place, tools }) {
  const keyIn = (/** @type {string} */ month) =>
    JSON.stringify([month, Object.keys(types).length === 1 ? Object.keys(types)[0] : "", ...place]);
  const box = el("textarea", {
    rows: 2,
    "aria-label": `${label}: ${about}`,
    oninput: () => remarks.write(keyIn(asOf), box.value),
  });
  box.value = remarks.read(keyIn(asOf)) ?? "";
  const earlier = remarks.read(keyIn(monthBefore(asOf)));
  const add = (/** @type {string} */ text) => {
    box.value = box.value.includes(text) ? box.value : [box.value, text].filter(Boolean).join("\n");
    remarks.write(keyIn(asOf), box.value);
  };
  return el(
    "div",
    { class: "remark" },
    el("span", { "aria-hidden": "true" }, label),
    box,
    (earlier || tools) &&
      el(
        "p",
        { class: "tools" },
        tools?.(add),
        earlier
          ? button("Add last month's text", () => add(earlier), {
              "aria-label": `Add last month's text: ${label}: ${about}`,
            })
          : null,
      ),
  );
}

/**
 * Returns the buttons that open a part's investigation, and that add its conclusions to a comment: for all months, and for the alert window.
 * @param {Report} report
 * @param {string} part
 * @param {Links} links
 * @param {(text: string) => void} add
 */
function investigationTools({ from, asOf, window }, part, links, add) {
  const status = el("span", { class: "status", role: "status" });
  async function addConclusion() {
    status.textContent = "Computing…";
    try {
      add(await links.conclusion(part));
      const start = monthBefore(asOf, window - 1);
      if (start > from) {
        add(await links.conclusion(part, start));
      }
      status.textContent = "";
    } catch (error) {
      status.textContent = faultsOf(error)[0].detail;
    }
  }
  const label = "Add the investigation's conclusion";
  return [links.button(part), button(label, addConclusion, { "aria-label": `${label}: ${part}` }), status];
}

/**
 * @param {Report} report
 * @param {Remarks} remarks
 * @param {Links} links
 */
export function alertsAndActions(report, remarks, links) {
  const block = (/** @type {Status} */ status, /** @type {number} */ index) => {
    const about = nameOf(status);
    const tools = ["part", "family"].includes(status.subject)
      ? investigationTools.bind(null, report, status.name, links)
      : undefined;
    const boxes = Object.entries(FIELDS).map(([field, label]) =>
      remarkBox(report, remarks, {
        label,
        about,
        place: [status.subject, status.name, field],
        tools: field === "comment" ? tools : undefined,
      }),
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
