// The first page of the monthly report: the fleet, its flying, its dispatch reliability and its alerts.
import { table } from "../figures/results.js";
import { el, note, reportedAs } from "../lib/dom.js";
import { counted, listed } from "../lib/numbers.js";
import { judgedIn, rateAndLevel } from "../parts/fleet.js";
import {
  byChapter,
  lastMonths,
  marked,
  monthName,
  nameOf,
  percent,
  periodLength,
  periodName,
  stateOf,
} from "./terms.js";

/** @import {Operations, Period, Report} from "./terms.js" */

/** The aircraft types and the alerts share this many lines of the page. All alerts follow in their own section. */
const LINES = 13;
const MIN_ALERTS = 4;

/** @type {Record<string, string>} */
const RECORDS = { removal: "removal", pirep: "pilot report", delay: "delay" };

/** @type {(report: Report) => [string, Operations][]} Returns each type, and the whole fleet unless it has only one type. */
export const groupsOf = ({ operations, types }) => [
  ...(Object.keys(types).length === 1 ? [] : [/** @type {[string, Operations]} */ (["Whole fleet", operations])]),
  ...Object.entries(types),
];

/** @param {Report} report */
function fleetTable(report) {
  const { month, year, allInterruptions } = report.operations;
  const dispatch = [month, year].map(
    (period) => `Dispatch reliability in %, ${periodLength(period).replace(" ", "\u00a0")}`,
  );
  const width = allInterruptions ? undefined : -dispatch.length;
  return table(
    `The fleet in ${monthName(report.asOf)}`,
    ["Aircraft type", "Aircraft", "Flight hours", "Cycles", ...dispatch].slice(0, width),
    groupsOf(report).map(([name, each]) =>
      [
        name,
        each.month.aircraft,
        each.month.hours,
        each.month.cycles,
        percent(each.month.dispatchReliability),
        percent(each.year.dispatchReliability),
      ].slice(0, width),
    ),
  );
}

/** @param {Operations} operations */
function periodsTable({ month, quarter, year, allPireps, allInterruptions, allRemovals }) {
  const periods = [month, quarter, year];
  /** @type {(label: string, value: (period: Period) => unknown) => unknown[]} */
  const row = (label, value) => [label, ...periods.map(value)];
  const interrupted = (/** @type {number} */ count, /** @type {Period} */ period) =>
    marked(count, period.cycles && allInterruptions ? period.interruptionRate : 0);
  const removals = Object.values(allRemovals?.periods ?? {});
  const rows = [
    row("Flight hours", (each) => each.hours),
    row("Cycles", (each) => each.cycles),
    allPireps && row("Pilot reports", (each) => marked(each.pireps, each.pirepRate)),
    allPireps && row("Pilot reports per 1,000 flight hours", (each) => each.pirepRate),
    year.mareps > 0 && row("Maintenance reports", (each) => marked(each.mareps, allPireps ? each.pirepRate : 0)),
    allInterruptions && row("Technical delays", (each) => interrupted(each.delays, each)),
    allInterruptions && row("Cancellations", (each) => interrupted(each.cancellations, each)),
    (allInterruptions || year.diversions + year.turnbacks > 0) &&
      row("Diversions and air turnbacks", (each) => interrupted(each.diversions + each.turnbacks, each)),
    allInterruptions && row("Interruptions per 100 cycles", (each) => each.interruptionRate),
    allInterruptions && row("Dispatch reliability, %", (each) => percent(each.dispatchReliability)),
    allRemovals && ["Unscheduled removals", ...removals.map((each) => each.count)],
  ];
  return table("Flying and technical events", ["Figure", ...periods.map(periodName)], rows.filter(Boolean), 3);
}

/**
 * A report must not seem free of alerts because its rates could not be tested.
 * @param {Report} report
 */
function untested(report) {
  const all = [...byChapter(report).map(([, rates]) => rates), judgedIn(report)].flatMap((rates) =>
    Object.values(rates),
  );
  const count = all.filter(({ alert }) => alert.level == null || alert.rate == null).length;
  return (
    count > 0 &&
    el(
      "p",
      {},
      el(
        "b",
        {},
        `${count} of the ${counted(all.length, "rate")} of chapters and parts could not be tested, because their records are too short or incomplete.`,
      ),
    )
  );
}

/** @param {Report} report */
function alertsTable(report) {
  const { alertStatus, window } = report;
  const rows = alertStatus.map((each) => [nameOf(each), stateOf(each), ...rateAndLevel(each.alert, 3)]);
  const shown = Math.max(MIN_ALERTS, LINES - groupsOf(report).length);
  const rest = alertStatus.slice(shown);
  const cleared = rest.filter(({ state }) => state === "cleared").length;
  return rows.length === 0
    ? el("p", {}, "No alert is raised, and none was cleared in this month.")
    : [
        table(
          "In alert, or newly out of alert",
          ["Rate", "State", `Rate, ${lastMonths(window)}`, "Level"],
          rows.slice(0, shown),
          3,
          rows,
        ),
        note(
          "Interruptions are per 100 cycles, and the other rates are per 1,000 hours.",
          rest.length > 0 &&
            ` The section “Alerts and corrective actions” also has ${counted(rest.length - cleared, "further alert")} and ${counted(cleared, "cleared alert")}.`,
        ),
      ];
}

/** @param {Report} report */
function recordsNote({ records }) {
  const spans = records
    .filter(({ kind }) => kind in RECORDS)
    .map(({ kind, count, first, last }) => `${counted(count, RECORDS[kind])} from ${first} to ${last}`);
  return spans.length > 0 && note(`The records have ${listed(spans)}.`);
}

const signatures = () =>
  el(
    "div",
    { class: "signatures" },
    ["Prepared by", "Approved by", "Date"].map((label) => el("span", {}, label)),
  );

/**
 * @param {Report} report
 * @param {string[]} [onlyParts]
 */
export const firstPage = (report, onlyParts) =>
  el(
    "div",
    { class: "first-page" },
    fleetTable(report),
    periodsTable(report.operations),
    recordsNote(report),
    alertsTable(report),
    untested(report),
    onlyParts && el("p", {}, el("b", {}, `Only these parts were tested for alerts: ${listed(onlyParts)}.`)),
    reportedAs(el("div", { class: "on-screen" }), signatures),
  );
