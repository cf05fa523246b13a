// The frame of a drawing in SVG. Drawings are styled by attributes, so that a saved file stands alone.
import { download } from "../files/download.js";
import { button, svg } from "../lib/dom.js";
import { captioned } from "./results.js";
import { wrapped } from "./wrapping.js";
import { zoomable } from "./zoom.js";

export const INK = "#33404d";
export const FILL = "#eef4f9";
export const STRONG = "#ffe9d9";

export const BOX_WIDTH = 100;
const BOX_LETTERS = 13;
export const LINE_HEIGHT = 14;

/** Returns the height of a box that holds a whole name. */
export const boxHeight = (name) => 4 + LINE_HEIGHT * Math.max(3, wrapped(name, BOX_LETTERS).length);

/** Returns a box round its centre. */
export function box(name, { x, y, height, fill = FILL }) {
  const [lines, width] = [wrapped(name, BOX_LETTERS), BOX_WIDTH];
  return svg(
    "g",
    {},
    svg("title", {}, name),
    svg("rect", { x: x - width / 2, y: y - height / 2, width, height, rx: 2, fill, stroke: INK }),
    lines.map((line, k) =>
      svg("text", { x, y: y + 4 + LINE_HEIGHT * (k - (lines.length - 1) / 2), "font-size": 12 }, line),
    ),
  );
}

export const wire = (d) => svg("path", { d, fill: "none", stroke: INK });

export function picture(title, { width, height }, content, ...tools) {
  const drawing = svg(
    "svg",
    {
      viewBox: `0 0 ${width} ${height}`,
      width,
      height,
      role: "img",
      "aria-label": title,
      fill: INK,
      "text-anchor": "middle",
      "font-family": "system-ui, sans-serif",
      "font-size": 13,
    },
    svg("rect", { width, height, fill: "white" }),
    content,
  );
  const saveImage = () =>
    download(`${title}.svg`, new Blob([new XMLSerializer().serializeToString(drawing)], { type: "image/svg+xml" }));
  const { frame, buttons } = zoomable(title, drawing, { width, height });
  return captioned(title, frame, buttons, button("Save image", saveImage), tools);
}
