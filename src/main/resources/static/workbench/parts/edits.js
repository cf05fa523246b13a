// Keeps the rest of a state graph true to its transitions when these are edited.

/** @typedef {{from?: string, to?: string, label?: string, rate?: unknown, events?: unknown, exposure?: unknown}} Transition */

/**
 * @typedef {object} Model
 * @property {Transition[]} [transitions]
 * @property {string[]} [states]
 * @property {Record<string, number>} [initial]
 * @property {{transitions: string[], matrix: number[][]}} [covariance]
 */

/** @typedef {(transition: Transition) => Transition | undefined} Successors */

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

/**
 * Returns a function that finds what has become of a transition. While the rows stay, it follows its row, so that a
 * renamed state loses nothing.
 * @type {(before: Model, after: Model) => Successors}
 */
function successors({ transitions: earlier = [] }, { transitions: later = [] }) {
  const byName = new Map(later.map((each) => [nameOfRate(each), each]));
  const places = new Map(earlier.map((each, k) => [each, k]));
  return (transition) =>
    byName.get(nameOfRate(transition)) ??
    (earlier.length === later.length ? later[places.get(transition) ?? -1] : undefined);
}

/**
 * Returns the names of the rates that were typed over their counts.
 * @type {(before: Model, successorOf: Successors) => string[]}
 */
function dropCounts(before, successorOf) {
  const counted = (before.transitions ?? []).filter((each) => each.rate == null && each.events != null);
  const overtyped = counted.flatMap((each) => successorOf(each) ?? []).filter((each) => each.rate != null);
  for (const transition of overtyped) {
    delete transition.events;
    delete transition.exposure;
  }
  return overtyped.map(nameOfRate);
}

/**
 * Takes the rates that are no longer the fitted ones out of the covariance matrix, and returns their names.
 * @type {(before: Model, after: Model, successorOf: Successors) => string[]}
 */
function dropCovariance(before, after, successorOf) {
  const { transitions: names = [], matrix = [] } = before.covariance ?? {};
  const isUnique = (/** @type {string} */ name) =>
    after.transitions?.filter((each) => nameOfRate(each) === name).length === 1;
  const newNames = names.map((name) => {
    const fitted = before.transitions?.find((each) => nameOfRate(each) === name);
    const edited = fitted && successorOf(fitted);
    return edited && edited.rate === fitted.rate && isUnique(nameOfRate(edited)) ? nameOfRate(edited) : undefined;
  });
  const isKept = (/** @type {unknown} */ _, /** @type {number} */ k) => newNames[k] !== undefined;
  const transitions = newNames.filter((name) => name !== undefined);
  if (transitions.length > 0) {
    after.covariance = { transitions, matrix: matrix.filter(isKept).map((row) => row.filter(isKept)) };
  } else {
    delete after.covariance;
  }
  return names.filter((name, k) => !isKept(name, k));
}

/**
 * Changes the model of a request after an edit, and returns notes on the uncertainty that it has lost.
 * It is called after each keystroke, and so a rate that is typed back to its fitted value loses nothing.
 * @param {{model?: Model}} before The request before the edit.
 * @param {{model?: Model}} after
 */
export function reconcileModel({ model: before }, { model: after }) {
  if (!before || !after) {
    return {};
  }
  if (JSON.stringify(before.transitions) !== JSON.stringify(after.transitions)) {
    followStates(before, after);
  }
  const successorOf = successors(before, after);
  const notes = [...dropCounts(before, successorOf), ...dropCovariance(before, after, successorOf)].map(
    (name) =>
      `The rate of '${name}' was changed or removed, so its uncertainty from the records is no longer used. A rate that you enter is treated as exact.`,
  );
  return { notes };
}
