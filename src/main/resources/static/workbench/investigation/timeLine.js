// The history of each rogue unit on a time line: a bar for each installation, and a mark for its removal.
import { COLOURS } from "../figures/chart.js";
import { INK, LINE_HEIGHT, picture } from "../figures/picture.js";
import { wrapped } from "../figures/wrapping.js";
import { svg } from "../lib/dom.js";
import { format } from "../lib/numbers.js";
import { BAR_COLOUR } from "../parts/fleet.js";

/** @import {Installation, Investigation} from "./terms.js" */

const [WIDTH, LEFT, RIGHT] = [700, 110, 685];
const ROW = 40;
const SERIAL_LETTERS = 13;
const MOST_UNITS = 20;
const MOST_TICKS = 8;
const MONTHS_PER_TICK = [1, 3, 6, 12, 24, 60, 120, 240];

/** The width of a letter of an aircraft's name, which is written only where it fits. */
const LETTER = 6.5;

/** The marks of the removals, each with its meaning and its style. */
const MARKS = {
  noFaultFound: { meaning: "unscheduled, no fault found", style: { fill: "white", stroke: COLOURS.bad } },
  unscheduled: { meaning: "other unscheduled removal", style: { fill: COLOURS.bad, stroke: COLOURS.bad } },
  other: { meaning: "scheduled removal or robbery", style: { fill: INK, stroke: INK, r: 2 } },
};

/** @type {(stay: Installation) => (typeof MARKS)["other" | "unscheduled"]} */
const markOf = ({ removal, finding }) =>
  removal !== "unscheduled" ? MARKS.other : finding === "noFaultFound" ? MARKS.noFaultFound : MARKS.unscheduled;

/** @type {(style: object, cx: number, cy: number) => SVGElement} */
const dot = (style, cx, cy) => svg("circle", { cx, cy, r: 4, "stroke-width": 1.5, ...style });

/** @type {(month: string) => number} Counts the months from the year 0. */
const indexOf = (month) => 12 * Number(month.slice(0, 4)) + Number(month.slice(5, 7)) - 1;

/** @type {(index: number) => number} */
const startOf = (index) => Date.UTC(Math.floor(index / 12), index % 12);

/** @param {Investigation} answer */
export function timeLine({ rogues, from, asOf }) {
  const [first, end] = [indexOf(from), indexOf(asOf) + 1];
  const at = (/** @type {number} */ time) =>
    LEFT + ((RIGHT - LEFT) * Math.max(0, time - startOf(first))) / (startOf(end) - startOf(first));
  const rows = [];
  let top = 0;
  for (const { serial, history } of rogues.slice(0, MOST_UNITS)) {
    const [y, lines] = [top + ROW / 2 + 4, wrapped(serial, SERIAL_LETTERS)];
    const bar = (/** @type {Installation} */ stay) => {
      const [left, right] = [stay.from, stay.to].map((day) => at(Date.parse(day)));
      return svg(
        "g",
        {},
        svg("title", {}, `${stay.aircraft}, from ${stay.from} to ${stay.to}: ${format(stay.hours, 3)} h`),
        svg("rect", { x: left, y: y - 5, width: Math.max(1, right - left), height: 10, fill: BAR_COLOUR }),
        right - left > LETTER * stay.aircraft.length &&
          svg("text", { x: (left + right) / 2, y: y - 9, "font-size": 10 }, stay.aircraft),
      );
    };
    rows.push(
      lines.map((/** @type {string} */ line, /** @type {number} */ k) =>
        svg("text", { x: 4, y: y + 4 + k * LINE_HEIGHT, "text-anchor": "start" }, line),
      ),
      history.map(bar),
      history.map((stay) => stay.removal && dot(markOf(stay).style, at(Date.parse(stay.to)), y)),
    );
    top += ROW + (lines.length - 1) * LINE_HEIGHT;
  }
  const step = MONTHS_PER_TICK.find((months) => end - first <= months * MOST_TICKS) ?? end - first;
  const ticks = Array.from({ length: end - first }, (_, k) => first + k)
    .filter((month) => month % step === 0)
    .map((month) => [
      svg("path", { d: `M${at(startOf(month))} 0V${top + 4}`, stroke: "#d3dae1" }),
      svg(
        "text",
        { x: at(startOf(month)), y: top + 16, "font-size": 11 },
        new Date(startOf(month)).toISOString().slice(0, 7),
      ),
    ]);
  const key = Object.values(MARKS).map(({ meaning, style }, k) => [
    dot(style, LEFT + 190 * k, top + 36),
    svg("text", { x: LEFT + 190 * k + 9, y: top + 40, "font-size": 11, "text-anchor": "start" }, meaning),
  ]);
  const title = `History of the ${rogues.length > MOST_UNITS ? `first ${MOST_UNITS} ` : ""}rogue units`;
  return picture(title, { width: WIDTH, height: top + 50 }, [ticks, rows, key]);
}
