// A table of any length, of which only the rows in sight are in the page.
import { el } from "../lib/dom.js";

/** As the style sheet has them, in pixels. */
const LINE_HEIGHT = 16;
const WINDOW_HEIGHT = 480;

/** So many more rows stand on either side, for a fast scroll and for the Tab key. */
const MARGIN = 10;

/** Returns the `root`, and `show`, which takes the items. `line` makes an item's row, with room for so many `lines` of text. */
export function scrollingWindow(label, head, line, lines) {
  const rowHeight = LINE_HEIGHT * (lines + 1);
  const [above, below] = [0, 1].map(() => el("tbody", { "aria-hidden": "true" }, el("tr")));
  const body = el("tbody");
  const grid = el("table", { class: "data" }, head, above, body, below);
  const root = el("div", { class: "scroll window", tabindex: 0, role: "group", "aria-label": label }, grid);
  root.style.setProperty("--lines", lines);
  let items = [];
  let [first, end] = [0, 0];

  function row(index) {
    const made = line(items[index]);
    made.ariaRowIndex = index + 2;
    return made;
  }

  /** The rows that stay in sight stay in the page, so that the focus is not lost. */
  function follow() {
    const from = Math.min(items.length, Math.max(0, Math.floor(root.scrollTop / rowHeight) - MARGIN));
    const to = Math.min(items.length, from + Math.ceil(WINDOW_HEIGHT / rowHeight) + 2 * MARGIN);
    if (from >= end || to <= first) {
      body.replaceChildren();
      [first, end] = [from, from];
    }
    for (; first < from; first++) {
      body.firstChild.remove();
    }
    for (; end > to; end--) {
      body.lastChild.remove();
    }
    for (; first > from; first--) {
      body.prepend(row(first - 1));
    }
    for (; end < to; end++) {
      body.append(row(end));
    }
    above.firstChild.style.height = `${first * rowHeight}px`;
    below.firstChild.style.height = `${(items.length - end) * rowHeight}px`;
  }

  root.addEventListener("scroll", follow, { passive: true });
  return {
    root,
    show(all) {
      items = all;
      [first, end] = [0, 0];
      grid.ariaRowCount = all.length + 1;
      root.scrollTop = 0;
      follow();
    },
  };
}
