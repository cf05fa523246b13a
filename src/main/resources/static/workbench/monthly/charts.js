// The twelve-month charts of the monthly report, by aircraft type and by ATA chapter.
import { chart } from "../figures/chart.js";
import { el, note } from "../lib/dom.js";
import { groupsOf } from "./firstPage.js";
import { byChapter, chapterName, MEASURES, monthName, YEAR } from "./terms.js";
import { chartKey, yearChart } from "./yearChart.js";

/** @import {Rate, Report, Subject, Total} from "./terms.js" */

/** More lines than this cannot be told apart, so only the whole fleet is drawn. */
const MAX_LINES = 7;

/** @type {Total[]} */
const TOTALS = ["allPireps", "allInterruptions", "allRemovals"];

/**
 * Returns the charts of one type or chapter under its name.
 * @param {string} name
 * @param {[Subject, ?Rate | undefined][]} rates
 * @param {number} window
 */
function row(name, rates, window) {
  const charts = rates.map(([subject, rate]) => {
    const { events, unit } = MEASURES[subject];
    return rate ? yearChart(`${events} ${unit}`, rate, window) : note(`No ${events.toLowerCase()} in the records`);
  });
  return el("div", { class: "chart-row" }, el("h4", {}, name), charts);
}

/** @param {Report} report */
function dispatchChart(report) {
  const groups = groupsOf(report);
  const series = groups.slice(0, groups.length > MAX_LINES ? 1 : MAX_LINES).map(([name, { months }]) => ({
    name,
    points: (months ?? [])
      .slice(-YEAR)
      .map((each) => [
        monthName(each.to, "short"),
        each.dispatchReliability == null ? null : 100 * each.dispatchReliability,
      ]),
    style: months?.length === 1 ? "dots" : "line",
  }));
  return chart(series.length === 1 ? `Dispatch reliability: ${series[0].name}` : "Dispatch reliability", {
    x: { categories: series[0].points.map(([month]) => month) },
    y: { label: "%", max: 100 },
    series,
  });
}

/** @param {Report} report */
export function chartsByType(report) {
  const totals = TOTALS.filter((total) => report.operations[total]);
  return (
    report.operations.months &&
    totals.length > 0 && [
      report.operations.allInterruptions && dispatchChart(report),
      chartKey(report.window),
      groupsOf(report).map(([name, group]) =>
        row(
          name,
          totals.map((total) => [total, group[total]]),
          report.window,
        ),
      ),
    ]
  );
}

/**
 * A text that is not an ATA code gets no chart, since a column of free text would give thousands.
 * @param {Report} report
 */
export function chartsByChapter(report) {
  const measures = byChapter(report).filter(([, rates]) => Object.keys(rates).length > 0);
  const titles = new Map(
    measures.flatMap(([, rates]) => Object.entries(rates).map(([chapter, { title }]) => [chapter, title])),
  );
  const rows = [...(report.operations.months ? titles.keys() : [])]
    .filter((chapter) => /^\d\d$/.test(chapter))
    .sort()
    .map((chapter) =>
      row(
        `ATA ${chapterName(chapter, titles.get(chapter))}`,
        measures.map(([subject, rates]) => [subject, rates[chapter]]),
        report.window,
      ),
    );
  return (
    rows.length > 0 && [chartKey(report.window), el("div", { class: measures.length === 1 && "single-charts" }, rows)]
  );
}
