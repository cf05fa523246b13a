// Builds elements. Text always goes in as text nodes, so no name can become markup.
import { keepingFocus } from "./focus.js";

function build(node, attributes, children) {
  for (const [name, value] of Object.entries(attributes)) {
    if (name.startsWith("on")) {
      node.addEventListener(name.slice(2), value);
    } else if (value !== false && value != null) {
      node.setAttribute(name, value === true ? "" : value);
    }
  }
  return fill(node, children);
}

/** Replaces a node's children. Lists are flattened, and empty items left out. */
export function fill(node, ...children) {
  const content = document.createDocumentFragment();
  for (const child of children.flat(Number.POSITIVE_INFINITY)) {
    if (child != null && child !== false) {
      content.append(child);
    }
  }
  keepingFocus(node, () => node.replaceChildren(content));
  return node;
}

export function el(tag, attributes = {}, ...children) {
  return build(document.createElement(tag), attributes, children);
}

export function svg(tag, attributes = {}, ...children) {
  return build(document.createElementNS("http://www.w3.org/2000/svg", tag), attributes, children);
}

export function button(label, onclick, attributes = {}) {
  return el("button", { type: "button", onclick, ...attributes }, label);
}

/** Returns a part that stays folded until it is opened. */
export function folded(summary, ...children) {
  return el("details", {}, el("summary", {}, summary), children);
}

/** Stacks each of some contents in a card of its own, and leaves out those that are absent. */
export const cards = (contents) =>
  el(
    "div",
    { class: "stack" },
    contents.filter(Boolean).map((content) => el("div", { class: "card" }, content)),
  );

export const note = (...children) => el("p", { class: "note" }, children);

const standIns = new WeakMap();

/** Gives a node a function that makes its stand-in for the report, and returns the node. */
export function reportedAs(node, make) {
  standIns.set(node, make);
  return node;
}

export const standInFor = (node) => standIns.get(node);
