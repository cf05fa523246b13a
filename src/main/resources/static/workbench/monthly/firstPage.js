// The first page of the monthly report: the fleet, its flying, its dispatch reliability and its alerts.
import { table } from "../figures/results.js";
import { el, note, reportedAs } from "../lib/dom.js";
import { counted } from "../lib/numbers.js";
import { beside } from "../lib/rounding.js";
import { MEASURES, monthName, nameOf, percent, periodName, stateOf } from "./terms.js";

/** @import {Operations, Period, Report} from "./terms.js" */

/** This many alerts fit on the page. All of them follow in their own section. */
const MAX_ALERTS = 12;

/** @type {(report: Report) => [string, Operations][]} Returns each type, and the whole fleet unless it has only one type. */
export const groupsOf = ({ operations, types }) => [
  ...(Object.keys(types).length === 1 ? [] : [/** @type {[string, Operations]} */ (["Whole fleet", operations])]),
  ...Object.entries(types),
];

/** @param {Report} report */
function fleetTable(report) {
  const { month, year, allInterruptions } = report.operations;
  const dispatch = [month, year].map((period) => `Dispatch reliability, %, ${periodName(period)}`);
  const width = allInterruptions ? undefined : -dispatch.length;
  return table(
    `The fleet in ${monthName(report.asOf)}`,
    ["Aircraft type", "Aircraft flown", "Flight hours", "Cycles", ...dispatch].slice(0, width),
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
  const removals = Object.values(allRemovals?.periods ?? {});
  const rows = [
    row("Flight hours", (each) => each.hours),
    row("Cycles", (each) => each.cycles),
    allPireps && row("Pilot reports", (each) => each.pireps),
    allPireps && row("Pilot reports per 1,000 flight hours", (each) => each.pirepRate),
    year.mareps > 0 && row("Maintenance reports", (each) => each.mareps),
    allInterruptions && row("Technical delays", (each) => each.delays),
    allInterruptions && row("Cancellations", (each) => each.cancellations),
    (allInterruptions || year.diversions + year.turnbacks > 0) &&
      row("Diversions and air turnbacks", (each) => each.diversions + each.turnbacks),
    allInterruptions && row("Interruptions per 100 cycles", (each) => each.interruptionRate),
    allInterruptions && row("Dispatch reliability, %", (each) => percent(each.dispatchReliability)),
    allRemovals && ["Unscheduled removals", ...removals.map((each) => each.count)],
  ];
  return table("Flying and technical events", ["Figure", ...periods.map(periodName)], rows.filter(Boolean), 3);
}

/** @param {Report} report */
function alertsTable({ alertStatus }) {
  const rows = alertStatus.map((each) => [
    nameOf(each),
    stateOf(each),
    beside(each.alert.rate, each.alert.level, 3),
    beside(each.alert.level, each.alert.rate, 3),
    MEASURES[each.subject].unit,
  ]);
  const rest = alertStatus.slice(MAX_ALERTS);
  const raised = rest.filter(({ alert }) => alert.raised).length;
  const header = ["Rate", "State", "Recent rate", "Alert level", "Unit"];
  return rows.length === 0
    ? el("p", {}, "No rate is in alert, and no alert was cleared in this month.")
    : [
        table("In alert, or newly out of alert", header, rows.slice(0, MAX_ALERTS), 3, rows),
        rows.length > MAX_ALERTS &&
          note(
            `The section “Alerts and corrective actions” also has ${counted(raised, "further alert")} and ${counted(rest.length - raised, "cleared alert")}.`,
          ),
      ];
}

const signatures = () =>
  el(
    "div",
    { class: "signatures" },
    ["Prepared by", "Approved by", "Date"].map((label) => el("span", {}, label)),
  );

/** @param {Report} report */
export const firstPage = (report) =>
  el(
    "div",
    { class: "first-page" },
    fleetTable(report),
    periodsTable(report.operations),
    alertsTable(report),
    reportedAs(el("div", { class: "on-screen" }), signatures),
  );
