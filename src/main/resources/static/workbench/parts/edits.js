// Keeps the rest of a state graph true to its transitions when these are edited.

/** @typedef {{from?: string, to?: string, label?: string, rate?: unknown, events?: unknown, exposure?: unknown}} Transition */

/**
 * @typedef {object} Model
 * @property {Transition[]} [transitions]
 * @property {string[]} [states]
 * @property {Record<string, number>} [initial]
 * @property {{transitions: string[], matrix: number[][]}} [covariance]
 */

/** @type {(transition: Transition) => string} */
export const nameOfRate = ({ label, from, to }) => label ?? `${from}->${to}`;

/** @type {(model: Model | undefined) => string[]} */
export const statesInTransitions = (model) => [
  ...new Set((model?.transitions ?? []).flatMap(({ from, to }) => [from || [], to || []].flat())),
];

/** A list of states is kept only for the states that no transition names. @type {(before: Model, after: Model) => void} */
function followStates(before, after) {
  const named = new Set(statesInTransitions(before));
  const isolated = (before.states ?? []).filter((name) => !named.has(name));
  const states = [...new Set([...statesInTransitions(after), ...isolated])];
  const [first] = before.states ?? [];
  if (!after.initial && states.indexOf(first) > 0) {
    after.initial = { [first]: 1 };
  }
  if (isolated.length > 0) {
    after.states = states;
  } else {
    delete after.states;
  }
}

/** Returns the names of the rates that were typed over their counts. @type {(before: Model, after: Model) => string[]} */
function dropCounts(before, after) {
  const counted = new Set(before.transitions?.filter((each) => each.rate == null).map(nameOfRate));
  const overtyped = (after.transitions ?? []).filter(
    (each) => each.rate != null && (each.events ?? each.exposure) != null && counted.has(nameOfRate(each)),
  );
  for (const transition of overtyped) {
    delete transition.events;
    delete transition.exposure;
  }
  return overtyped.map(nameOfRate);
}

/**
 * Takes the rates that are no longer the fitted ones out of the covariance matrix, and returns their names.
 * @type {(before: Model, after: Model) => string[]}
 */
function dropCovariance(before, after) {
  const { transitions: names = [], matrix = [] } = after.covariance ?? {};
  const spelt = (/** @type {Model} */ model, /** @type {string} */ name) =>
    String(
      model.transitions?.filter((each) => nameOfRate(each) === name).map(({ from, to, rate }) => [from, to, rate]),
    );
  const isKept = names.map((name) => spelt(before, name) === spelt(after, name));
  const kept = (/** @type {unknown} */ _, /** @type {number} */ k) => isKept[k];
  if (isKept.includes(true)) {
    after.covariance = { transitions: names.filter(kept), matrix: matrix.filter(kept).map((row) => row.filter(kept)) };
  } else {
    delete after.covariance;
  }
  return names.filter((_, k) => !isKept[k]);
}

/**
 * Changes the model of a request after an edit, and returns notes on the uncertainty that it has lost.
 * @param {{model?: Model}} before The request before the edit.
 * @param {{model?: Model}} after
 */
export function reconcileModel({ model: before }, { model: after }) {
  if (!before || !after || JSON.stringify(before.transitions) === JSON.stringify(after.transitions)) {
    return {};
  }
  followStates(before, after);
  const notes = [...dropCounts(before, after), ...dropCovariance(before, after)].map(
    (name) =>
      `The transition '${name}' was edited or removed, so its uncertainty from the records is no longer used. A rate that you enter is treated as exact.`,
  );
  return { notes };
}
