// The tables of the monthly report: the worst chapters and parts, the repeat defects, the coming levels and the definitions.
import { plainTable, table } from "../figures/results.js";
import { tableButtons } from "../files/download.js";
import { el, folded, note } from "../lib/dom.js";
import { counted } from "../lib/numbers.js";
import { judgedIn } from "../parts/fleet.js";
import { byChapter, chapterName, flagOf, MEASURES, marked, nameOf, periodLength, periodName, rateOf } from "./terms.js";

/** @import {Counted, Rate, Report} from "./terms.js" */

const WORST_CHAPTERS = 5;
const WORST_PARTS = 10;

/** The page shows this many levels. The saved files have all of them. */
const MAX_LEVELS_SHOWN = 200;

/** @type {(period: Counted) => number} */
const countOf = (period) => period.count ?? period.unscheduled ?? 0;

/** @type {(rates: Record<string, Rate>, count: number) => [string, Rate][]} */
const mostFrequent = (rates, count) =>
  Object.entries(rates)
    .filter(([, rate]) => countOf(rate.periods.year) > 0)
    .sort(([, a], [, b]) => countOf(b.periods.year) - countOf(a.periods.year))
    .slice(0, count);

/** @param {Report} report */
export function worst(report) {
  const { month, quarter, year } = report.operations;
  const header = [
    "Number",
    ...[month, quarter, year].map((period) => `Rate, ${periodLength(period)}`),
    "Trend",
    "Alert",
  ];
  const cells = (/** @type {Rate} */ { periods, trend, alert }) => [
    marked(countOf(periods.year), periods.year.rate),
    periods.month.rate,
    periods.quarter.rate,
    periods.year.rate,
    trend.direction,
    flagOf(alert),
  ];
  const tables = byChapter(report).map(([subject, rates]) => {
    const { events, unit } = MEASURES[subject];
    const rows = mostFrequent(rates, WORST_CHAPTERS).map(([chapter, rate]) => [
      chapterName(chapter, rate.title),
      ...cells(rate),
    ]);
    return rows.length > 0 && table(`${events} by ATA chapter, ${unit}`, ["Chapter", ...header], rows, 3);
  });
  const parts = mostFrequent(judgedIn(report), WORST_PARTS).map(([name, rate]) => [
    name,
    ...cells(rate),
    rate.periods.year.mtbur,
  ]);
  const all = [
    ...tables,
    parts.length > 0 &&
      table("Removals by part, per 1,000 unit hours", ["Part", ...header, `MTBUR, h, ${periodLength(year)}`], parts, 3),
  ].filter(Boolean);
  return (
    all.length > 0 && [
      note(
        `These have the most events or unscheduled removals in the period ${periodName(year)}. The number and the MTBUR are for that period. The rates are for the last months up to ${periodName(month)}.`,
      ),
      all,
    ]
  );
}

/**
 * Lists those of the last three months, the latest first.
 * @param {Report} report
 */
export function repeatDefects({ repeatDefects: all, operations: { quarter, allPireps, year }, warnings }) {
  const leftOut = warnings.filter(({ code, parameter }) => code === "noChapter" && parameter === "events");
  const header = ["Aircraft", "ATA code", "Chapter", "First report", "Last report", "Days with a report"];
  const cells = (/** @type {Report["repeatDefects"][0]} */ each) => [
    each.aircraft,
    each.ata,
    each.title,
    each.first,
    each.last,
    each.count,
  ];
  const recent = all.filter((each) => each.last >= quarter.from).sort((a, b) => b.last.localeCompare(a.last));
  const title = `Repeat defects with a report in ${periodName(quarter)}`;
  return (
    (allPireps || year.mareps > 0) && [
      recent.length > 0
        ? table(title, header, recent.map(cells))
        : el(
            "p",
            {},
            `No repeat defect was found in ${periodName(quarter)}${leftOut.length > 0 ? " among the reports that could be searched" : ""}.`,
          ),
      leftOut.map(({ message }) => note(message)),
      all.length > recent.length && [
        note(`The records also have ${counted(all.length - recent.length, "earlier repeat defect")}.`),
        el(
          "p",
          { class: "tools" },
          "All repeat defects:",
          tableButtons("All repeat defects", () => [header, ...all.map(cells)]),
        ),
      ],
    ]
  );
}

/**
 * The saved files have the columns that the service reads.
 * @param {Report} report
 */
export function comingLevels(report) {
  const remark = (/** @type {?Rate} */ rate) =>
    rate?.alert.raised ? "The rate is in alert." : rate?.trend.direction === "rising" ? "The rate is rising." : "";
  const rows = report.proposedLevels.slice(0, MAX_LEVELS_SHOWN).map((each) => {
    const rate = rateOf(report, each);
    return [nameOf({ ...each, title: rate?.title }), each.level, rate?.alert.level, remark(rate)];
  });
  const saved = () => [
    ["subject", "name", "level", "type", "window", "remark"],
    ...report.proposedLevels.map((each) => [
      each.subject,
      each.name,
      each.level,
      each.type,
      each.window,
      remark(rateOf(report, each)),
    ]),
  ];
  return (
    rows.length > 0 && [
      note(
        "A computed level rises with a slowly rising rate, and can hide that rise. To prevent this, save these levels once a year, have them approved, and drop the file on “Approved alert levels” each month. The level of a rate that is rising or in alert includes the increase, so lower it before approval.",
      ),
      el("p", { class: "tools" }, tableButtons("Alert levels", saved)),
      folded(
        `Show ${rows.length < report.proposedLevels.length ? "the first" : "the"} ${counted(rows.length, "level")}`,
        plainTable(["Rate", "Proposed level", "Present level", "Check before approval"], rows),
      ),
    ]
  );
}

/** @param {Report} report */
export const definitions = (report) =>
  report.definitions.map(({ term, meaning }) => el("p", { class: "definition" }, el("b", {}, `${term}. `), meaning));
