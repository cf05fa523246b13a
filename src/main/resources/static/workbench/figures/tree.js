// Draws a tree from the top down, each node's branches in their order. What has no room is continued in a further
// picture, and a triangle marks the place. A node is {name, branches, symbol}, and perhaps `fill`, `notes` and `label`.
import { note as remark, svg } from "../lib/dom.js";
import { counted } from "../lib/numbers.js";
import { BOX_WIDTH, box, boxHeight, FILL, INK, picture, wire } from "./picture.js";

const COLUMN = BOX_WIDTH + 6;

/** A symbol is drawn under its box, within this height. */
const SYMBOL_HEIGHT = 36;

/** So many columns fit on a printed page. */
const MOST_COLUMNS = 8;
const MOST_LEVELS = 7;
const MOST_BRANCHES = 16;
const MOST_PICTURES = 16;

const transfer = () => svg("path", { d: "M0 0L16 28H-16Z", fill: FILL, stroke: INK });

/** Unfolds the tree level by level while there is room. `drawn` are the names whose branches are shown somewhere. */
function unfold(top, nodeOf, drawn, continued) {
  const root = { ...nodeOf(top), key: top, level: 0 };
  const waiting = [root];
  let columns = 1;
  for (const place of waiting) {
    const count = place.branches.length;
    const room = place === root || (columns + count - 1 <= MOST_COLUMNS && place.level + 1 < MOST_LEVELS);
    if (count > 0 && (place === root || !drawn.has(place.key)) && room) {
      drawn.add(place.key);
      place.below = place.branches
        .slice(0, MOST_BRANCHES)
        .map((key) => ({ ...nodeOf(key), key, level: place.level + 1 }));
      if (count > MOST_BRANCHES) {
        place.below.push({
          name: `and ${count - MOST_BRANCHES} more`,
          branches: [],
          fill: "white",
          level: place.level + 1,
        });
      }
      columns += place.below.length - 1;
      waiting.push(...place.below);
    } else if (count > 0) {
      Object.assign(place, { symbol: transfer, notes: [] });
      if (!drawn.has(place.key)) {
        drawn.add(place.key);
        continued.push(place.key);
      }
    }
  }
  return { root, places: waiting };
}

/** Gives each leaf a column, and sets each other node over the middle of its branches. Returns the next free column. */
function spread(place, column) {
  const end = place.below?.reduce((next, branch) => spread(branch, next), column) ?? column + 1;
  place.x = place.below ? (place.below[0].x + place.below.at(-1).x) / 2 : (column + 0.5) * COLUMN;
  return end;
}

function draw(title, { root, places }) {
  const width = spread(root, 0) * COLUMN;
  const boxes = Math.max(...places.map((place) => boxHeight(place.name)));
  const step = boxes + (places.some((place) => place.below && place.symbol) ? SYMBOL_HEIGHT + 32 : 40);
  const top = (place) => 4 + place.level * step;
  const wires = places.flatMap((place) =>
    (place.below ?? []).map((branch) =>
      wire(`M${place.x} ${top(place) + boxes}V${top(branch) - 16}H${branch.x}V${top(branch)}`),
    ),
  );
  const node = (place) => {
    const foot = top(place) + boxes;
    return [
      box(place.name, { height: boxes, x: place.x, y: top(place) + boxes / 2, fill: place.fill }),
      place.label &&
        svg("text", { x: place.x + 4, y: top(place) - 4, "font-size": 11, "text-anchor": "start" }, place.label),
      place.symbol && [
        wire(`M${place.x} ${foot}v6`),
        svg("g", { transform: `translate(${place.x} ${foot + 6})` }, place.symbol()),
      ],
      place.notes?.map((text, k) =>
        svg("text", { x: place.x, y: foot + SYMBOL_HEIGHT + 12 * (k + 1), "font-size": 11 }, text),
      ),
    ];
  };
  const height = Math.max(
    ...places.map(
      (place) =>
        top(place) + boxes + (place.symbol ? SYMBOL_HEIGHT + 6 + 12 * Math.max(2, place.notes?.length ?? 0) : 4),
    ),
  );
  return picture(title, { width, height }, [wires, places.map(node)]);
}

/** `nodeOf` returns the node of a key, whose `branches` are keys too. */
export function tree(title, top, nodeOf) {
  const drawn = new Set();
  const tops = [top];
  const pictures = [];
  while (pictures.length < Math.min(tops.length, MOST_PICTURES)) {
    const key = tops[pictures.length];
    pictures.push(draw(key === top ? title : `Continued: ${nodeOf(key).name}`, unfold(key, nodeOf, drawn, tops)));
  }
  const left = tops.length - pictures.length;
  return [pictures, left > 0 && remark(`The drawing leaves out ${counted(left, "more branch", "more branches")}.`)];
}
