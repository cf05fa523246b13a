// Typesets LaTeX. KaTeX is large, so it is loaded only when the first formula is due.
import { el } from "../lib/dom.js";

let typesetter;

function load() {
  document.head.append(el("link", { rel: "stylesheet", href: "webjars/katex/dist/katex.min.css" }));
  return import("../../webjars/katex/dist/katex.mjs");
}

/** Returns a node that shows the plain text until the formula is set, and keeps it if that fails. */
export function formula(latex, text) {
  const node = el("span", { class: "formula" }, text);
  typesetter ??= load();
  typesetter
    .then(({ render }) => render(latex, node, { trust: false, strict: "ignore" }))
    .catch(() => node.replaceChildren(text));
  return node;
}
