// The events of one item, such as a left and a right pump, have one failure rate, which only one of them needs to give.

/** @typedef {{name: string, item?: string, rate?: number, probability?: number, life?: unknown, failures?: number}} TreeEvent */

/** @type {(event: TreeEvent) => string} */
export const itemOf = (event) => event?.item ?? event?.name;

/**
 * Returns the items for which no event gives a rate, a probability, a life or failures.
 * @param {TreeEvent[]} events
 */
export function unratedItems(events) {
  const rated = new Set(
    events.filter((event) => (event?.rate ?? event?.probability ?? event?.life ?? event?.failures) != null).map(itemOf),
  );
  return new Set(events.map(itemOf).filter((item) => !rated.has(item)));
}
