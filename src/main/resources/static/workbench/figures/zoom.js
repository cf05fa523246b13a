// Shows a drawing at a size at which its text can be read. A large one scrolls on the screen, and is divided on paper.
import { button, el, note, reportedAs } from "../lib/dom.js";

/** @typedef {{width: number, height: number}} Size */

/** A drawing shrinks to fit its frame, but not below this scale unless the user zooms out. */
const SMALLEST_SCALE = 0.9;
const ZOOM_STEP = 1.4;
const ZOOM_RANGE = { least: 0.1, most: 4 };

/** The part of a drawing that fits on an A4 page, and by how much neighbouring parts overlap. */
const SHEET = { width: 860, height: 1000, overlap: 110 };

/**
 * Returns where the equal parts of a length start, and how long each is.
 * @param {number} length
 * @param {number} room
 */
function divided(length, room) {
  const count = length <= room ? 1 : Math.ceil((length - SHEET.overlap) / (room - SHEET.overlap));
  const size = (length + (count - 1) * SHEET.overlap) / count;
  return Array.from({ length: count }, (_, k) => ({ start: k * (size - SHEET.overlap), size }));
}

/**
 * Returns the parts of a drawing that are printed, from left to right and then from top to bottom.
 * @param {Size} size
 */
export const sheetsOf = ({ width, height }) =>
  divided(height, SHEET.height).flatMap((row) =>
    divided(width, SHEET.width).map((column) => ({
      x: column.start,
      y: row.start,
      width: column.size,
      height: row.size,
    })),
  );

/**
 * @param {SVGElement} drawing
 * @param {Size} size
 */
function onPaper(drawing, size) {
  const parts = sheetsOf(size).map(({ x, y, width, height }, k, all) => {
    const copy = /** @type {SVGElement} */ (drawing.cloneNode(true));
    copy.setAttribute("viewBox", `${x} ${y} ${width} ${height}`);
    // Parts have the scale of a full sheet, and a whole drawing is never enlarged.
    copy.setAttribute("width", all.length > 1 ? `${(100 * width) / SHEET.width}%` : String(width));
    copy.removeAttribute("height");
    const caption =
      all.length > 1 &&
      note(`Part ${k + 1} of ${all.length}. The parts overlap, and run from left to right and then downwards.`);
    return el("div", { class: "diagram" }, caption, copy);
  });
  return el("div", {}, parts);
}

/**
 * Returns the `frame` of a drawing, and the `buttons` that zoom it.
 * @param {string} title
 * @param {SVGElement} drawing
 * @param {Size} size
 */
export function zoomable(title, drawing, size) {
  const sized = el("div", { class: "sized" }, drawing);
  Object.assign(sized.style, { width: `${size.width}px`, minWidth: `${SMALLEST_SCALE * size.width}px` });
  const zoom = (/** @type {number} */ factor) => () => {
    const scale = Math.min(ZOOM_RANGE.most, Math.max(ZOOM_RANGE.least, (factor * sized.offsetWidth) / size.width));
    sized.style.width = `${scale * size.width}px`;
    sized.style.minWidth = sized.style.width;
  };
  const frame = el(
    "div",
    { class: "diagram scroll", tabindex: 0, role: "group", "aria-label": `${title}: the drawing` },
    sized,
  );
  return {
    frame: reportedAs(frame, () => onPaper(drawing, size)),
    buttons: [button("Zoom in", zoom(ZOOM_STEP)), button("Zoom out", zoom(1 / ZOOM_STEP))],
  };
}
