// The rate ratios of an investigation as a forest plot, with each raw ratio beside the adjusted one.
import { COLOURS } from "../figures/chart.js";
import { FILL, INK, LINE_HEIGHT, picture } from "../figures/picture.js";
import { wrapped } from "../figures/wrapping.js";
import { svg } from "../lib/dom.js";
import { format } from "../lib/numbers.js";
import { adjustedRatio, FACTORS, rankedAircraft } from "./terms.js";

/** @import {Factor, Group, Investigation} from "./terms.js" */
/** @typedef {(ratio: number) => number} Axis Gives the place of a ratio across the drawing. */

const WIDTH = 730;
const COLUMNS = { name: 14, removals: 205, plotFrom: 225, plotTo: 485, raw: 535, adjusted: 550 };
const ROW = 22;
const NAME_LETTERS = 21;
const MOST_AIRCRAFT = 5;
const TICKS = [0.02, 0.05, 0.1, 0.2, 0.5, 1, 2, 5, 10, 20, 50];

/** @type {(content: unknown, x: number, y: number, anchor?: string, more?: object) => SVGElement} */
const text = (content, x, y, anchor = "start", more = {}) =>
  svg("text", { x, y: y + 4, "text-anchor": anchor, ...more }, content);

/**
 * Returns the ticks of a logarithmic axis that holds the ratios. A bound beyond the last tick ends in an arrow.
 * @param {Group[]} groups
 */
function ticksFor(groups) {
  const ratios = groups
    .flatMap((each) => [each.rawRatio, each.rateRatio, each.lower, each.upper])
    .flatMap((ratio) => ratio || []);
  const [least, most] = [Math.min(0.5, ...ratios), Math.max(2, ...ratios)];
  return TICKS.filter((_, k) => !(TICKS[k + 1] <= least) && !(TICKS[k - 1] >= most));
}

/**
 * @param {Group} group
 * @param {Axis} at
 * @param {number} y
 * @param {string} colour
 */
function marks({ rawRatio, rateRatio, lower, upper }, at, y, colour) {
  const hasBound = Boolean(lower) || upper != null;
  const [left, right] = [at(lower ?? 1), at(upper ?? Number.POSITIVE_INFINITY)];
  const arrows = [
    left <= COLUMNS.plotFrom && `M${left + 6} ${y - 4}l-6 4l6 4`,
    right >= COLUMNS.plotTo && `M${right - 6} ${y - 4}l6 4l-6 4`,
  ];
  return [
    hasBound &&
      svg("path", {
        d: `M${left} ${y}H${right}${arrows.filter(Boolean).join("")}`,
        stroke: colour,
        "stroke-width": 2,
        fill: "none",
      }),
    rateRatio ? svg("rect", { x: at(rateRatio) - 4, y: y - 4, width: 8, height: 8, fill: colour }) : null,
    rawRatio && lower != null ? svg("circle", { cx: at(rawRatio), cy: y, r: 5.5, fill: "none", stroke: INK }) : null,
  ];
}

/**
 * @param {string} name
 * @param {Factor} factor
 * @param {boolean} isCause
 */
function blockOf(name, factor, isCause) {
  const all = name === "aircraft" ? rankedAircraft(factor) : Object.entries(factor.groups);
  const groups = name === "aircraft" ? all.filter(([, group]) => group.unscheduled > 0).slice(0, MOST_AIRCRAFT) : all;
  const title =
    name === "aircraft"
      ? `Aircraft: the ${groups.length} of ${all.length} with the highest lower bounds`
      : FACTORS[name];
  return { title: `${title}${isCause ? " (significant)" : ""}`, groups, colour: isCause ? COLOURS.bad : COLOURS.plain };
}

/** @param {Investigation} answer */
export function forestPlot({ factors, causes, confidence }) {
  const names = [...new Set([...causes, ...Object.keys(factors).filter((name) => name !== "aircraft"), "aircraft"])];
  const blocks = names.flatMap((name) => (factors[name] ? blockOf(name, factors[name], causes.includes(name)) : []));
  const ticks = ticksFor(blocks.flatMap((block) => block.groups.map(([, group]) => group)));
  const [least, span] = [ticks[0], Math.log(ticks[ticks.length - 1] / ticks[0])];
  /** @type {Axis} */
  const at = (ratio) =>
    COLUMNS.plotFrom + (COLUMNS.plotTo - COLUMNS.plotFrom) * Math.min(1, Math.max(0, Math.log(ratio / least) / span));
  const [bands, rows] = /** @type {unknown[][]} */ ([[], []]);
  let top = ROW;
  for (const { title, groups, colour } of blocks) {
    bands.push(svg("rect", { y: top, width: WIDTH, height: ROW, fill: FILL }));
    rows.push(text(title, 4, top + ROW / 2, "start", { "font-weight": 600 }));
    top += ROW;
    for (const [name, group] of groups) {
      const [lines, y] = [wrapped(name, NAME_LETTERS), top + ROW / 2];
      rows.push(
        lines.map((/** @type {string} */ line, /** @type {number} */ k) =>
          text(line, COLUMNS.name, y + k * LINE_HEIGHT),
        ),
        text(group.unscheduled, COLUMNS.removals, y, "end"),
        marks(group, at, y, colour),
        text(format(group.rawRatio ?? "–", 3), COLUMNS.raw, y, "end"),
        text(adjustedRatio(group), COLUMNS.adjusted, y),
      );
      top += ROW + (lines.length - 1) * LINE_HEIGHT;
    }
  }
  const grid = ticks.map((tick) => [
    svg("path", { d: `M${at(tick)} ${ROW}V${top + 4}`, stroke: tick === 1 ? INK : "#d3dae1" }),
    text(format(tick), at(tick), top + 14, "middle", { "font-size": 11 }),
  ]);
  return picture("Rate ratios", { width: WIDTH, height: top + 2 * ROW }, [
    text("Removals", COLUMNS.removals, ROW / 2, "end"),
    text("○ Raw", COLUMNS.raw, ROW / 2, "end"),
    text(`■ Adjusted (${format(100 * confidence)}% bounds)`, COLUMNS.adjusted, ROW / 2, "start", { "font-size": 12 }),
    grid,
    bands,
    rows,
    text("rate ratio: fewer removals ← 1 → more removals", at(1), top + 32, "middle", { "font-size": 12 }),
  ]);
}
