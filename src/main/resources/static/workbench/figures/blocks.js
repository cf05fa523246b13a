// A reliability block diagram: blocks in series lie along a line, and those in parallel one above the other.
import { note, svg } from "../lib/dom.js";
import { BOX_WIDTH, box, boxHeight, INK, picture, wire } from "./picture.js";

const GAP = 14;
const VOTER = 17;
const MOST_DRAWN = 80;

const total = (parts, key) => parts.reduce((sum, part) => sum + part[key], 0);
const most = (parts, key) => Math.max(...parts.map((part) => part[key]));

// Each shape has a width and a height, and draws itself from the middle of its left side.

function component(name) {
  const [width, height] = [BOX_WIDTH + 2 * GAP, boxHeight(name)];
  const draw = (x, y) => [wire(`M${x} ${y}h${width}`), box(name, { height, x: x + width / 2, y })];
  return { width, height: height + GAP, draw };
}

function series(parts) {
  const draw = (x, y) => parts.map((part, k) => part.draw(x + total(parts.slice(0, k), "width"), y));
  return { width: total(parts, "width"), height: most(parts, "height"), draw };
}

function parallel(parts, needed) {
  const [inner, height] = [most(parts, "width"), total(parts, "height")];
  const width = inner + 2 * GAP + (needed ? 2 * VOTER + GAP : 0);
  const branch = (part, x, y, level) => [
    wire(`M${x} ${y}h${GAP}V${level}h${(inner - part.width) / 2}m${part.width} 0H${x + GAP + inner}V${y}H${x + width}`),
    part.draw(x + GAP + (inner - part.width) / 2, level),
  ];
  const draw = (x, y) => [
    parts.map((part, k) => branch(part, x, y, y - height / 2 + total(parts.slice(0, k), "height") + part.height / 2)),
    needed && [
      svg("circle", { cx: x + width - GAP - VOTER, cy: y, r: VOTER, fill: "white", stroke: INK }),
      svg("text", { x: x + width - GAP - VOTER, y: y + 4, "font-size": 12 }, `${needed}/${parts.length}`),
    ],
  ];
  return { width, height, draw };
}

export function blockDiagram(title, { blocks = [], top }) {
  const named = new Map(blocks.map((block) => [block.name, block]));
  let drawn = 0;
  function shape(name) {
    const block = ++drawn <= MOST_DRAWN && named.get(name);
    if (!block) {
      return component(name);
    }
    const parts = block.inputs.map(shape);
    return block.type.toLowerCase() === "series" ? series(parts) : parallel(parts, block.k);
  }
  const whole = shape(top);
  return drawn > MOST_DRAWN
    ? note(`The block diagram is too large to draw.`)
    : picture(title, whole, whole.draw(0, whole.height / 2));
}
