// The cheapest way to find which element is faulty, as a tree of tests.
import { STRONG } from "../figures/picture.js";
import { table } from "../figures/results.js";
import { tree } from "../figures/tree.js";
import { choice, number, text } from "../form/controls.js";
import { field, needed } from "../form/form.js";
import { rows } from "../form/rows.js";
import { example } from "../lib/api.js";
import { el } from "../lib/dom.js";
import { format } from "../lib/numbers.js";

/** Returns an order of tests as a plan: each either finds the fault, or leads to the next. */
function planOf(order, confirmLast) {
  const found = (name) => ({ faulty: name });
  const last = confirmLast ? { test: order.at(-1), ifFaulty: found(order.at(-1)) } : found(order.at(-1));
  return order.slice(0, -1).reduceRight((ifSound, test) => ({ test, ifFaulty: found(test), ifSound }), last);
}

const sayStep = (step) =>
  step.faulty != null
    ? `It is ${step.faulty}`
    : step.test != null
      ? `Test ${step.test}`
      : `Test after ${step.testAfter}`;
const firstStep = ({ plan, order }, { confirmLast = true }) => plan ?? planOf(order, confirmLast);

function steps(first) {
  const all = [first];
  for (const step of all) {
    all.push(...[step.ifFaulty, step.ifSound].filter((next) => next && next.faulty == null));
  }
  const next = (step) => step && (step.faulty != null ? sayStep(step) : `Step ${all.indexOf(step) + 1}`);
  return all.map((step, k) => [k + 1, sayStep(step), next(step.ifFaulty), next(step.ifSound)]);
}

function drawing(first) {
  const labels = new Map();
  return tree("The tests, as a tree", first, (step) => {
    labels.set(step.ifFaulty, "faulty").set(step.ifSound, "sound");
    return {
      name: sayStep(step),
      label: labels.get(step),
      fill: step.faulty != null ? STRONG : undefined,
      branches: [step.ifFaulty, step.ifSound].filter(Boolean),
    };
  });
}

export const search = {
  id: "search",
  title: "Fault search",
  result: "The cheapest tests",
  path: "/safety/fault-search",
  keys: "layout elements confirmLast",
  method: "Exactly one element is faulty, and tests never err. The expected cost of the tests is minimised exactly.",
  example: () => example("/safety/fault-search/fuel-line.json"),
  takes: {},
  fields: () => [
    needed(
      "A test examines",
      "/layout",
      choice(undefined, ["independent", "one element"], ["chain", "a chain up to there"]),
      "In a chain, the test after an element tells whether the fault lies in it or before it.",
    ),
    rows("Elements", "/elements", [
      ["Name", "name", text, "For a chain, in the order of the flow."],
      ["Odds", "weight", number, "How likely it is to be the faulty one, beside the others; its failure rate will do."],
      ["Test cost", "testCost", number, "In money or in minutes."],
    ]),
    field(
      "Test the last one too",
      "/confirmLast",
      choice([undefined, "yes"], [false, "no"]),
      "If all others are sound, the last element is the faulty one. This has no say in a chain.",
    ),
  ],
  verdict: (answer, request) =>
    `${sayStep(firstStep(answer, request))}${firstStep(answer, request).faulty == null ? " first" : ""}. Finding the fault costs ${format(answer.expectedCost, 4)} on average.`,
  figures: ({ expectedCost }) => [["Expected cost of the tests", expectedCost]],
  render: (answer, request) =>
    table("The steps", ["Step", "Do", "If faulty", "If sound"], steps(firstStep(answer, request))),
  below: (answer, request) => el("section", { class: "card" }, drawing(firstStep(answer, request))),
};
