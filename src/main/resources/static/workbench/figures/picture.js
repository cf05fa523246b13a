// The frame of a drawing in SVG. Drawings are styled by attributes, so that a saved file stands alone.
import { download } from "../files/download.js";
import { button, el, svg } from "../lib/dom.js";
import { captioned } from "./results.js";

export const INK = "#33404d";
export const FILL = "#eef4f9";
export const STRONG = "#ffe9d9";

/** Breaks a name into so many lines of so many letters, and cuts off what is left. */
function wrapped(name, letters, most) {
  const lines = String(name).match(new RegExp(`\\S.{0,${letters - 1}}(?=\\s|$)|\\S{${letters}}`, "gsu")) ?? [""];
  return lines.length > most ? [...lines.slice(0, most - 1), `${lines[most - 1].slice(0, letters - 1)}…`] : lines;
}

/** Returns a box round its centre, with a name in up to three lines. */
export function box(name, { x, y, width, height, fill = FILL }) {
  const lines = wrapped(name, 13, 3);
  return svg(
    "g",
    {},
    svg("title", {}, name),
    svg("rect", { x: x - width / 2, y: y - height / 2, width, height, rx: 2, fill, stroke: INK }),
    lines.map((line, k) => svg("text", { x, y: y + 4 + 14 * (k - (lines.length - 1) / 2), "font-size": 12 }, line)),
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
  return captioned(title, el("div", { class: "diagram" }, drawing), button("Save image", saveImage), tools);
}
